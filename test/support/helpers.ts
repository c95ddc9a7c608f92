import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { backend, UuidError } from 'uuidsmith';
import { expect, onTestFinished } from 'vitest';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const CLI = join(ROOT, 'dist/cli.js');
/** Wasm has no `fileStore`, and no order across threads. */
export const IS_NATIVE = backend === 'native';
export const SAMPLE = '67e55044-10b1-426f-9247-bb680e5fe0c8';
export const LAYOUTS = ['rfc', 'guid', 'reversed', 'java-legacy', 'mysql-swapped'] as const;
export const FORMATS = ['hyphenated', 'simple', 'urn', 'braced'] as const;

fc.configureGlobal({ seed: Number(process.env.PROPERTY_SEED ?? 9562), numRuns: 300 });

export const bytesOf = (length: number) => fc.uint8Array({ minLength: length, maxLength: length });
export const hex = (bytes) => Buffer.from(bytes).toString('hex');
export const unhex = (text) => Buffer.from(text.replaceAll('-', ''), 'hex');
export const hyphenate = (digits) => digits.replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');

/** The four formats of 32 digits, made without the library. */
export function spell(digits, format, upper = false) {
  const cased = upper ? digits.toUpperCase() : digits;
  const text = hyphenate(cased);
  return { simple: cased, hyphenated: text, urn: `urn:uuid:${text}`, braced: `{${text}}` }[format];
}

export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('expected a throw');
}

export function expectCode(action, code, details = {}) {
  const error = thrownBy(action);
  expect(error).toBeInstanceOf(UuidError);
  expect(error).toMatchObject({ code, ...details });
  return error;
}

/** The first place where `ids` does not strictly rise, or -1. */
export function firstMisorder(ids) {
  return ids.findIndex((id, i) => i > 0 && !(String(ids[i - 1]) < String(id)));
}

export function detached(length = 16) {
  const bytes = new Uint8Array(length);
  structuredClone(bytes.buffer, { transfer: [bytes.buffer] });
  return bytes;
}

export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'uuidsmith-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function runNode(args, options = {}) {
  const defaults = { cwd: ROOT, encoding: 'utf8', maxBuffer: 2 ** 28, timeout: 50_000 } as const;
  return spawnSync(process.execPath, args, { ...defaults, ...options });
}

export const runCli = (args, input?) => runNode([CLI, ...args], { input });

/** The same ids on every run, made without the library. */
export function sampleDigits(count) {
  const digest = (i) => createHash('md5').update(String(i)).digest('hex');
  return Array.from({ length: count }, (_, i) => digest(i));
}

export const linesOf = (lines) => lines.map((line) => `${line}\n`).join('');
