import type { CoreGenerator, Request } from '../boundary/core-generator';
import { now as systemTime } from '../boundary/generate';
import { isPromise } from '../support/check';
import { messageOf, UuidError } from '../support/error';
import { type Uuid, uuidOf, wordsOf } from '../value/uuid';
import type { MaxAhead } from './max-ahead';
import { decodeState, END_OF_TIME, encodeState, NO_STATE, type State } from './state';
import { nameOf, StateConflict, type StateStore } from './store';

/** How far past the clock time is reserved. A restart can put ids this far ahead of it. */
const WINDOW_MILLIS = 1000;
/** Each conflict means that another writer has succeeded. */
const MAX_CONFLICTS = 1000;

/**
 * Gives out an id only once the store says that its time is taken.
 *
 * The store holds one mark. A generator owns the time from the mark that it found to the mark that
 * it saved, so neither a later run nor a live neighbour can use that time. The mark falls only when
 * the count of restarts beside it rises, and each count has ids of its own.
 */
export class Reservation {
  /** Ids from here on need a new reservation. */
  private until = NO_STATE.reservedUntil;
  /** What this generator last saved, which still binds it if the store has lost that. */
  private saved: State = NO_STATE;
  private readonly windowMillis: number;
  /**
   * What is reserved past the ids while they are ahead of the clock. It starts small, so that
   * restarts and neighbours do not push them further ahead, and doubles, so that saving stays rare.
   */
  private stepMillis = 1;
  private isInStore = false;

  constructor(
    private readonly store: StateStore,
    private readonly core: CoreGenerator,
    private readonly maxAhead: MaxAhead | undefined,
  ) {
    // A reservation must not pass for a wrong clock with whoever comes next.
    const room = Math.floor((maxAhead?.millis ?? Number.POSITIVE_INFINITY) / 2);
    this.windowMillis = Math.max(1, Math.min(WINDOW_MILLIS, room));
    this.catchUp();
  }

  /** With `maxAheadMillis`, `request` has its time. */
  make(request: Request): Uuid {
    if (request.version === 2) return this.makeV2(request);
    const { core } = this;
    // The store has to count a restart before any id is made under it.
    if (this.maxAhead?.isRestartDue(request)) return this.extend(undefined, request);
    const id = uuidOf(core.make(request));
    return core.latestMillis < this.until ? id : this.extend(id, request);
  }

  private extend(candidate: Uuid | undefined, request: Request): Uuid {
    const now = request.now ?? systemTime();
    if (now.millis >= this.until) this.stepMillis = 1;
    const timed = { ...request, now };
    let id = candidate;
    this.saved = this.update((state, wasOvertaken) => {
      // If only a neighbour's clock was wrong, these keep our order; if only ours, theirs.
      if (this.maxAhead?.restartIfDue(timed, state.reservedUntil, this.saved.reservedUntil)) {
        // Until the new count is saved, no time is this generator's.
        this.until = NO_STATE.reservedUntil;
        this.stepMillis = 1;
        id = undefined;
      }
      if (id === undefined || wasOvertaken) id = uuidOf(this.core.make(timed));
      const wanted = Math.max(
        now.millis + this.windowMillis,
        this.core.latestMillis + this.stepMillis,
      );
      const restarts = this.core.restarts();
      return { ...state, reservedUntil: Math.min(wanted, END_OF_TIME), restarts };
    });
    this.until = this.saved.reservedUntil;
    this.stepMillis = Math.min(this.stepMillis * 2, this.windowMillis);
    return id as Uuid;
  }

  /** Version 2 has too few ids to give any up, so each is saved. */
  private makeV2(request: Request): Uuid {
    let unsaved: Uuid | undefined;
    const change = (state: State): State => {
      for (const earlier of state.lastV2) this.core.skipPastV2(wordsOf(earlier));
      const id = uuidOf(this.core.make(request));
      unsaved = id;
      return {
        reservedUntil: Math.max(state.reservedUntil, this.until),
        restarts: this.core.restarts(),
        lastV2: [id, ...state.lastV2.filter((earlier) => isStillNeeded(earlier, id))],
      };
    };
    const undo = (): void => this.core.takeBackV2(wordsOf(unsaved as Uuid));
    return this.update(change, undo).lastV2[0] as Uuid;
  }

  /** Loads, changes and saves the state, again if another writer comes between. */
  private update(change: (state: State, wasOvertaken: boolean) => State, undo?: () => void): State {
    for (let conflicts = 0; ; conflicts++) {
      const [until, restarts] = [this.until, this.core.restarts()];
      const found = this.catchUp();
      const state = change(found, this.until !== until || this.core.restarts() !== restarts);
      try {
        this.callStore('save', () => this.store.save(encodeState(state)));
        return state;
      } catch (error) {
        undo?.();
        if (!(error instanceof StateConflict) || conflicts === MAX_CONFLICTS) throw error;
      }
    }
  }

  /** Moves the generator past the time that the store says is taken. */
  private catchUp(): State {
    const saved = this.callStore('load', () => this.store.load());
    const state = decodeState(saved, nameOf(this.store));
    const restarts = Math.max(state.restarts, this.saved.restarts);
    if (restarts !== this.core.restarts()) {
      this.core.setRestarts(restarts);
      this.until = NO_STATE.reservedUntil;
    }
    const taken = Math.max(state.reservedUntil, this.saved.reservedUntil);
    if (taken > this.until) {
      this.core.skipTo(taken);
      this.until = taken;
    }
    return state;
  }

  private callStore(method: keyof StateStore, call: () => unknown): unknown {
    if (this.isInStore) throw new UuidError('ERR_UUID_STATE', 'a store must not use its generator');
    this.isInStore = true;
    try {
      const result = call();
      if (!isPromise(result)) return result;
      throw new Error('it must be synchronous, and returned a promise');
    } catch (cause) {
      if (cause instanceof UuidError && cause.code === 'ERR_UUID_STATE') throw cause;
      throw new UuidError('ERR_UUID_STATE', `store.${method} failed: ${messageOf(cause)}`, {
        cause,
      });
    } finally {
      this.isInStore = false;
    }
  }
}

function isStillNeeded(earlier: Uuid, id: Uuid): boolean {
  const isSamePeriod = earlier.getTimestamp()?.toMillis() === id.getTimestamp()?.toMillis();
  const isSameLocalId =
    earlier.getDomain() === id.getDomain() && earlier.getLocalId() === id.getLocalId();
  return isSamePeriod && !isSameLocalId;
}
