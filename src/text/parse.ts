// Parsing one id: options, the choice of reader, and errors.
import { bufferOver, isUint8Array, lengthOf } from '../bytes';
import { checkChoice, checkFlag, checkOffset, checkOptions } from '../check';
import { quote, UuidError, wrongCharacter, wrongType } from '../error';
import { readDigits } from '../native/hex';
import { checkStrict, strictError } from '../native/inspect';
import { ID, type Slot } from '../native/scratch';
import { FORMATS, type Format, type ParseOptions, VERSIONS, type Version } from '../types';
import { type Refusal, readExact, wrongLength } from './exact';
import { TEMPLATES } from './forms';
import { MAX_LENIENT_LENGTH, readLenient } from './lenient';

/** `ParseOptions`, checked and read once. */
export interface Rules {
  readonly format: Format | undefined;
  readonly lenient: boolean;
  readonly strict: boolean;
  readonly version: Version | undefined;
}

export function rulesOf(options: ParseOptions | undefined): Rules {
  const { format, lenient, strict, version } = checkOptions(options);
  return {
    format: format === undefined ? undefined : checkChoice(format, 'format', FORMATS),
    lenient: checkFlag(lenient, 'lenient'),
    strict: checkFlag(strict, 'strict') || version !== undefined,
    version: version === undefined ? undefined : checkChoice(version, 'version', VERSIONS),
  };
}

function isUsualCase(text: unknown, options: ParseOptions | undefined): text is string {
  return options === undefined && typeof text === 'string' && text.length === 36;
}

export function parse(text: unknown, options?: ParseOptions): Slot {
  if (isUsualCase(text, options) && readDigits(text)) return ID;
  return parseBy(rulesOf(options), text);
}

export function tryParse(input: unknown, options?: ParseOptions): Slot | undefined {
  if (isUsualCase(input, options)) return readDigits(input) ? ID : undefined;
  const rules = rulesOf(options);
  const text = isUint8Array(input) && isReadable(input) ? textOf(input, rules) : input;
  if (typeof text !== 'string' || read(text, rules) !== undefined) return undefined;
  return rules.strict && checkStrict(rules.version) !== undefined ? undefined : ID;
}

export function parseBy(rules: Rules, input: unknown): Slot {
  if (isUint8Array(input) && !isReadable(input)) {
    throw refusalError(badLength(lengthOf(input), rules), 'the bytes');
  }
  const text = isUint8Array(input) ? textOf(input, rules) : input;
  if (typeof text !== 'string') throw wrongType('text', 'a string or a Uint8Array', input);
  const refusal = read(text, rules);
  if (refusal !== undefined) throw explain(refusal, text, input, rules);
  const fault = rules.strict ? checkStrict(rules.version) : undefined;
  if (fault !== undefined) throw strictError(fault, rules.version, quote(text));
  return ID;
}

/** Reads one id of a known format from the middle of longer text. */
export function decode(source: unknown, offset: unknown, format: unknown): Slot {
  const only = checkChoice(format, 'format', FORMATS);
  const size = TEMPLATES[only].length;
  const isText = typeof source === 'string';
  if (!isText && !isUint8Array(source))
    throw wrongType('source', 'a string or a Uint8Array', source);
  const start = checkOffset(offset, size, isText ? source.length : lengthOf(source), 'source');
  const text = isText
    ? source.slice(start, start + size)
    : bufferOver(source, 'source').toString('latin1', start, start + size);
  const refusal = readExact(text, 0, size, only);
  if (refusal !== undefined) throw refusalError(refusal, quote(text), text, (at) => start + at);
  return ID;
}

/** Other bytes cannot be an id, so they are not even decoded. */
function isReadable(bytes: Uint8Array): boolean {
  return lengthOf(bytes) > 0 && lengthOf(bytes) <= MAX_LENIENT_LENGTH;
}

/** Only lenient text has characters beyond ASCII: a byte-order mark, say, or curly quotes. */
function textOf(bytes: Uint8Array, rules: Rules): string {
  return bufferOver(bytes, 'text').toString(rules.lenient ? 'utf8' : 'latin1');
}

function read(text: string, rules: Rules): Refusal | undefined {
  if (text.length > MAX_LENIENT_LENGTH) return badLength(text.length, rules);
  if (rules.lenient) return readLenient(text, rules.format);
  return readExact(text, 0, text.length, rules.format);
}

function badLength(found: number, rules: Rules): Refusal {
  if (!rules.lenient) return wrongLength(found, rules.format);
  return { expected: `32 to ${MAX_LENIENT_LENGTH} characters`, found };
}

function explain(refusal: Refusal, text: string, input: unknown, rules: Rules): UuidError {
  const wouldPass = !rules.lenient && read(text, { ...rules, lenient: true }) === undefined;
  const remedy = wouldPass ? '; parse it with { lenient: true }' : '';
  const wasUtf8 = rules.lenient && text !== input;
  const inInput = (at: number): number => (wasUtf8 ? Buffer.byteLength(text.slice(0, at)) : at);
  return refusalError(refusal, quote(text) + remedy, text, inInput);
}

/** `inInput` turns a position in `text` into one in the input as the caller gave it. */
function refusalError(
  refusal: Refusal,
  where: string,
  text = '',
  inInput = (at: number): number => at,
): UuidError {
  if ('found' in refusal) {
    const message = `expected a UUID of ${refusal.expected}, found ${refusal.found} in ${where}`;
    return new UuidError('ERR_UUID_LENGTH', message);
  }
  return wrongCharacter(text, refusal.index, refusal.expected, where, inInput(refusal.index));
}
