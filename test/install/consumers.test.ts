import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, inject, test } from 'vitest';
import { ROOT } from '../support/helpers';
import { ENTRIES } from './support/facts';
import { KINDS, Project, tool } from './support/project';

const IMPORT_EVERY_ENTRY = ENTRIES.map((entry, i) => `export * as entry${i} from '${entry}';`);

/** The command lines that the manual gives for esbuild, so that the two cannot drift apart. */
const RECIPES = readFileSync(join(ROOT, 'docs/bundlers.md'), 'utf8').match(
  /^esbuild .*=copy(?:.*\\\n)*.*$/gm,
);

describe.each(KINDS)('the package of the %s', (kind) => {
  const tarball = inject('tarballs')[kind];

  function installed() {
    const project = new Project();
    project.npm('install', tarball);
    return project;
  }

  test('is clean for publint', () => {
    expect(new Project().run(tool('publint'), '--strict', tarball)).toContain('All good!');
  });

  test('is clean for arethetypeswrong', () => {
    expect(new Project().run(tool('attw'), tarball)).toContain('No problems found');
  });

  test.each([
    ['nodenext', 'nodenext', ['mts', 'cts']],
    ['bundler', 'preserve', ['ts']],
  ])('has types under %s', (moduleResolution, module, extensions) => {
    const project = installed();
    project.add('types');
    const source = [readFileSync(project.path('usage.ts')), ...IMPORT_EVERY_ENTRY].join('\n');
    const files = extensions.map((extension) => `app.${extension}`);
    for (const file of files) project.write(file, source);
    const compilerOptions = {
      module,
      moduleResolution,
      strict: true,
      noEmit: true,
      skipLibCheck: false,
      typeRoots: [join(ROOT, 'node_modules/@types')],
    };
    project.write('tsconfig.json', JSON.stringify({ compilerOptions, files }));

    expect(project.run(join(ROOT, 'node_modules/.bin/tsc'))).toBe('');
  });

  test('has types without those of Node, where a Buffer is a Uint8Array', () => {
    const project = installed();
    project.write(
      'app.mts',
      `import { Uuid, UuidArray } from 'uuidsmith';
      import { toSql } from 'uuidsmith/interop';
      export * from 'uuidsmith/compat';
      const id = Uuid.nil();
      export const all: Uint8Array[] = [id.toBuffer(), toSql(id, 'rfc'), UuidArray.newV4(1).toText()];
      // @ts-expect-error
      id.toBuffer().readUInt8(0);`,
    );
    const options = ['--strict', '--noEmit', '--module', 'nodenext', '--lib', 'es2022'];
    expect(project.run(join(ROOT, 'node_modules/.bin/tsc'), ...options, 'app.mts')).toBe('');
  });

  test.each(['--runInBand', '--maxWorkers=2'])('works under jest %s', (mode) => {
    const project = installed();
    const { length } = project.add('jest');
    project.env.UUIDSMITH_BACKEND = 'native';
    const report = JSON.parse(project.run(tool('jest'), mode, '--json', '--no-cache'));
    expect(report).toMatchObject({ numPassedTestSuites: length, numFailedTests: 0 });
  });

  test.each(RECIPES)('runs without node_modules after %s', (recipe) => {
    const project = installed();
    project.add('checks');
    project.write('app.js', [...IMPORT_EVERY_ENTRY, "import './values.cjs';"].join('\n'));

    const { status, stderr } = project.attempt(
      'sh',
      '-c',
      `"$0"${recipe.slice(7)}`,
      tool('esbuild'),
    );
    expect(status, stderr).toBe(0);
    expect(stderr).not.toMatch(/warning/i);

    rmSync(project.path('node_modules'), { recursive: true });
    const [bundle, ...others] = readdirSync(project.path('out')).sort();
    expect(others).toEqual([expect.stringMatching(/^uuidsmith.*\.node$/)]);
    project.env.UUIDSMITH_BACKEND = 'native';
    project.run('node', join('out', bundle));
  });
});
