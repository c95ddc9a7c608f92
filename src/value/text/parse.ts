// Parsing one id: options, the choice of reader, and errors.

import { strictError, strictFault } from '../../boundary/inspect';
import { isIdString, parseBytes, parseString } from '../../boundary/text';
import { FORMATS } from '../../host/generated';
import { isUint8Array, lengthOf, viewOf } from '../../support/bytes';
import { checkChoice, checkFlag, checkOffset, checkOptions } from '../../support/check';
import { quote, UuidError, wrongCharacter, wrongType } from '../../support/error';
import { latin1Text, utf8Bytes, utf8Text } from '../../support/runtime/buffer';
import {
  type Format,
  type ParseOptions,
  VERSIONS,
  type Version,
  type Words,
} from '../../support/types';
import { firstWrongCharacter, isRefusal, type Refusal, readExact, wrongLength } from './exact';
import { MAX_LENIENT_LENGTH, readLenient } from './lenient';
import { formatOfLength, TEMPLATES } from './templates';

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

/** Without options, text in any format needs nothing but the core. */
function readPlain(text: unknown): Words | undefined {
  if (typeof text === 'string') return formatOfLength(text.length) && parseString(text);
  if (!isUint8Array(text)) return undefined;
  const length = lengthOf(text);
  return formatOfLength(length) && parseBytes(text, 0, length);
}

export function parse(text: unknown, options?: ParseOptions): Words {
  return (options === undefined ? readPlain(text) : undefined) ?? parseBy(rulesOf(options), text);
}

export function isValid(text: unknown, options?: ParseOptions): boolean {
  const isUsual = options === undefined && typeof text === 'string' && text.length === 36;
  return isUsual ? isIdString(text) : tryParse(text, options) !== undefined;
}

export function tryParse(input: unknown, options?: ParseOptions): Words | undefined {
  if (options === undefined) return readPlain(input);
  const rules = rulesOf(options);
  const text = isUint8Array(input) && isReadable(input) ? textOf(input, rules) : input;
  const id = typeof text === 'string' ? read(text, rules) : undefined;
  return id === undefined || isRefusal(id) || isTooLoose(id, rules) ? undefined : id;
}

export function parseBy(rules: Rules, input: unknown): Words {
  if (isUint8Array(input) && !isReadable(input)) {
    throw refusalError(badLength(lengthOf(input), rules), 'the bytes');
  }
  const text = isUint8Array(input) ? textOf(input, rules) : input;
  if (typeof text !== 'string') throw wrongType('text', 'a string or a Uint8Array', input);
  const id = read(text, rules);
  if (isRefusal(id)) throw explain(id, text, input, rules);
  if (isTooLoose(id, rules)) throw strictError(id, rules.version, quote(text));
  return id;
}

export function isTooLoose(id: Words, rules: Rules): boolean {
  return rules.strict && strictFault(id, rules.version) !== undefined;
}

/** Reads one id of a known format from the middle of longer text. */
export function decode(source: unknown, offset: unknown, format: unknown): Words {
  const only = format === 'hyphenated' ? format : checkChoice(format, 'format', FORMATS);
  const size = TEMPLATES[only].length;
  if (typeof source === 'string') {
    const start = checkOffset(offset, size, source.length, 'source');
    const text = source.slice(start, start + size);
    return parseString(text) ?? refuseAt(start, text, only);
  }
  if (!isUint8Array(source)) throw wrongType('source', 'a string or a Uint8Array', source);
  const start = checkOffset(offset, size, lengthOf(source), 'source');
  return (
    parseBytes(source, start, size) ??
    refuseAt(start, latin1Text(viewOf(source, 'source').subarray(start, start + size)), only)
  );
}

function refuseAt(start: number, text: string, format: Format): never {
  throw refusalError(firstWrongCharacter(text, 0, format), quote(text), text, (at) => start + at);
}

/** Other bytes cannot be an id, so they are not even decoded. */
function isReadable(bytes: Uint8Array): boolean {
  return lengthOf(bytes) > 0 && lengthOf(bytes) <= MAX_LENIENT_LENGTH;
}

/** Only lenient text has characters beyond ASCII: a byte-order mark, say, or curly quotes. */
function textOf(bytes: Uint8Array, rules: Rules): string {
  return (rules.lenient ? utf8Text : latin1Text)(viewOf(bytes, 'text'));
}

function read(text: string, rules: Rules): Words | Refusal {
  if (text.length > MAX_LENIENT_LENGTH) return badLength(text.length, rules);
  if (rules.lenient) return readLenient(text, rules.format);
  return readExact(text, 0, text.length, rules.format);
}

function badLength(found: number, rules: Rules): Refusal {
  if (!rules.lenient) return wrongLength(found, rules.format);
  return { expected: `32 to ${MAX_LENIENT_LENGTH} characters`, found };
}

function explain(refusal: Refusal, text: string, input: unknown, rules: Rules): UuidError {
  const wouldPass = !rules.lenient && !isRefusal(read(text, { ...rules, lenient: true }));
  const remedy = wouldPass ? '; parse it with { lenient: true }' : '';
  const wasUtf8 = rules.lenient && text !== input;
  const inInput = (at: number): number => (wasUtf8 ? utf8Bytes(text.slice(0, at)).length : at);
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
