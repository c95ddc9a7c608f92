// The ways of running Node that rule out an addon. Each version of Node has them a little differently.
import { copyFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { BUNDLED, expectRun } from './app';
import { KINDS, projectWithApp, tool } from './project';

const SEA_FUSE = 'NODE_SEA_FUSE_fce680ab2cc467b6e072b8b5df1996b2';

function bundle(project, entry, loader) {
  const options = ['--bundle', '--platform=node', `--loader:.node=${loader}`];
  project.run(tool('esbuild'), entry, ...options, '--outfile=bundle.js');
}

export function testRestrictions(node, permissionFlag) {
  test.each(KINDS)('--no-addons runs the %s on wasm', (kind) => {
    const run = projectWithApp(kind).attempt(node, '--no-addons', 'server.mjs');
    expectRun(run, 'wasm', 'Start it without --no-addons');
    expect(run.stderr).not.toContain('--omit');
  });

  test.each(KINDS)('the permission model runs the %s on wasm, until it allows addons', (kind) => {
    const project = projectWithApp(kind);
    const flags = [permissionFlag, `--allow-fs-read=${project.folder}`];
    expectRun(project.attempt(node, ...flags, 'server.mjs'), 'wasm', 'Pass --allow-addons');
    expectRun(project.attempt(node, ...flags, '--allow-addons', 'server.mjs'), 'native');
  });

  test.runIf(process.platform === 'linux').each([
    ['checkout', 'copy'],
    ['release', 'empty'],
  ])('a single-executable app of the %s runs on wasm, with the loader %s', (kind, loader) => {
    const project = projectWithApp(kind);
    bundle(project, 'server.mjs', loader);
    project.write('sea.json', '{ "main": "bundle.js", "output": "sea.blob" }');
    project.run(node, '--experimental-sea-config', 'sea.json');
    copyFileSync(node, project.path('app'));
    project.run(tool('postject'), 'app', 'NODE_SEA_BLOB', 'sea.blob', '--sentinel-fuse', SEA_FUSE);
    const run = project.attempt('./app');
    expectRun(run, 'wasm', `single-executable app is ${BUNDLED}`);
    expect(run.stderr.match(/ Warning: /g)).toHaveLength(1);
  });

  test('a startup snapshot is refused, with a remedy that works', () => {
    const project = projectWithApp('release');
    bundle(project, 'main.mjs', 'copy');
    const { status, stderr } = project.attempt(node, '--build-snapshot', 'bundle.js');
    expect(status).not.toBe(0);
    expect(stderr).toMatch(/^UuidError: .*startup snapshot.*setDeserializeMainFunction/m);

    project.write(
      'late.js',
      "require('node:v8').startupSnapshot.setDeserializeMainFunction(() => { require('./main.mjs'); });",
    );
    bundle(project, 'late.js', 'empty');
    project.run(node, '--build-snapshot', 'bundle.js');
    expectRun(project.attempt(node, '--snapshot-blob', 'snapshot.blob'), 'native');
  });

  test('without WebAssembly the addon runs, and without both the first call names both', () => {
    const project = projectWithApp('release');
    project.write('load.cjs', "console.log(require('uuidsmith').backend)");
    expect(project.run(node, '--jitless', 'load.cjs')).toBe('native\n');
    project.write(
      'call.cjs',
      "const { NIL, v7, version } = require('uuidsmith'); console.log(version(NIL)); v7();",
    );
    const { stdout, stderr } = project.attempt(node, '--jitless', '--no-addons', 'call.cjs');
    expect(stdout).toBe('0\n');
    expect(stderr).toMatch(/UuidError: .*--jitless.*\n.*--no-addons/);
    expect(stderr).toContain("code: 'ERR_UUID_BINARY'");
  });
}
