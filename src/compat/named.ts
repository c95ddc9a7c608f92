import { isUint8Array } from '../bytes';
import { fromLayout, RFC } from '../native/convert';
import { hashName } from '../native/name';
import { take, Uuid, wordsOf } from '../uuid';
import { deliver, leadingBytes } from './arrays';
import { read } from './text';
import type { UUIDTypes } from './types';

interface NameFunction {
  (value: string | Uint8Array, namespace: UUIDTypes, buf?: undefined, offset?: number): string;
  <TBuf extends Uint8Array = Uint8Array>(
    value: string | Uint8Array,
    namespace: UUIDTypes,
    buf: TBuf,
    offset?: number,
  ): TBuf;
  /** The namespace for domain names. */
  DNS: string;
  /** The namespace for URLs. */
  URL: string;
}

/** A program tends to pass one namespace, as text, every time. */
const last = { text: `${Uuid.NAMESPACE_DNS}`, id: Uuid.from(`${Uuid.NAMESPACE_DNS}`) };

function namespaceOf(namespace: UUIDTypes): Uuid {
  if (typeof namespace !== 'string') {
    if (namespace?.length === 16)
      return take(fromLayout(leadingBytes(namespace, 16, 'namespace'), 0, RFC));
    throw new TypeError('Namespace must be array-like (16 iterable integer values, 0-255)');
  }
  if (namespace !== last.text) {
    last.id = take(read(namespace));
    last.text = namespace;
  }
  return last.id;
}

function nameOf(value: string | ArrayLike<number>): string | Uint8Array {
  if (typeof value === 'string' || isUint8Array(value)) return value;
  const { length } = value;
  if (Number.isInteger(length)) return leadingBytes(value, length, 'value');
  throw new RangeError('value must be a string or an array of bytes');
}

function nameFunction(version: 3 | 5): NameFunction {
  function make(
    value: string | Uint8Array,
    namespace: UUIDTypes,
    buf?: Uint8Array,
    offset?: number,
  ): unknown {
    if (typeof value === 'string' && !value.isWellFormed()) throw new URIError('URI malformed');
    hashName(version, wordsOf(namespaceOf(namespace)), nameOf(value));
    return deliver(buf, offset);
  }
  Object.defineProperty(make, 'name', { value: `v${version}` });
  const namespaces = { DNS: `${Uuid.NAMESPACE_DNS}`, URL: `${Uuid.NAMESPACE_URL}` };
  return Object.assign(make, namespaces) as NameFunction;
}

/** The MD5 id of a name in a namespace, as text or written to `buf`. */
export const v3: NameFunction = nameFunction(3);
/** The SHA-1 id of a name in a namespace, as text or written to `buf`. */
export const v5: NameFunction = nameFunction(5);
