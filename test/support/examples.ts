// Runs the `js` examples of the docs. The `ts` ones are recipes: see test/databases/recipes.
import { resolve } from 'node:path';
import { expect } from 'vitest';
import { blocksIn, withChecks } from './blocks';
import { IS_NATIVE, ROOT, runNode } from './helpers';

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
