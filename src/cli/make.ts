import { fillIds } from '../boundary/bulk';
import { writeLines } from '../boundary/files';
import { messageOf, quote } from '../error';
import { TEMPLATES } from '../text/forms';
import { FORMATS, type Format } from '../types';
import { Uuid } from '../uuid';
import { Progress } from './progress';
import { choose, type Flags, UsageError } from './usage';

const BATCH = 4096;
const NAMESPACES = new Map([
  ['dns', Uuid.NAMESPACE_DNS],
  ['url', Uuid.NAMESPACE_URL],
  ['oid', Uuid.NAMESPACE_OID],
  ['x500', Uuid.NAMESPACE_X500],
]);

function styleOf(flags: Flags): { format: Format; upper: boolean } {
  const format = choose(flags.format ?? 'hyphenated', '--format', FORMATS);
  return { format, upper: flags.upper ?? false };
}

function countOf({ count = '1' }: Flags): number {
  if (/^\d{1,15}$/.test(count)) return Number(count);
  throw new UsageError(`-n must be a whole number of up to 15 digits, got ${quote(count)}`);
}

/** Each chunk overwrites the last: fresh ones would pile up faster than V8 collects them. */
export function* makeIds(version: 1 | 4 | 6 | 7, flags: Flags): Generator<Uint8Array> {
  const [{ format, upper }, count] = [styleOf(flags), countOf(flags)];
  const lineLength = TEMPLATES[format].length + 1;
  const [idMemory, textMemory] = [new Uint8Array(BATCH * 16), new Uint8Array(BATCH * lineLength)];
  const progress = new Progress(count);
  try {
    for (let left = count; left > 0; left -= BATCH) {
      const size = Math.min(left, BATCH);
      const [ids, text] = [
        idMemory.subarray(0, size * 16),
        textMemory.subarray(0, size * lineLength),
      ];
      fillIds(ids, version);
      writeLines(ids, { kind: 'format', format, upper }, text);
      yield text;
      progress.add(size);
    }
  } finally {
    progress.end();
  }
}

export function makeNamedId(version: 3 | 5, name: string, namespace: string, flags: Flags): string {
  const style = styleOf(flags);
  const id = (version === 3 ? Uuid.newV3 : Uuid.newV5)(namespaceOf(namespace), name);
  return `${id[style.format](style)}\n`;
}

function namespaceOf(text: string): Uuid {
  try {
    return NAMESPACES.get(text.toLowerCase()) ?? Uuid.parse(text, { lenient: true });
  } catch (error) {
    throw new Error(`NAMESPACE must be dns, url, oid, x500 or a UUID: ${messageOf(error)}`);
  }
}
