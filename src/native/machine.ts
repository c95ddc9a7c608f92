// A native generator with state of its own. See `crate/src/node/generator.rs`.
import type { Instant, Words } from '../types';
import { addon } from './addon';
import { orThrow, type Status, textOrThrow } from './fault';
import {
  ID,
  memory,
  numbers,
  putId,
  putIdBytes,
  putIdentity,
  putPrincipal,
  putTime,
  type Slot,
  takeBytes,
  takeMillis,
} from './scratch';

const IDENTIFY = 16;
const SKIP_TO = 17;
const SKIP_PAST_V2 = 18;
const TAKE_BACK_V2 = 19;
const AS_TEXT = 1;
const NEW_IDENTITY = 2;
const SYSTEM_CLOCK: Instant = { millis: Number.NaN, ticks: 0 };

/** Where randomness comes from: one of these, or the key of a seeded stream. */
export type Source = 'pooled' | 'system' | 'supplied' | Uint8Array;

export interface Identity {
  readonly node: Uint8Array;
  readonly clockSequence: number;
}

/** What an id is made from. Without `now` it is the system clock; `random` is for `'supplied'`. */
export interface Request {
  readonly version: 1 | 2 | 4 | 6 | 7;
  readonly now: Instant | undefined;
  readonly random: Uint8Array | undefined;
  readonly domain: number;
  readonly localId: number;
}

export class Machine {
  private readonly obey: () => Status | string;
  /** No version 1, 6 or 7 id so far has a later time, in Unix milliseconds. */
  latestMillis = Number.NEGATIVE_INFINITY;

  constructor(source: Source) {
    this.obey =
      typeof source === 'string'
        ? addon.bindGenerator(memory, source, new Uint8Array(0))
        : addon.bindGenerator(memory, 'seeded', source);
  }

  /** Draws 16 bytes, and takes from them the parts that are not given. */
  identify(
    node: Uint8Array | undefined,
    clockSequence: number | undefined,
    random: Uint8Array | undefined,
  ): Identity {
    if (random !== undefined) putIdBytes(random, 0);
    putIdentity(node, clockSequence);
    this.run(IDENTIFY);
    return { node: takeBytes(6), clockSequence: numbers[1] as number };
  }

  make({ version, now, random, domain, localId }: Request): Slot {
    if (random !== undefined) putIdBytes(random, 0);
    putTime(now ?? SYSTEM_CLOCK);
    numbers[1] = 0;
    putPrincipal(domain, localId);
    this.run(version);
    this.latestMillis = takeMillis();
    return ID;
  }

  /** An id as hyphenated text, in one call. A version 6 id gets a random identity of its own. */
  makeText(version: 1 | 6 | 7, millis: number): string {
    putTime({ millis, ticks: 0 });
    numbers[0] = version;
    numbers[1] = version === 6 ? AS_TEXT | NEW_IDENTITY : AS_TEXT;
    return textOrThrow(this.obey());
  }

  /** No later version 1, 6 or 7 id has an earlier time. */
  skipTo(millis: number): void {
    putTime({ millis, ticks: 0 });
    this.run(SKIP_TO);
  }

  /** Counts this version 2 id, and those before it, as made. */
  skipPastV2(id: Words): void {
    putId(id);
    this.run(SKIP_PAST_V2);
  }

  /** Counts the last version 2 id, which nobody was given, as not made. */
  takeBackV2(id: Words): void {
    putId(id);
    this.run(TAKE_BACK_V2);
  }

  private run(command: number): void {
    numbers[0] = command;
    orThrow(this.obey() as Status);
  }
}
