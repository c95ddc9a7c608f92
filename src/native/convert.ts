// The same 128 bits as bytes, fields and numbers. Arguments are checked by the caller, and a
// layout is a position in `LAYOUTS`.
import type { Fields, Words } from '../types';
import { operations } from './addon';
import { ID, numbers, putBytes, putId, putIdBytes, type Slot, takeBytes, wide } from './scratch';

export const RFC = 0;
export const GUID = 1;

type Endian = 'big' | 'little';

export function fromLayout(source: Uint8Array, offset: number, layout: number): Slot {
  putIdBytes(source, offset);
  if (layout !== RFC) {
    numbers[0] = layout;
    operations.fromLayout();
  }
  return ID;
}

export function toLayout(id: Words, layout: number): Slot {
  putId(id);
  if (layout !== RFC) {
    numbers[0] = layout;
    operations.toLayout();
  }
  return ID;
}

export function fromFields([d1, d2, d3, d4]: Fields, endian: Endian): Slot {
  numbers[0] = d1;
  numbers[1] = d2;
  numbers[2] = d3;
  putBytes(d4, 8);
  if (endian === 'big') operations.fromFields();
  else operations.fromFieldsLe();
  return ID;
}

export function toFields(id: Words, endian: Endian): Fields {
  putId(id);
  if (endian === 'big') operations.asFields();
  else operations.toFieldsLe();
  return [(numbers[0] as number) >>> 0, numbers[1] as number, numbers[2] as number, takeBytes(8)];
}

/** Only the low 64 bits of each half are read. */
export function fromHalves(high: bigint, low: bigint, endian: Endian): Slot {
  wide[0] = high;
  wide[1] = low;
  if (endian === 'big') operations.fromU128();
  else operations.fromU128Le();
  return ID;
}

export function toHalves(id: Words, endian: Endian): [bigint, bigint] {
  putId(id);
  if (endian === 'big') operations.asU128();
  else operations.toU128Le();
  return [wide[0] as bigint, wide[1] as bigint];
}

export function toU128(id: Words, endian: Endian): bigint {
  const halves = toHalves(id, endian);
  return (halves[0] << 64n) | halves[1];
}
