// Ids that need the clock or randomness. Arguments are checked by the caller.
import type { Instant } from '../types';
import { operations } from './addon';
import { orThrow, textOrThrow } from './fault';
import {
  ID,
  numbers,
  POOL_END,
  POOL_START,
  putIdentity,
  putPrincipal,
  putTime,
  type Slot,
  takeBytes,
  takeTime,
} from './scratch';

const pool = { next: POOL_END };
const reseedListeners: (() => void)[] = [];

/** One native call makes 256 of these. */
export function newV4(): Slot {
  let slot = pool.next;
  if (slot === POOL_END) {
    orThrow(operations.fillPool());
    slot = POOL_START;
  }
  pool.next = slot + 16;
  return slot as Slot;
}

/**
 * Drops this thread's pooled randomness and pooled ids, and gives the default generator a new
 * random node and clock sequence. Call it in each thread after a VM snapshot is restored: clones
 * of one snapshot would otherwise make the same ids.
 *
 * @example
 * process.on('SIGUSR2', reseed);
 */
export function reseed(): void {
  pool.next = POOL_END;
  operations.reseed();
  for (const listener of reseedListeners) listener();
}

/** For other modules that keep randomness. */
export function onReseed(listener: () => void): void {
  reseedListeners.push(listener);
}

/** Ten hyphenated version 4 ids, end to end. */
export function newV4Texts(): string {
  return textOrThrow(operations.v4Texts());
}

export function randomBytes(): Uint8Array {
  orThrow(operations.randomBytes());
  return takeBytes(16);
}

export function now(): Instant {
  operations.now();
  return takeTime();
}

export function nowGregorian(version: 1 | 6, node: Uint8Array | undefined): Slot {
  numbers[0] = version;
  putIdentity(node, undefined);
  orThrow(operations.nowGregorian());
  return ID;
}

export function nowV2(domain: number, localId: number): Slot {
  putPrincipal(domain, localId);
  orThrow(operations.nowV2());
  return ID;
}

export function nowV7(): Slot {
  orThrow(operations.nowV7());
  return ID;
}

export function newGregorian(
  version: 1 | 6,
  time: Instant,
  node: Uint8Array | undefined,
  clockSequence: number | undefined,
): Slot {
  numbers[0] = version;
  putTime(time);
  putIdentity(node, clockSequence);
  orThrow(operations.newGregorian());
  return ID;
}

export function newV7(time: Instant): Slot {
  putTime(time);
  orThrow(operations.newV7());
  return ID;
}
