// Runs and type-checks the `js` examples of the docs. The `ts` ones are recipes: see test/databases/recipes.
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect } from 'vitest';
import { blocksIn, withChecks } from './blocks';
import { IS_NATIVE, ROOT, runNode, temporaryFolder } from './helpers';

export const DRIVERS = ['mysql2/promise', 'better-sqlite3'];

export const runsOnThisHost = (code) => IS_NATIVE || !code.includes('fileStore(');

/** The `js` blocks of a page that import `driver`, or without one, those that import none. */
export function examplesIn(page, driver?) {
  return blocksIn(page, 'js')
    .map(({ code }) => code)
    .filter(runsOnThisHost)
    .filter((code) => DRIVERS.find((each) => code.includes(`from '${each}'`)) === driver);
}

export function runExample(code, folder = '.', env = {}) {
  // From another package's folder, the name `uuidsmith` does not resolve by itself.
  const resolved = code.replace(/from '(uuidsmith(?:\/\w+)?)'/g, (_, name) => {
    const file = new URL(`../../dist/${name.split('/')[1] ?? 'index'}.mjs`, import.meta.url);
    return `from '${file}'`;
  });
  const input = `import assert from 'node:assert';\n${withChecks(resolved)}`;
  const options = { input, cwd: resolve(ROOT, folder), env: { ...process.env, ...env } };
  return runNode(['--input-type=module'], options);
}

export function expectToRun(examples, folder?, env?) {
  expect(examples.length).toBeGreaterThan(0);
  for (const code of examples) {
    const { status, stderr } = runExample(code, folder, env);
    expect(status, `${code}\n${stderr}`).toBe(0);
  }
}

/**
 * What strict TypeScript says of the examples, with the packages of `folder`. They are JavaScript, so
 * a parameter needs no annotation, and a package needs no types.
 */
export function typeErrorsIn(examples, folder = '.') {
  const outer = temporaryFolder();
  const project = join(outer, 'project');
  mkdirSync(join(outer, 'node_modules'));
  mkdirSync(project);
  symlinkSync(ROOT, join(outer, 'node_modules/uuidsmith'), 'junction');
  symlinkSync(resolve(ROOT, folder, 'node_modules'), join(project, 'node_modules'), 'junction');
  const compilerOptions = {
    ...{ strict: true, noImplicitAny: false, noEmit: true, skipLibCheck: true },
    ...{ module: 'nodenext', types: ['node'], typeRoots: [join(ROOT, 'node_modules/@types')] },
  };
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  for (const [i, code] of examples.entries()) writeFileSync(join(project, `${i}.mts`), code);
  const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
  const { status, stdout, stderr } = runNode([tsc, '--pretty', 'false'], { cwd: project });
  const withLine = (_, i, line) => `${examples[i].split('\n')[line - 1]}\n  `;
  return status === 0
    ? ''
    : `${stdout.replace(/^(\d+)\.mts\((\d+),\d+\): /gm, withLine)}${stderr}\n`;
}
