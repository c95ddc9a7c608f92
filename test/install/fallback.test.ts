import { rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { expectRun, warningsIn } from './support/app';
import { HOST_PACKAGE } from './support/facts';
import { projectWithApp } from './support/project';
import { testRestrictions } from './support/restricted';

const isNode20 = process.versions.node.startsWith('20.');
testRestrictions(process.execPath, isNode20 ? '--experimental-permission' : '--permission');

const withoutAddon = () => projectWithApp('release', '--omit=optional');

test('--omit=optional runs on wasm', () => {
  const project = withoutAddon();
  expectRun(project.attempt('node', 'server.mjs'), 'wasm', `${HOST_PACKAGE} is not installed`);
  project.expectChecksToPass('wasm');
});

test('where addons are not allowed, the warning does not advise installing one', () => {
  const run = withoutAddon().attempt('node', '--no-addons', 'main.mjs');
  expectRun(run, 'wasm', '--no-addons');
  expect(run.stderr).not.toContain('install');
});

test('the command runs on wasm, and keeps the warning out of its output', () => {
  const { stdout, stderr } = withoutAddon().attempt(
    ...['node_modules/.bin/uuidsmith', 'v5', 'www.example.com', 'dns'],
  );
  expect(stdout).toBe('2ed6657d-e927-568b-95e1-2665a8aea6a2\n');
  expect(warningsIn(stderr)).toHaveLength(1);
});

test('a second load and a worker do not repeat the warning', () => {
  const project = withoutAddon();
  project.write(
    'twice.cjs',
    `const { isMainThread, Worker } = require('node:worker_threads');
    for (let i = 0; i < 2; i++) {
      console.log(require('uuidsmith').backend);
      for (const path of Object.keys(require.cache)) delete require.cache[path];
    }
    if (isMainThread) new Worker(__filename);`,
  );
  const { stdout, stderr } = project.attempt('node', 'twice.cjs');
  expect(stdout).toBe('wasm\n'.repeat(4));
  expect(warningsIn(stderr)).toHaveLength(1);
});

test('the addon needs no wasm, and UUIDSMITH_BACKEND=wasm touches no addon', () => {
  const project = projectWithApp('release');
  project.write('files.cjs', "require('uuidsmith').v7(); console.log(Object.keys(require.cache))");
  expect(project.run('node', 'files.cjs')).not.toContain('wasm');
  project.env.UUIDSMITH_BACKEND = 'wasm';
  expect(project.run('node', 'files.cjs')).toContain('wasm');
  expect(project.run('node', 'files.cjs')).not.toContain('.node');
  expectRun(project.attempt('node', 'main.mjs'), 'wasm');

  project.env.UUIDSMITH_BACKEND = '';
  rmSync(project.path('node_modules/uuidsmith/dist/uuidsmith.wasm'));
  rmSync(project.path('node_modules/uuidsmith/dist/wasm.js'));
  expectRun(project.attempt('node', 'main.mjs'), 'native');
});

test.each(['WASM', 'napi', 'wasm '])('UUIDSMITH_BACKEND=%j is refused', (value) => {
  const project = projectWithApp('release');
  project.env.UUIDSMITH_BACKEND = value;
  const { stderr } = project.attempt('node', 'main.mjs');
  expect(stderr).toContain(`UUIDSMITH_BACKEND must be "native" or "wasm", not "${value}"`);
  expect(stderr).toContain("code: 'ERR_UUID_BINARY'");
});
