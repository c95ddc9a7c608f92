/** The causes that a {@link UuidError} tells apart. */
export type UuidErrorCode =
  | 'ERR_UUID_LENGTH'
  | 'ERR_UUID_FORMAT'
  | 'ERR_UUID_NIL'
  | 'ERR_UUID_VARIANT'
  | 'ERR_UUID_VERSION'
  | 'ERR_UUID_EXHAUSTED'
  | 'ERR_UUID_STATE'
  | 'ERR_UUID_BINARY';

interface Details {
  index?: number | undefined;
  line?: number | undefined;
  cause?: unknown;
}

/**
 * Bad data, or a generator that cannot go on. A mistake in a call is a `TypeError` or a
 * `RangeError` instead.
 *
 * @example
 * try {
 *   Uuid.parse('67e55044-10b1-426f-9247-bb680e5fe0cz');
 * } catch (error) {
 *   if (error instanceof UuidError) console.log(error.code, error.index); // ERR_UUID_FORMAT 35
 * }
 */
export class UuidError extends Error {
  /** The cause, for programs. Messages may change between releases; codes do not. */
  readonly code: UuidErrorCode;
  /** For `ERR_UUID_FORMAT`: where the wrong character is, from 0. In bulk, within its line. */
  declare readonly index?: number;
  /** For bulk parsing: the line, from 1. */
  declare readonly line?: number;

  constructor(code: UuidErrorCode, message: string, { index, line, cause }: Details = {}) {
    super(message, cause === undefined ? undefined : { cause });
    this.code = code;
    if (index !== undefined) this.index = index;
    if (line !== undefined) this.line = line;
  }
}
Object.defineProperty(UuidError.prototype, 'name', {
  value: 'UuidError',
  writable: true,
  configurable: true,
});

const MAX_QUOTED = 64;
/** Slicing a longer string could first make V8 flatten all of it. */
const MAX_SLICED = 65_536;

/** Users' text for a message: short, in quotes, and in printable ASCII, so it cannot forge a log. */
export function quote(text: string): string {
  if (text.length > MAX_SLICED) return 'text too long to show';
  const escaped = JSON.stringify(text.slice(0, MAX_QUOTED)).replace(
    /[^ -~]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return text.length > MAX_QUOTED ? `${escaped}...` : escaped;
}

/** Names a value in a message without running any of its code. */
export function describe(value: unknown): string {
  switch (typeof value) {
    case 'string':
      return quote(value);
    case 'bigint':
      return BigInt.asIntN(200, value) === value ? `${value}n` : 'a huge bigint';
    case 'object':
      return value === null ? 'null' : 'an object';
    case 'function':
    case 'symbol':
      return `a ${typeof value}`;
    default:
      return String(value);
  }
}

export function wrongType(name: string, expected: string, value: unknown): TypeError {
  return new TypeError(`${name} must be ${expected}, got ${describe(value)}`);
}

export function outOfRange(name: string, expected: string, value: unknown): RangeError {
  return new RangeError(`${name} must be ${expected}, got ${describe(value)}`);
}

/** The character at `at` of `text`, which is at `index` of the input, is not as `expected`. */
export function wrongCharacter(
  text: string,
  at: number,
  expected: string,
  where = quote(text),
  index = at,
): UuidError {
  const found = quote(text.charAt(at));
  const message = `expected ${expected} at index ${index}, found ${found} in ${where}`;
  return new UuidError('ERR_UUID_FORMAT', message, { index });
}

/** The same error, saying which argument or line it is about. Any other error is thrown on. */
export function located(error: unknown, place: string, line?: number): UuidError {
  if (!(error instanceof UuidError)) throw error;
  return new UuidError(error.code, `${place}: ${error.message}`, { index: error.index, line });
}

export function messageOf(error: unknown): string {
  const message = (error as Error | undefined)?.message;
  return typeof message === 'string' ? message : describe(error);
}
