// The same 128 bits in another order or shape. Arguments are checked by the caller, and a layout is
// a position in `LAYOUTS`.

import { At, LAYOUTS } from '../host/generated';
import { UuidError } from '../support/error';
import type { Fields, Words } from '../support/types';
import { plainWords } from '../support/words';
import { operations, putBytes, putId, scratch, takeBytes, takeId } from './core';
import { classify } from './inspect';

export const RFC: number = LAYOUTS.indexOf('rfc');

type Endian = 'big' | 'little';

export function fromLayout(stored: Words, layout: number): Words {
  if (layout === RFC) return stored;
  putId(stored);
  scratch.layout = layout;
  operations.fromLayout();
  return takeId();
}

export function toLayout(id: Words, layout: number): Words {
  if (layout === RFC) return plainWords(id);
  putId(id);
  scratch.layout = layout;
  operations.toLayout();
  return takeId();
}

export function fromFields(fields: Fields, endian: Endian): Words {
  scratch.d1 = fields[0];
  scratch.d2 = fields[1];
  scratch.d3 = fields[2];
  putBytes(At.d4, fields[3], 0, 8);
  scratch.littleEndian = endian === 'little';
  operations.fromFields();
  return takeId();
}

export function toFields(id: Words, endian: Endian): Fields {
  putId(id);
  scratch.littleEndian = endian === 'little';
  operations.toFields();
  return [scratch.d1, scratch.d2, scratch.d3, takeBytes(At.d4, 8)];
}

/** Only the low 64 bits of each half are read. */
export function fromHalves(high: bigint, low: bigint, endian: Endian): Words {
  scratch.high = high;
  scratch.low = low;
  scratch.littleEndian = endian === 'little';
  operations.fromU128();
  return takeId();
}

export function toHalves(id: Words, endian: Endian): [bigint, bigint] {
  putId(id);
  scratch.littleEndian = endian === 'little';
  operations.toU128();
  return [scratch.high, scratch.low];
}

export function toU128(id: Words, endian: Endian): bigint {
  const halves = toHalves(id, endian);
  return (halves[0] << 64n) | halves[1];
}

export function repack(id: Words, version: 1 | 6): Words {
  putId(id);
  scratch.version = version;
  if (operations.repack() === undefined) return takeId();
  const { versionNumber, variant } = classify(id);
  throw new UuidError(
    'ERR_UUID_VERSION',
    `expected version 1 or 6 of the RFC4122 variant, found version ${versionNumber} of ${variant}`,
  );
}
