import { cpSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import * as imported from 'uuidsmith';
import * as compat from 'uuidsmith/compat';
import { expect, test } from 'vitest';
import { IS_NATIVE, ROOT, runNode, SAMPLE, temporaryFolder } from './support/helpers';

const require = createRequire(import.meta.url);

test('import and require give the same objects', () => {
  const required = require('uuidsmith');
  expect(Object.keys(imported).sort()).toEqual(Object.keys(required).sort());
  for (const name of Object.keys(required))
    expect(Reflect.get(imported, name)).toBe(required[name]);
});

test('the root has every export of npm uuid, as the very functions of compat', async () => {
  const names = Object.keys(await import('uuid'));
  expect(Object.keys(compat).sort()).toEqual(names.sort());
  for (const name of names) expect(Reflect.get(imported, name)).toBe(Reflect.get(compat, name));
});

test('an id from another installed copy is revived', () => {
  const copy = temporaryFolder();
  cpSync(join(ROOT, 'dist'), copy, { recursive: true });
  const script = `
    const [ours, theirs] = [require('uuidsmith').Uuid, require(process.argv[1]).Uuid];
    const revived = ours.from(theirs.parse('${SAMPLE}'));
    console.log(ours === theirs, revived instanceof ours, String(revived));`;
  expect(runNode(['-e', script, join(copy, 'index.js')]).stdout).toBe(`false true ${SAMPLE}\n`);
});

test('a module that is loaded twice in one thread keeps both loads working', () => {
  const script = `
    const first = require('uuidsmith').Uuid;
    for (const path of Object.keys(require.cache)) delete require.cache[path];
    const second = require('uuidsmith').Uuid;
    const ids = Array.from({ length: 2000 }, (_, i) => (i % 2 ? first : second).nowV7().toString());
    const step = ${IS_NATIVE ? 1 : 2};
    console.log(first === second, ids.every((id, i) => i < step || ids[i - step] < id));`;
  expect(runNode(['-e', script]).stdout).toBe('false true\n');
});

test('the main entry point loads neither interop nor http', () => {
  const { stdout } = runNode([
    '-p',
    `require('uuidsmith'), Object.keys(require.cache).join('\\n')`,
  ]);
  const files = stdout.split('\n').filter((path) => path.endsWith('.js'));
  const code = files.map((path) => readFileSync(path, 'utf8')).join('');
  expect(code).toContain('newV4');
  expect(code).not.toMatch(/toBase58|AsyncLocalStorage/);
});

test('compat loads none of the classes, and the addon none of the wasm', () => {
  const { stdout } = runNode([
    '-p',
    `require('uuidsmith/compat').v4(), Object.keys(require.cache).join('\\n')`,
  ]);
  const files = stdout.split('\n').filter((path) => path.endsWith('.js'));
  const code = files.map((path) => readFileSync(path, 'utf8')).join('');
  expect(code).not.toMatch(/UuidArray|UuidGenerator/);
  expect(code.includes('WebAssembly.Instance')).toBe(!IS_NATIVE);
});

test('compat shares its state with a root that loads later', () => {
  const script = `
    const { v7 } = require('uuidsmith/compat');
    const { setDefaultGenerator, UuidGenerator } = require('uuidsmith');
    setDefaultGenerator(new UuidGenerator({ clock: () => 1 }));
    v7().slice(0, 13)`;
  expect(runNode(['-p', script]).stdout).toBe('00000000-0001\n');
});
