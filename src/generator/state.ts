// The saved state, as docs/generators.md describes it. Every release reads every earlier version.
import { MAX_U32 } from '../support/check';
import { describe, UuidError } from '../support/error';
import { GREGORIAN_TIMES, V7_TIMES } from '../value/timestamp';
import { Uuid } from '../value/uuid';

const FORMAT = 'uuidsmith-state';
/** Just past the last millisecond of any version. */
export const END_OF_TIME = V7_TIMES.last.millis + 1;

export interface State {
  /** In Unix milliseconds. Every version 1, 6 and 7 id so far has an earlier time. */
  readonly reservedUntil: number;
  /** The last version 2 id of each domain and local id, in the latest period that has one. */
  readonly lastV2: readonly Uuid[];
  /** How often a generator has started again from the clock. `reservedUntil` is for the ids since. */
  readonly restarts: number;
}

export const NO_STATE: State = {
  reservedUntil: GREGORIAN_TIMES.firstMillis,
  lastV2: [],
  restarts: 0,
};

/** One changed digit would still be valid JSON, and could hand out a time twice. */
function checksumOf({ reservedUntil, lastV2, restarts }: State): string {
  const parts = [reservedUntil, ...lastV2, ...(restarts > 0 ? [restarts] : [])];
  return Uuid.newV5(Uuid.nil(), parts.join(' ')).toString();
}

/** Version 1 for as long as that can hold the state, so that earlier releases can share it. */
export function encodeState(state: State): string {
  const { reservedUntil, lastV2, restarts } = state;
  const version = restarts > 0 ? 2 : 1;
  const fields = {
    format: FORMAT,
    version,
    reservedUntil,
    lastV2,
    restarts: restarts || undefined,
    checksum: checksumOf(state),
  };
  return `${JSON.stringify(fields)}\n`;
}

/** `name` is what to call `text` in a message. */
export function decodeState(text: unknown, name: string): State {
  const state = text === undefined || text === null ? NO_STATE : stateOrProblem(text);
  if (typeof state !== 'string') return state;
  const remedy = 'Restore it, or remove it once the clock is past every id made with it';
  throw new UuidError('ERR_UUID_STATE', `${name} ${state}. ${remedy}.`);
}

function stateOrProblem(text: unknown): State | string {
  if (typeof text !== 'string') return `is ${describe(text)}, not a string`;
  let fields: Record<string, unknown>;
  try {
    // `trim` also takes off the byte-order mark that an editor may add.
    fields = Object(JSON.parse(text.trim()));
  } catch {
    return 'is damaged: it is not JSON';
  }
  const { format, version, reservedUntil, lastV2, checksum } = fields;
  if (format !== FORMAT) return `is not of the format "${FORMAT}"`;
  if (version !== 1 && version !== 2) {
    return `has version ${describe(version)}, and this release reads versions 1 and 2`;
  }
  const restarts = version === 1 ? 0 : fields.restarts;
  if (!isBetween(restarts, version - 1, MAX_U32))
    return 'is damaged: version 2 needs a count of restarts';
  if (!isBetween(reservedUntil, NO_STATE.reservedUntil, END_OF_TIME))
    return 'is damaged: reservedUntil is not a time';
  if (!isV2List(lastV2)) return 'is damaged: lastV2 is not a list of version 2 ids';
  const state = { reservedUntil, lastV2: lastV2.map((id) => Uuid.parse(id)), restarts };
  return checksum === checksumOf(state) ? state : 'is damaged: its checksum does not match';
}

function isBetween(value: unknown, min: number, max: number): value is number {
  return typeof value === 'number' && Number.isInteger(value) && value >= min && value <= max;
}

function isV2List(value: unknown): value is string[] {
  return Array.isArray(value) && value.every((id) => Uuid.isValid(id, { version: 2 }));
}
