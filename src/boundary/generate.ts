// Ids that need the clock or randomness. Arguments are checked by the caller.

import { At } from '../host/generated';
import { IS_POOLED } from '../support/runtime/pooling';
import type { Instant, Words } from '../support/types';
import { operations, putIdentity, putTime, scratch, takeBytes, takeId, takeTime } from './core';
import { orThrow, textOrThrow } from './fault';
import { POOL_END, pools, reseedIfRestored } from './reseed';
import { hyphenated } from './text';

/** One call to the core makes 256 of these. */
export function newV4(): Words {
  reseedIfRestored();
  let at = pools.nextId;
  if (at === POOL_END) at = refill();
  else pools.nextId = at + 16;
  return takeId(at);
}

/** Returns the place of the first new id. Without pools it is the only one. */
function refill(): number {
  orThrow(IS_POOLED ? operations.fillPool() : operations.newV4());
  if (!IS_POOLED) return At.id;
  pools.nextId = At.pool + 16;
  return At.pool;
}

/** One call makes ten, end to end. Cutting a string costs a third of making one. */
export function newV4Text(): string {
  reseedIfRestored();
  let start = pools.nextText;
  if (start === pools.texts.length) {
    if (!IS_POOLED) return hyphenated(newV4());
    pools.texts = textOrThrow(operations.v4Texts());
    start = 0;
  }
  pools.nextText = start + 36;
  return pools.texts.slice(start, start + 36);
}

export function randomBytes(): Uint8Array {
  reseedIfRestored();
  orThrow(operations.randomBytes());
  return takeBytes(At.random, 16);
}

export function now(): Instant {
  operations.now();
  return takeTime();
}

export function nowGregorian(version: 1 | 6, node: Uint8Array | undefined): Words {
  reseedIfRestored();
  scratch.version = version;
  putIdentity(node, undefined);
  orThrow(operations.nowGregorian());
  return takeId();
}

export function nowV2(domain: number, localId: number): Words {
  reseedIfRestored();
  scratch.domain = domain;
  scratch.localId = localId;
  orThrow(operations.nowV2());
  return takeId();
}

export function nowV7(): Words {
  reseedIfRestored();
  orThrow(operations.nowV7());
  return takeId();
}

/** As `nowV7`, in one call. `millis` is a reading of the system clock, if the caller has one. */
export function nowV7Text(millis = Number.NaN): string {
  reseedIfRestored();
  putTime({ millis, ticks: 0 });
  return textOrThrow(operations.v7Text());
}

export function newGregorian(
  version: 1 | 6,
  time: Instant,
  node: Uint8Array | undefined,
  clockSequence: number | undefined,
): Words {
  reseedIfRestored();
  scratch.version = version;
  putTime(time);
  putIdentity(node, clockSequence);
  orThrow(operations.newGregorian());
  return takeId();
}

export function newV7(time: Instant): Words {
  reseedIfRestored();
  putTime(time);
  orThrow(operations.newV7());
  return takeId();
}
