import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { BUNDLED, expectRun, expectWork } from './support/app';
import { KINDS, projectWithApp, tool } from './support/project';

const NO_EXTERNAL = 'export default { ssr: { noExternal: true } };';

/** Runs a bundler, which must have no complaint, and leaves its output with nothing to lean on. */
function bundle(project, commandLine) {
  const [name, ...args] = commandLine.split(' ');
  const { status, stdout, stderr } = project.attempt(tool(name), ...args);
  expect(status, stdout + stderr).toBe(0);
  expect(stdout + stderr).not.toMatch(/warning|externalized/i);
  rmSync(project.path('node_modules'), { recursive: true });
}

describe.each(KINDS)('a bundle for Node of the %s', (kind) => {
  test.each([
    ['ncc build server.mjs -o out', 'out/index.mjs'],
    ['nft build server.mjs', 'dist/server.mjs'],
  ])('has the addon after %s', (commandLine, output) => {
    const project = projectWithApp(kind);
    bundle(project, commandLine);
    expectRun(project.attempt('node', output), 'native');
  });

  test.each([
    ['webpack ./server.mjs --mode=production --no-stats-assets --target=node', 'dist/main.js'],
    ['vite build --ssr server.mjs', 'dist/server.mjs'],
    [
      'esbuild server.mjs --bundle --platform=node --loader:.node=empty --outdir=out',
      'out/server.js',
    ],
  ])('has wasm, and says so, after %s', (commandLine, output) => {
    const project = projectWithApp(kind);
    project.write('vite.config.mjs', NO_EXTERNAL);
    bundle(project, commandLine);
    expectRun(project.attempt('node', output), 'wasm', BUNDLED);

    project.env.UUIDSMITH_BACKEND = 'wasm';
    expectRun(project.attempt('node', output), 'wasm');
    project.env.UUIDSMITH_BACKEND = 'native';
    // Node's own report starts with the source line, and a minified one overflows the pipe.
    project.write('catch.cjs', "process.on('uncaughtException', ({ code }) => console.log(code))");
    expect(project.run('node', '-r', './catch.cjs', output)).toBe('ERR_UUID_BINARY\n');
  });

  test('from tsup has the addon as CommonJS, and wasm as an ES module', () => {
    const project = projectWithApp(kind);
    project.write('tsup.config.mjs', "export default { noExternal: ['uuidsmith'] };");
    bundle(project, 'tsup server.mjs --format=cjs,esm');
    expectRun(project.attempt('node', 'dist/server.js'), 'native');
    expectRun(project.attempt('node', 'dist/server.mjs'), 'wasm', BUNDLED);
  });
});

test.each([
  ['webpack ./server.mjs --mode=production --target=node', 'dist/main.js'],
  ['vite build --ssr server.mjs', 'dist/server.mjs'],
])('marked as external, as the warning advises, it has the addon after %s', (line, output) => {
  const project = projectWithApp('release');
  project.write(
    'webpack.config.js',
    "exports.externals = /^uuidsmith/; exports.externalsType = 'commonjs';",
  );
  const [name, ...args] = line.split(' ');
  project.run(tool(name), ...args);
  expectRun(project.attempt('node', output), 'native');
});

test("Vite's development server runs it with ssr.noExternal", () => {
  const project = projectWithApp('release');
  project.write('vite.config.mjs', NO_EXTERNAL);
  project.write(
    'develop.mjs',
    `import { createServer } from '${tool('../vite/dist/node/index.js')}';
    const server = { middlewareMode: true, ws: false };
    const vite = await createServer({ server, logLevel: 'error' });
    await vite.ssrLoadModule('/server.mjs');
    await vite.close();`,
  );
  expectRun(project.attempt('node', 'develop.mjs'), 'wasm', BUNDLED);
});

test.each([
  ['webpack ./main.mjs --mode=production --no-performance', 'dist'],
  ['vite build', 'dist/assets'],
  ['esbuild main.mjs --bundle --outdir=dist', 'dist'],
])('a bundle for browsers is one file that needs nothing of Node, after %s', (line, folder) => {
  const project = projectWithApp('release');
  project.write('vite.config.mjs', 'export default { build: { modulePreload: false } };');
  bundle(project, line);
  const [script, ...others] = readdirSync(project.path(folder)).filter(
    (name) => !name.endsWith('.LICENSE.txt'),
  );
  expect(others).toEqual([]);

  const printed = [];
  const web = { atob, btoa, crypto, performance, structuredClone, TextDecoder, TextEncoder };
  const console = { log: (text) => printed.push(text) };
  runInNewContext(readFileSync(project.path(folder, script), 'utf8'), { ...web, console });
  expectWork(printed.join(), 'wasm');
  // Whoever asked for a browser expects wasm, wherever the bundle then runs.
  expectRun(project.attempt('node', `${folder}/${script}`), 'wasm');
});
