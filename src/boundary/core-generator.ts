// A generator in the core, with state of its own. See `crate/src/boundary/core_generator.rs`.

import { At, RANDOM_SOURCES } from '../host/generated';
import { orUndefined } from '../support/runtime/node';
import type { Instant, Words } from '../support/types';
import {
  NO_BYTES,
  operations,
  putBytes,
  putId,
  putIdentity,
  putTime,
  scratch,
  takeBytes,
  takeId,
} from './core';
import { orThrow, textOrThrow } from './fault';

const SYSTEM_CLOCK: Instant = { millis: Number.NaN, ticks: 0 };

/** Where randomness comes from: one of these, or the seed of a stream. */
export type RandomSource = 'pooled' | 'system' | 'supplied' | Uint8Array;

export interface Identity {
  readonly node: Uint8Array;
  readonly clockSequence: number;
}

/** What an id is made from. Without `now` it is the system clock; `random` is for `'supplied'`. */
export interface Request {
  readonly version: 1 | 2 | 6 | 7;
  readonly now: Instant | undefined;
  readonly random: Uint8Array | undefined;
  readonly domain: number;
  readonly localId: number;
}

function free(handle: number): void {
  scratch.handle = handle;
  operations.generatorDrop();
}

/** Some edge runtimes have no finalisers, and Temporal forbids them. There a few hundred bytes stay. */
const finalisers = orUndefined(() => new FinalizationRegistry(free));

export class CoreGenerator {
  private readonly handle: number;
  /** No version 1, 6 or 7 id so far has a later time, in Unix milliseconds. */
  latestMillis = Number.NEGATIVE_INFINITY;

  constructor(source: RandomSource, { isPrecise = false, mayBeCloned = false } = {}) {
    const isSeed = typeof source !== 'string';
    if (isSeed) operations.keyOfSeed(source, NO_BYTES);
    scratch.randomSource = RANDOM_SOURCES.indexOf(isSeed ? 'seeded' : source);
    scratch.precise = isPrecise;
    scratch.mayBeCloned = mayBeCloned;
    operations.generatorCreate();
    this.handle = scratch.handle;
    finalisers?.register(this, this.handle);
  }

  /** Draws 16 bytes, and takes from them the parts that are not given. */
  identify(
    node: Uint8Array | undefined,
    clockSequence: number | undefined,
    random: Uint8Array | undefined,
  ): void {
    this.select(random);
    putIdentity(node, clockSequence);
    orThrow(operations.generatorIdentify());
  }

  /** Draws 16 bytes, and takes a node from them. */
  renewNode(random: Uint8Array | undefined): void {
    this.select(random);
    orThrow(operations.generatorRenewNode());
  }

  identity(): Identity {
    this.select();
    orThrow(operations.generatorIdentity());
    return { node: takeBytes(At.node, 6), clockSequence: scratch.clockSequence as number };
  }

  v4(random: Uint8Array | undefined): Words {
    this.select(random);
    orThrow(operations.generatorV4());
    return takeId();
  }

  make({ version, now, random, domain, localId }: Request): Words {
    this.select(random);
    putTime(now ?? SYSTEM_CLOCK);
    if (version === 7) {
      orThrow(operations.generatorV7());
    } else if (version === 2) {
      scratch.domain = domain;
      scratch.localId = localId;
      orThrow(operations.generatorV2());
    } else {
      scratch.version = version;
      orThrow(operations.generatorGregorian());
    }
    this.latestMillis = scratch.millis;
    return takeId();
  }

  /** An id as hyphenated text, in one call. Version 6 gets a random identity for each. */
  makeText(version: 1 | 6 | 7, millis: number): string {
    this.select();
    putTime({ millis, ticks: 0 });
    scratch.version = version;
    if (version !== 7) return textOrThrow(operations.generatorGregorianText());
    const text = textOrThrow(operations.generatorV7Text());
    this.latestMillis = scratch.millis;
    return text;
  }

  /** No later version 1, 6 or 7 id has an earlier time. */
  skipTo(millis: number): void {
    this.select();
    putTime({ millis, ticks: 0 });
    operations.generatorSkipTo();
    this.latestMillis = Math.max(this.latestMillis, millis);
  }

  /** How often it, or another generator of its store, has started again from the clock. */
  restarts(): number {
    this.select();
    operations.generatorRestarts();
    return scratch.restarts;
  }

  /** Each count has a clock sequence, and counters, of its own. */
  setRestarts(restarts: number): void {
    this.select();
    scratch.restarts = restarts;
    operations.generatorSetRestarts();
  }

  /** Versions 1, 6 and 7 start again from the clock, under the next count. */
  restart(): void {
    this.select();
    operations.generatorRestart();
    this.latestMillis = Number.NEGATIVE_INFINITY;
  }

  /** Counts this version 2 id, and those before it, as made. */
  skipPastV2(id: Words): void {
    putId(id);
    this.select();
    operations.generatorSkipPastV2();
  }

  /** Goes on from this copy's last id of `nowV7Text`, which is later than any of its own. */
  skipPastV7(): void {
    this.select();
    operations.generatorSkipPastV7();
  }

  /** Counts the last version 2 id, which nobody was given, as not made. */
  takeBackV2(id: Words): void {
    putId(id);
    this.select();
    operations.generatorTakeBackV2();
  }

  private select(random?: Uint8Array): void {
    scratch.handle = this.handle;
    if (random !== undefined) putBytes(At.random, random, 0, 16);
  }
}
