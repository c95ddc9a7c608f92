// Packed ids, 16 bytes each. No array given here is in memory that is shared between threads.
import { FORMATS, type Format, type Version } from '../types';
import { addon } from './addon';
import { orThrow } from './fault';

const MIN_HUGE_BYTES = 4 * 2 ** 20;

export const { countLines, hashNames, indexOfId, sortIds, sortUniqueIds } = addon;

/** Zeroed memory that JavaScript owns. */
export function allocate(length: number): Uint8Array {
  const bytes = new Uint8Array(length);
  if (length >= MIN_HUGE_BYTES) addon.preferHugePages(bytes);
  return bytes;
}

export function fillRandom(bytes: Uint8Array): void {
  orThrow(addon.fillRandom(bytes));
}

export function fillIds(ids: Uint8Array, version: 1 | 4 | 6 | 7): void {
  orThrow(addon.fillIds(ids, version));
}

export function writeLines(
  ids: Uint8Array,
  format: Format,
  upper: boolean,
  text: Uint8Array,
): void {
  addon.writeLines(ids, FORMATS.indexOf(format), upper, text);
}

/** Reads lines until one is neither empty nor exactly an id that meets the rules. */
export function readCleanLines(
  text: Uint8Array,
  ids: Uint8Array,
  rules: { format: Format | undefined; strict: boolean; version: Version | undefined },
): [ids: number, lines: number, bytes: number] {
  const format = rules.format && FORMATS.indexOf(rules.format);
  return addon.readLines(text, ids, format, rules.strict, rules.version);
}
