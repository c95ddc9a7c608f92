import { UuidArray } from '../collections/array';
import { messageOf, quote } from '../error';
import { FORMATS, type Format } from '../types';
import { Uuid } from '../uuid';
import { Progress } from './progress';
import { choose, type Flags, UsageError } from './usage';

const BATCH = 4096;
const MAKERS = { 1: UuidArray.nowV1, 4: UuidArray.newV4, 6: UuidArray.nowV6, 7: UuidArray.nowV7 };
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

export function* makeIds(version: keyof typeof MAKERS, flags: Flags): Generator<Uint8Array> {
  const [style, count] = [styleOf(flags), countOf(flags)];
  const progress = new Progress(count);
  try {
    for (let left = count; left > 0; left -= BATCH) {
      const ids = MAKERS[version](Math.min(left, BATCH));
      yield ids.toText(style);
      progress.add(ids.length);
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
