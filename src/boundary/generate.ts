// Ids that need the clock or randomness. Arguments are checked by the caller.
import type { Instant, Words } from '../types';
import { operations, putIdentity, putTime, scratch, takeBytes, takeId, takeTime } from './core';
import { orThrow, textOrThrow } from './fault';
import { At, Size } from './generated';

const POOL_END = At.pool + Size.pool;
const pool: { next: number } = { next: POOL_END };
const reseedListeners: (() => void)[] = [];

/** One call to the core makes 256 of these. */
export function newV4(): Words {
  let at = pool.next;
  if (at === POOL_END) {
    orThrow(operations.fillPool());
    at = At.pool;
  }
  pool.next = at + 16;
  return takeId(at);
}

/**
 * Drops this thread's pooled randomness and pooled ids, moves version 7's counters on at random,
 * and gives the built-in generator a new node and clock sequence. Call it in each thread after a VM snapshot is restored: clones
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
  return takeBytes(At.random, 16);
}

export function now(): Instant {
  operations.now();
  return takeTime();
}

export function nowGregorian(version: 1 | 6, node: Uint8Array | undefined): Words {
  scratch.version = version;
  putIdentity(node, undefined);
  orThrow(operations.nowGregorian());
  return takeId();
}

export function nowV2(domain: number, localId: number): Words {
  scratch.domain = domain;
  scratch.localId = localId;
  orThrow(operations.nowV2());
  return takeId();
}

export function nowV7(): Words {
  orThrow(operations.nowV7());
  return takeId();
}

export function newGregorian(
  version: 1 | 6,
  time: Instant,
  node: Uint8Array | undefined,
  clockSequence: number | undefined,
): Words {
  scratch.version = version;
  putTime(time);
  putIdentity(node, clockSequence);
  orThrow(operations.newGregorian());
  return takeId();
}

export function newV7(time: Instant): Words {
  putTime(time);
  orThrow(operations.newV7());
  return takeId();
}
