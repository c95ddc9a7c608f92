// The digests of `Uuid.newV8FromName`.
import type { Hash } from 'node:crypto';
import { stamp } from '../boundary/build';
import { hashName, type NameScheme, nameBytes } from '../boundary/name';
import { HASHES } from '../host/generated';
import { checkString } from '../support/check';
import { wrongType } from '../support/error';
import { builtin } from '../support/runtime/node';
import { Version, type Words } from '../support/types';
import { writeWords } from '../support/words';

const IN_CORE: ReadonlyMap<string, NameScheme> = new Map(
  HASHES.map((name, hash) => [name, { hash, version: Version.Custom }]),
);

export function hashCustomName(hash: unknown, namespace: Words, name: unknown): Words {
  const digest = checkString(hash, 'hash');
  const scheme = IN_CORE.get(digest) ?? IN_CORE.get(digest.toLowerCase().replace(/^sha-/, 'sha'));
  if (scheme !== undefined) return hashName(scheme, namespace, name);
  const prefix = new Uint8Array(16);
  writeWords(prefix, 0, namespace);
  return stamp(nodeDigest(digest, prefix, nameBytes(name)), Version.Custom);
}

function nodeDigest(name: string, ...parts: Uint8Array[]): Uint8Array {
  const crypto = builtin('crypto');
  if (crypto === undefined) {
    throw wrongType('hash', `one of ${HASHES.join(', ')}, since the others need Node`, name);
  }
  const expected = 'the name of a node:crypto digest of 16 bytes or more';
  let state: Hash;
  try {
    state = crypto.createHash(name, /^shake/i.test(name) ? { outputLength: 16 } : undefined);
  } catch {
    throw wrongType('hash', expected, name);
  }
  for (const part of parts) state.update(part);
  const bytes = state.digest();
  if (bytes.length < 16) throw wrongType('hash', expected, name);
  return bytes;
}
