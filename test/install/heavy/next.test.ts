import { cpSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { firstMisorder, ROOT } from '../../support/helpers';
import { BUNDLED, expectWork, warningsIn } from '../support/app';
import { Project, projectWithApp } from '../support/project';
import { printedBy, serve, TOOLS } from './support';

const NEXT = 'node_modules/next/dist/bin/next';
/** The line that the manual gives, so that the two cannot drift apart. */
const [EXTERNAL] = readFileSync(join(ROOT, 'docs/bundlers.md'), 'utf8').match(
  /export default \{ serverExternalPackages.*\};/,
);

function buildNext(kind, bundler, config?: string) {
  const project = projectWithApp(kind);
  project.add('heavy/next');
  if (config) project.write('next.config.mjs', config);
  // Turbopack follows no link that leaves the project.
  const isOtherTool = (name) =>
    /^(\.bin|@cloudflare|@temporalio|npm|playwright-core|workerd|wrangler)$/.test(name);
  cpSync(TOOLS, project.path('node_modules'), {
    recursive: true,
    filter: (path) => path !== join(TOOLS, basename(path)) || !isOtherTool(basename(path)),
  });

  const { status, stdout, stderr } = project.attempt('node', NEXT, 'build', bundler);
  expect(status, stdout + stderr).toBe(0);
  expect(stdout + stderr).not.toMatch(/with warnings|encountered \d+ warning|Node\.js API/i);
  return project;
}

async function startNext(kind, bundler, config?: string) {
  const project = buildNext(kind, bundler, config);
  return serve(project, 'node', NEXT, 'start', '--hostname', '127.0.0.1');
}

test.each([
  ['checkout', '--turbopack'],
  ['release', '--turbopack'],
  ['release', '--webpack'],
])('Next.js runs the %s with no configuration, built with %s', async (kind, bundler) => {
  const server = await startNext(kind, bundler);
  expectWork(await server.text('/edge'), 'wasm');
  expectWork(await server.text('/node'), 'native');
  expectWork(await printedBy(server.url), 'wasm');

  await server.text('/page-copy');
  const { ids, before, after } = JSON.parse(await server.text('/route-copy'));
  expect(new Set(before).size, 'the number of copies').toBeGreaterThan(1);
  expect(firstMisorder(ids)).toBe(-1);
  expect(after.filter((node) => before.includes(node))).toEqual([]);
  expect(warningsIn(server.output)).toEqual([]);
});

/** Starts a standalone output, which takes its address from the environment. */
function serveStandalone(project, folder) {
  const start = `HOSTNAME=127.0.0.1 PORT=$2 exec node ${folder}/server.js`;
  return serve(project, 'sh', '-c', start, 'sh');
}

test.each(['--turbopack', '--webpack'])('the standalone output of %s', async (bundler) => {
  const project = buildNext('release', bundler, "export default { output: 'standalone' };");
  const inPlace = await serveStandalone(project, '.next/standalone');
  expectWork(await inPlace.text('/node'), 'native');

  const image = new Project();
  cpSync(project.path('.next/standalone'), image.path('app'), {
    recursive: true,
    verbatimSymlinks: true,
  });
  const alone = await serveStandalone(image, 'app');
  expectWork(await alone.text('/node'), 'wasm');
  expect(warningsIn(alone.output)).toEqual([expect.stringContaining(BUNDLED)]);

  cpSync(project.path('node_modules/@uuidsmith'), image.path('node_modules/@uuidsmith'), {
    recursive: true,
  });
  expectWork(await (await serveStandalone(image, 'app')).text('/node'), 'native');
});

test.each(['--turbopack', '--webpack'])(
  'one line gets the addon, built with %s',
  async (bundler) => {
    const server = await startNext('release', bundler, EXTERNAL);
    expectWork(await server.text('/node'), 'native');
    expectWork(await server.text('/edge'), 'wasm');
    expectWork(await printedBy(server.url), 'wasm');
    expect(warningsIn(server.output)).toEqual([]);
  },
);

test.each(['--turbopack', '--webpack'])(
  'the standalone output keeps an external addon, with %s',
  async (bundler) => {
    const config =
      "export default { output: 'standalone', serverExternalPackages: ['uuidsmith'] };";
    const project = buildNext('release', bundler, config);
    const image = new Project();
    cpSync(project.path('.next/standalone'), image.path('app'), {
      recursive: true,
      verbatimSymlinks: true,
    });
    expectWork(await (await serveStandalone(image, 'app')).text('/node'), 'native');
  },
);
