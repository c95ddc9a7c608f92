import { CoreGenerator, type Identity, type Request } from '../boundary/core-generator';
import { now as systemTime } from '../boundary/generate';
import { reseedIfRestored, reseeds } from '../boundary/reseed';
import {
  checkChoice,
  checkFlag,
  checkFunction,
  checkInteger,
  checkOptions,
  isCallback,
  MAX_CLOCK_SEQUENCE,
} from '../support/check';
import { IS_POOLED } from '../support/runtime/pooling';
import { type Bytes, DOMAINS, type Domain } from '../support/types';
import {
  givenNodeInCall,
  isDefaultGenerator,
  withDefaultGenerator,
} from '../value/default-generator';
import { localIdFor } from '../value/local-id';
import { checkTime, GREGORIAN_TIMES, type TimeLike, V7_TIMES } from '../value/timestamp';
import { type Uuid, uuidOf } from '../value/uuid';
import { MaxAhead } from './max-ahead';
import { nodeIdOf } from './node-id';
import { randomSourceOf } from './random-source';
import { Reservation } from './reservation';
import type { StateStore } from './store';
import { SuppliedRandom } from './supplied-random';

export interface UuidGeneratorOptions {
  /** In place of the system clock. It is called once for each time-based id. */
  clock?: (() => TimeLike) | undefined;
  /**
   * Fills the bytes, in place of the built-in generator: `crypto.randomFillSync`, say, for FIPS.
   * That one repeats in clones of a VM, and `reseed()` cannot reach it.
   */
  random?: ((bytes: Uint8Array) => void) | undefined;
  /**
   * For tests: the same random bits on every platform and in every release. Whoever knows the seed
   * knows the ids, so they are unfit for secrets.
   */
  seed?: bigint | number | Uint8Array | undefined;
  /**
   * With `false`, every draw reads the operating system: for VMs that are cloned. The default
   * follows `UUIDSMITH_POOL`.
   */
  pool?: boolean | undefined;
  /** 6 bytes, or a MAC address. By default it is random, with the multicast bit set. */
  node?: Bytes | 'mac' | { interface: string } | undefined;
  /** From 0 to 16383. By default it is random. */
  clockSequence?: number | undefined;
  /** Keeps versions 1, 2, 6 and 7 from repeating after a restart. */
  store?: StateStore | undefined;
  /**
   * Version 7 holds 12 bits of the millisecond's fraction, as PostgreSQL 18's does, so the ids of
   * all the processes of one machine sort in the order in which they were made.
   */
  additionalPrecision?: boolean | undefined;
  /**
   * When its last id is further ahead of the clock than this, as after one wrong reading, it starts
   * again from the clock. That gives up the order across this one step. By default it never does.
   */
  maxAheadMillis?: number | undefined;
}

/**
 * A generator with state of its own: nothing it does shifts the default generator or another
 * instance. Its callbacks may call the library. If one throws, the error reaches the caller and no
 * id is made.
 *
 * @example
 * const generator = new UuidGenerator({ clock: () => 1000, seed: 42 });
 * generator.v7().getTimestamp()?.toMillis(); // 1000
 */
export class UuidGenerator {
  readonly #core: CoreGenerator;
  readonly #clock: (() => unknown) | undefined;
  readonly #random: SuppliedRandom | undefined;
  readonly #maxAhead: MaxAhead | undefined;
  readonly #givenNode: Uint8Array | undefined;
  readonly #givenClockSequence: number | undefined;
  readonly #reservation: Reservation | undefined;
  /** When its node gives way to a new random one. */
  readonly #renewsNode: 'never' | 'after reseed' | 'for each id';
  /** The count of reseeds when the node was chosen. */
  #identifiedAt: number | undefined;

  constructor(options?: UuidGeneratorOptions) {
    const {
      clock,
      random,
      seed,
      pool,
      node,
      clockSequence,
      store,
      additionalPrecision,
      maxAheadMillis,
    } = checkOptions(options);
    const hasOwnSource = seed !== undefined || random !== undefined;
    const mayPool = checkFlag(pool, 'pool', IS_POOLED || hasOwnSource);
    if (node !== undefined || hasOwnSource) this.#renewsNode = 'never';
    else this.#renewsNode = IS_POOLED || mayPool ? 'after reseed' : 'for each id';
    this.#clock = clock === undefined ? undefined : checkFunction(clock, 'clock');
    this.#random =
      random === undefined
        ? undefined
        : new SuppliedRandom(checkFunction(random, 'random'), mayPool);
    this.#givenNode = node === undefined ? undefined : nodeIdOf(node);
    if (clockSequence !== undefined)
      checkInteger(clockSequence, 'clockSequence', 0, MAX_CLOCK_SEQUENCE);
    this.#givenClockSequence = clockSequence;
    if (maxAheadMillis !== undefined) {
      checkInteger(maxAheadMillis, 'maxAheadMillis', 0, Number.MAX_SAFE_INTEGER);
    }
    this.#core = new CoreGenerator(randomSourceOf(seed, random !== undefined, mayPool), {
      isPrecise: checkFlag(additionalPrecision, 'additionalPrecision'),
      mayBeCloned: !mayPool,
    });
    if (maxAheadMillis !== undefined) {
      const hasGivenNode = (): boolean => node !== undefined || givenNodeInCall.has(this);
      this.#maxAhead = new MaxAhead(maxAheadMillis, this.#core, hasGivenNode);
    }
    // Drawn now, so that reading `node` later does not shift the seeded stream.
    if (seed !== undefined) this.#identify();
    if (store !== undefined) {
      checkFunction(store?.load, 'store.load');
      checkFunction(store.save, 'store.save');
      this.#reservation = new Reservation(store, this.#core, this.#maxAhead);
    }
  }

  /**
   * A copy of the node in this generator's version 1, 2 and 6 ids. One that it chose changes after
   * `reseed()`. With `UUIDSMITH_POOL=off` it changes for each id, and this is the last one's.
   */
  get node(): Uint8Array {
    return this.#identity().node;
  }

  /** The clock sequence in this generator's version 1 and 6 ids. */
  get clockSequence(): number {
    return this.#identity().clockSequence;
  }

  /**
   * As `Uuid.nowV1`.
   * @example new UuidGenerator({ clockSequence: 5 }).v1().getClockSequence(); // 5
   */
  v1(): Uuid {
    return this.#timed(1);
  }

  /**
   * As `Uuid.nowV2`: 64 ids for a domain and id in each period, then `ERR_UUID_EXHAUSTED`.
   * @example new UuidGenerator().v2(Domain.Org, 9).getLocalId(); // 9
   */
  v2(domain: Domain, id?: number): Uuid;
  v2(domain: Domain, id?: number, array?: unknown): Uuid {
    const checked = checkChoice(domain, 'domain', DOMAINS);
    return this.#timed(2, checked, localIdFor(checked, isCallback(array) ? undefined : id));
  }

  /**
   * As `Uuid.newV4`.
   * @example new UuidGenerator({ seed: 1 }).v4().equals(new UuidGenerator({ seed: 1n }).v4()); // true
   */
  v4(): Uuid {
    reseedIfRestored();
    return uuidOf(this.#core.v4(this.#draw()));
  }

  /**
   * As `Uuid.nowV6`.
   * @example new UuidGenerator({ clock: () => -1000 }).v6().getTimestamp()?.toMillis(); // -1000
   */
  v6(): Uuid {
    return this.#timed(6);
  }

  /**
   * As `Uuid.nowV7`.
   * @example new UuidGenerator({ pool: false }).v7().getVersion(); // 7
   */
  v7(): Uuid {
    return this.#timed(7);
  }

  /** Users' callbacks all run before the state is touched, so they are free to throw or re-enter. */
  #timed(version: 1 | 2 | 6 | 7, domain = 0, localId = 0): Uuid {
    if (isDefaultGenerator(this))
      return withDefaultGenerator(() => this.#timed(version, domain, localId));
    reseedIfRestored();
    if (version !== 7) this.#identify(this.#renewsNode === 'for each id');
    const random = version === 7 ? this.#draw() : undefined;
    const clock = this.#clock;
    const given =
      clock && checkTime(clock(), 'clock()', version === 7 ? V7_TIMES : GREGORIAN_TIMES);
    const now = given ?? (this.#maxAhead && systemTime());
    const request: Request = { version, now, random, domain, localId };
    if (this.#reservation !== undefined) return this.#reservation.make(request);
    if (this.#maxAhead?.isRestartDue(request)) this.#maxAhead.restartIfDue(request);
    return uuidOf(this.#core.make(request));
  }

  #draw(): Uint8Array | undefined {
    const random = this.#random;
    return (
      random &&
      (isDefaultGenerator(this) ? withDefaultGenerator(() => random.draw()) : random.draw())
    );
  }

  #identity(): Identity {
    reseedIfRestored();
    this.#identify();
    return this.#core.identity();
  }

  #identify(mustRenew = false): void {
    if (this.#isIdentified() && !mustRenew) return;
    const isAllGiven = this.#givenNode !== undefined && this.#givenClockSequence !== undefined;
    const random = isAllGiven ? undefined : this.#draw();
    // The callback may have used this generator, and so have settled the identity.
    if (this.#identifiedAt === undefined) {
      this.#core.identify(this.#givenNode, this.#givenClockSequence, random);
    } else if (mustRenew || !this.#isIdentified()) {
      this.#core.renewNode(random);
    }
    this.#identifiedAt = reseeds.count;
  }

  #isIdentified(): boolean {
    const at = this.#identifiedAt;
    return at === reseeds.count || (at !== undefined && this.#renewsNode === 'never');
  }
}
