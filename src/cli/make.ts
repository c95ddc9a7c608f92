import { fillIds } from '../boundary/bulk';
import { writeLines } from '../boundary/files';
import { messageOf, quote } from '../support/error';
import { Uuid } from '../value/uuid';
import { LONGEST_LINE, targetForm } from './forms';
import { Progress } from './progress';
import { type Flags, UsageError } from './usage';

const BATCH = 4096;
const NAMESPACES = new Map([
  ['dns', Uuid.NAMESPACE_DNS],
  ['url', Uuid.NAMESPACE_URL],
  ['oid', Uuid.NAMESPACE_OID],
  ['x500', Uuid.NAMESPACE_X500],
]);

function countOf({ count = '1' }: Flags): number {
  if (/^\d{1,15}$/.test(count)) return Number(count);
  throw new UsageError(`-n must be a whole number of up to 15 digits, got ${quote(count)}`);
}

/** Each chunk overwrites the last: fresh ones would pile up faster than V8 collects them. */
export function* makeIds(version: 1 | 4 | 6 | 7, flags: Flags): Generator<Uint8Array> {
  const [form, count] = [targetForm(flags, 'format'), countOf(flags)];
  const [idMemory, textMemory] = [new Uint8Array(BATCH * 16), new Uint8Array(BATCH * LONGEST_LINE)];
  const progress = new Progress(count);
  try {
    for (let left = count; left > 0; left -= BATCH) {
      const size = Math.min(left, BATCH);
      const [ids, text] = [
        idMemory.subarray(0, size * 16),
        textMemory.subarray(0, size * LONGEST_LINE),
      ];
      fillIds(ids, version);
      yield text.subarray(0, writeLines(ids, form, text));
      progress.add(size);
    }
  } finally {
    progress.end();
  }
}

export function makeNamedId(
  version: 3 | 5,
  name: string,
  namespace: string,
  flags: Flags,
): Uint8Array {
  const [form, text] = [targetForm(flags, 'format'), new Uint8Array(LONGEST_LINE)];
  const id = (version === 3 ? Uuid.newV3 : Uuid.newV5)(namespaceOf(namespace), name);
  return text.subarray(0, writeLines(id.asBytes(), form, text));
}

function namespaceOf(text: string): Uuid {
  try {
    return NAMESPACES.get(text.toLowerCase()) ?? Uuid.parse(text, { lenient: true });
  } catch (error) {
    throw new Error(`NAMESPACE must be dns, url, oid, x500 or a UUID: ${messageOf(error)}`);
  }
}
