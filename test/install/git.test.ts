import { expect, test } from 'vitest';
import { installFromGit, snapshot } from './support/git';
import { Project } from './support/project';

test('a git URL builds from source', { timeout: 900_000 }, () => {
  const project = new Project();

  installFromGit(project, snapshot());

  expect(project.installed()).toEqual(['uuidsmith']);
  project.expectChecksToPass();
});
