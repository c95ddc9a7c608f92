import type { Hash } from 'node:crypto';
import { checkString } from './check';
import { wrongType } from './error';

/** A node:crypto digest of 16 bytes or more. That module is slow to load, so it loads late. */
export function digest(hash: unknown, ...parts: Uint8Array[]): Buffer {
  const { createHash }: typeof import('node:crypto') = require('node:crypto');
  const name = checkString(hash, 'hash');
  const expected = 'the name of a node:crypto digest of 16 bytes or more';
  let state: Hash;
  try {
    state = createHash(name, /^shake/i.test(name) ? { outputLength: 16 } : undefined);
  } catch {
    throw wrongType('hash', expected, name);
  }
  for (const part of parts) state.update(part);
  const bytes = state.digest();
  if (bytes.length < 16) throw wrongType('hash', expected, name);
  return bytes;
}
