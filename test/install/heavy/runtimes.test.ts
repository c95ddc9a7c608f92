import { rmSync, symlinkSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { temporaryFolder } from '../../support/helpers';
import { expectRun } from '../support/app';
import { USER_ENV } from '../support/facts';
import { installFromGit, snapshot } from '../support/git';
import { KINDS, Project, projectWithApp } from '../support/project';
import { testRestrictions } from '../support/restricted';
import { NODE_24, runtime, TOOLS } from './support';

describe.each([24, 26])('Node %i', (major) => {
  testRestrictions(runtime(`node${major}/bin/node`), '--permission');
});

test.each(KINDS)('bun build --compile keeps the addon of the %s', (kind) => {
  const project = projectWithApp(kind);
  project.run(runtime('bun/bin/bun'), 'build', '--compile', 'server.mjs', '--outfile=app');
  rmSync(project.path('node_modules'), { recursive: true });
  expectRun(project.attempt('./app'), 'native');
});

test('Deno runs on wasm until it allows addons', () => {
  const project = projectWithApp('release');
  const deno = [runtime('deno/deno'), 'run', '--node-modules-dir=manual', '--allow-read'];
  expectRun(project.attempt(...deno, 'server.mjs'), 'wasm', 'Pass --allow-ffi');
  expectRun(project.attempt(...deno, '--allow-ffi', 'server.mjs'), 'native');
});

test('npm 12 builds from a git URL only as the manual says', { timeout: 900_000 }, () => {
  const bin = temporaryFolder();
  symlinkSync(join(TOOLS, 'npm/bin/npm-cli.js'), join(bin, 'npm'));
  const project = new Project({ PATH: [bin, dirname(NODE_24), USER_ENV.PATH].join(delimiter) });
  expect(project.run('npm', '--version')).toMatch(/^12\./);
  const url = snapshot();

  expect(project.attempt('npm', 'install', url).stderr).toContain('EALLOWGIT');
  installFromGit(project, url);

  project.expectChecksToPass();
});
