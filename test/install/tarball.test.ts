import { execFileSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { temporaryFolder } from '../support/helpers';
import { VERSION } from './support/facts';
import { Project } from './support/project';

test('the tarball of `npm pack` works alone, without cargo or a network', () => {
  const PATH = temporaryFolder();
  for (const name of ['node', 'npm', 'sh']) {
    const path = execFileSync('sh', ['-c', `command -v ${name}`], { encoding: 'utf8' });
    symlinkSync(path.trim(), join(PATH, name));
  }
  const project = new Project({ PATH });
  expect(project.attempt('cargo').error).toMatchObject({ code: 'ENOENT' });

  project.npm('install', '--offline', inject('tarballs').checkout);

  expect(project.installed()).toEqual(['uuidsmith']);
  project.expectChecksToPass();
  expect(project.run('node_modules/.bin/uuidsmith', '--version')).toContain(VERSION);
});
