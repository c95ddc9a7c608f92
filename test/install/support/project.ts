import { spawnSync } from 'node:child_process';
import { cpSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject } from 'vitest';
import { checksFor } from '../../../scripts/release/trial.mjs';
import { ROOT, temporaryFolder } from '../../support/helpers';
import { USER_ENV } from './facts';

const TESTS = join(ROOT, 'test/install');

export const tool = (name) => join(TESTS, 'node_modules/.bin', name);

/** A user's project, outside the checkout. It is removed when the test ends. */
export class Project {
  readonly folder = temporaryFolder();
  readonly env;

  constructor(env = {}) {
    this.env = { ...USER_ENV, ...env };
    this.write('package.json', '{ "private": true }');
  }

  path(...parts) {
    return join(this.folder, ...parts);
  }

  write(name, text) {
    writeFileSync(this.path(name), text);
  }

  /** Copies in the files of a folder of test/install. */
  add(folder) {
    cpSync(join(TESTS, folder), this.folder, { recursive: true });
    return readdirSync(join(TESTS, folder));
  }

  attempt(command, ...args) {
    const options = {
      cwd: this.folder,
      env: this.env,
      encoding: 'utf8',
      timeout: 900_000,
    } as const;
    return spawnSync(command, args, options);
  }

  /** The output of a command that must succeed. */
  run(command, ...args) {
    const { status, stdout, stderr } = this.attempt(command, ...args);
    expect(status, `${command} ${args.join(' ')}\n${stdout}${stderr}`).toBe(0);
    return stdout;
  }

  /** Runs npm with the test registry as its only source. */
  npm(...args) {
    const source = [`--registry=${inject('registry')}`, `--cache=${this.path('.npm')}`];
    return this.run('npm', ...args, ...source, '--no-audit', '--no-update-notifier');
  }

  installed() {
    const within = (scope) => readdirSync(this.path('node_modules', scope));
    const names = within('.').filter((name) => !name.startsWith('.'));
    const scoped = (scope) => within(scope).map((name) => `${scope}/${name}`);
    return [
      ...names.filter((name) => !name.startsWith('@')),
      ...names.filter((name) => name.startsWith('@')).flatMap(scoped),
    ];
  }

  expectChecksToPass(backend = 'native') {
    this.add('checks');
    this.env.UUIDSMITH_BACKEND = backend;
    for (const check of checksFor(backend)) this.run('node', check);
  }
}

/** The tarball of `npm pack` has the addon beside the code; a release, in a package of its own. */
export const KINDS = ['checkout', 'release'];

/** A project with test/install/app and one of the `KINDS` of package. */
export function projectWithApp(kind, ...npmOptions) {
  const project = new Project();
  project.npm('install', inject('tarballs')[kind], ...npmOptions);
  project.add('app');
  return project;
}
