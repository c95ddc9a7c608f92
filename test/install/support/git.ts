import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { ROOT } from '../../support/helpers';
import { Project } from './project';

/** The words that the manual puts before the URL, so that the two cannot drift apart. */
export const [GIT_INSTALL] = readFileSync(join(ROOT, 'docs/platforms.md'), 'utf8').match(
  /^npm install .*(?= git\+<URL>$)/m,
);

/** The URL of a repository of the files as they are now, committed or not. */
export function snapshot() {
  const copy = new Project();
  const listing = ['ls-files', '-z', '--cached', '--others', '--exclude-standard'];
  const files = copy.run('git', '-C', ROOT, ...listing).split('\0');
  for (const file of files.filter((file) => file && existsSync(join(ROOT, file)))) {
    cpSync(join(ROOT, file), copy.path(file));
  }
  const author = ['-c', 'user.name=test', '-c', 'user.email=test@example.com'];
  copy.run('git', 'init');
  copy.run('git', 'add', '.');
  copy.run('git', ...author, 'commit', '--no-gpg-sign', '--message=Snapshot');
  expect(existsSync(copy.path('dist'))).toBe(false);
  return `git+file://${copy.folder}`;
}

export function installFromGit(project, url) {
  project.run(...GIT_INSTALL.split(' '), url, '--no-audit');
}
