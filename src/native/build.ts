// The pure builders. Arguments are checked by the caller.
import type { Version, Words } from '../types';
import { operations } from './addon';
import {
  ID,
  numbers,
  putBytes,
  putId,
  putIdBytes,
  putIdentity,
  putPrincipal,
  putTime,
  type Slot,
  wide,
} from './scratch';

export function buildGregorian(
  version: 1 | 6,
  ticks: bigint,
  counter: number,
  node: Uint8Array,
): Slot {
  numbers[0] = version;
  wide[0] = ticks;
  putIdentity(node, counter);
  operations.buildGregorian();
  return ID;
}

export function buildV2(
  ticks: bigint,
  counter: number,
  node: Uint8Array,
  domain: number,
  localId: number,
): Slot {
  wide[0] = ticks;
  putIdentity(node, counter);
  putPrincipal(domain, localId);
  operations.buildV2();
  return ID;
}

/** `tail` is the 10 bytes after the timestamp. */
export function buildV7(millis: number, tail: Uint8Array): Slot {
  putTime({ millis, ticks: 0 });
  putBytes(tail, 10);
  operations.buildV7();
  return ID;
}

/** The first 16 of `bytes`, with this version and the RFC variant. */
export function stamp(bytes: Uint8Array, version: Version): Slot {
  putIdBytes(bytes, 0);
  numbers[0] = version;
  operations.stamp();
  return ID;
}

export function withVersion(id: Words, version: Version): Slot {
  putId(id);
  numbers[0] = version;
  operations.withVersion();
  return ID;
}

/** `variant` is a position in `VARIANTS`. */
export function withVariant(id: Words, variant: number): Slot {
  putId(id);
  numbers[0] = variant;
  operations.withVariant();
  return ID;
}
