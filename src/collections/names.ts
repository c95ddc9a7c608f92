// Hashing many names. Strings go to the core joined, since each crossing costs as much as a hash.
import { hashJoinedNames, PIECE_BYTES } from '../boundary/bulk';
import { hashName, type NameScheme } from '../boundary/name';
import { utf8Bytes } from '../runtime/buffer';
import type { Words } from '../types';
import { writeWords } from '../words';
import { checkArrayLength } from './limits';
import { Packer } from './packer';

const MAX_BATCH = 1024;
/** A UTF-16 unit takes up to three bytes. */
const MAX_BATCH_UNITS = PIECE_BYTES / 4;

/** Returns the ids, packed. */
export function hashNames(
  scheme: NameScheme,
  namespace: Words,
  names: Iterable<unknown>,
): Uint8Array {
  const packer = new Packer();
  let batch: string[] = [];
  let [count, units] = [0, 0];

  function hashOne(name: unknown): void {
    const offset = packer.append(16);
    writeWords(packer.bytes, offset, hashName(scheme, namespace, name));
  }

  function hashBatch(): void {
    if (batch.length === 0) return;
    const [joined, ids] = [batch.join('\0'), packer.next(batch.length * 16)];
    if (!joined.isWellFormed() || !hashJoinedNames(scheme, namespace, utf8Bytes(joined), ids)) {
      packer.length -= ids.length;
      batch.forEach(hashOne);
    }
    [batch, units] = [[], 0];
  }

  for (const name of names) {
    checkArrayLength(++count, 'names');
    if (typeof name === 'string' && name.length < MAX_BATCH_UNITS) {
      units += name.length;
      if (batch.push(name) === MAX_BATCH || units > MAX_BATCH_UNITS) hashBatch();
    } else {
      hashBatch();
      hashOne(name);
    }
  }
  hashBatch();
  return packer.finish();
}
