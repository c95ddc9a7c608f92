// The loaded core. Only this folder imports it: the rest of the package gives and gets plain values.
//
// Users' code (a getter, a proxy) may call the library and so overwrite the scratch. None may run
// between the first write for an operation and the last read of its result. Of a function's
// arguments only an id can be such an object, so `putId` always comes first.

import { At, operationsOf, type Scratch } from '../host/generated';
import type { Host, System } from '../host/host';
import { loadHost } from '../host/load';
import type { Instant, Words } from '../support/types';
import { readWord } from '../support/words';

export const host: Host = loadHost();
export const scratch: Scratch = host.scratch;
export const system: System | undefined = host.system;
export const operations = operationsOf(host);

/** For the array that a bulk operation does not use. */
export const NO_BYTES: Uint8Array = new Uint8Array(0);

export function putId(id: Words): void {
  const a = id.uuid0 | 0;
  const b = id.uuid1 | 0;
  const c = id.uuid2 | 0;
  const d = id.uuid3 | 0;
  const { view } = scratch;
  view.setInt32(At.id, a);
  view.setInt32(At.id + 4, b);
  view.setInt32(At.id + 8, c);
  view.setInt32(At.id + 12, d);
}

export function takeId(at: number = At.id): Words {
  const { view } = scratch;
  return {
    uuid0: view.getInt32(at),
    uuid1: view.getInt32(at + 4),
    uuid2: view.getInt32(at + 8),
    uuid3: view.getInt32(at + 12),
  };
}

/** Copies `length` bytes, four or more, from `start` of `source`. */
export function putBytes(at: number, source: Uint8Array, start: number, length: number): void {
  const { view } = scratch;
  const last = length - 4;
  for (let i = 0; i < last; i += 4) view.setInt32(at + i, readWord(source, start + i));
  view.setInt32(at + last, readWord(source, start + last));
}

export function takeBytes(at: number, length: number): Uint8Array {
  const { bytes } = scratch;
  const copy = new Uint8Array(length);
  for (let i = 0; i < length; i++) copy[i] = bytes[at + i] as number;
  return copy;
}

export function putTime(time: Instant): void {
  scratch.millis = time.millis;
  scratch.ticks = time.ticks;
}

export function takeTime(): Instant {
  return { millis: scratch.millis, ticks: scratch.ticks };
}

export function putIdentity(node: Uint8Array | undefined, clockSequence: number | undefined): void {
  scratch.clockSequence = clockSequence;
  scratch.hasNode = node !== undefined;
  if (node !== undefined) putBytes(At.node, node, 0, 6);
}
