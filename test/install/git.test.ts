import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../support/helpers';
import { Project } from './support/project';

/** A repository of the files as they are now, whether the checkout has committed them or not. */
function snapshot() {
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
  return copy;
}

test('a git URL builds from source', { timeout: 900_000 }, () => {
  const repository = snapshot();
  expect(existsSync(repository.path('dist'))).toBe(false);
  const project = new Project();

  project.run('npm', 'install', `git+file://${repository.folder}`);

  expect(project.installed()).toEqual(['uuidsmith']);
  project.expectChecksToPass();
});
