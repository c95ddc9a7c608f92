import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'vitest';
import { expectOutcomes } from '../support/app';
import { projectWithApp } from '../support/project';
import { TOOLS } from './support';

test("it loads in Temporal's sandbox, where only randomness is missing", () => {
  const project = projectWithApp('release');
  project.add('heavy/temporal');
  symlinkSync(join(TOOLS, '@temporalio'), project.path('node_modules/@temporalio'));
  expectOutcomes(project.run('node', 'replay.mjs'), { randomness: /no crypto.getRandomValues/ });
});
