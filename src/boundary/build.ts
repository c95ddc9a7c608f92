// The pure builders. Arguments are checked by the caller.

import { At } from '../host/generated';
import type { Version, Words } from '../support/types';
import { readWords } from '../support/words';
import { operations, putBytes, putId, putIdentity, putTime, scratch, takeId } from './core';

export function buildGregorian(
  version: 1 | 6,
  ticks: bigint,
  counter: number,
  node: Uint8Array,
): Words {
  scratch.version = version;
  scratch.gregorianTicks = ticks;
  putIdentity(node, counter);
  operations.buildGregorian();
  return takeId();
}

export function buildV2(
  ticks: bigint,
  counter: number,
  node: Uint8Array,
  domain: number,
  localId: number,
): Words {
  scratch.gregorianTicks = ticks;
  putIdentity(node, counter);
  scratch.domain = domain;
  scratch.localId = localId;
  operations.buildV2();
  return takeId();
}

/** `tail` is the 10 bytes after the timestamp. */
export function buildV7(millis: number, tail: Uint8Array): Words {
  putTime({ millis, ticks: 0 });
  putBytes(At.random, tail, 0, 10);
  operations.buildV7();
  return takeId();
}

/** The first 16 of `bytes`, with this version and the RFC variant. */
export function stamp(bytes: Uint8Array, version: Version): Words {
  putId(readWords(bytes, 0));
  scratch.version = version;
  operations.stamp();
  return takeId();
}

export function withVersion(id: Words, version: Version): Words {
  putId(id);
  scratch.version = version;
  operations.withVersion();
  return takeId();
}

/** `variant` is a position in `VARIANTS`. */
export function withVariant(id: Words, variant: number): Words {
  putId(id);
  scratch.variant = variant;
  operations.withVariant();
  return takeId();
}

/** Repacks `id` as `version`, taking it for the other of 1 and 6 whatever it is. */
export function repackUnchecked(id: Words, version: 1 | 6): Words {
  putId(id);
  scratch.version = version;
  operations.repackUnchecked();
  return takeId();
}
