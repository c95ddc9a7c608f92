// The forms that `convert` reads and writes: text formats, encodings, and layouts as hex digits.
import { UuidArray } from '../collections/array';
import { grammarOf, type LineGrammar } from '../collections/lines';
import * as encodings from '../interop/encodings';
import { unquoted } from '../text/lenient';
import { rulesOf } from '../text/parse';
import { FORMATS, LAYOUTS } from '../types';
import { Uuid, wordsOf } from '../uuid';
import { choose, UsageError } from './usage';

type Writer = (ids: UuidArray) => string | Uint8Array;

const CODECS = {
  base64url: { encode: encodings.toBase64Url, decode: encodings.fromBase64Url },
  base32: { encode: encodings.toBase32, decode: encodings.fromBase32 },
  base58: { encode: encodings.toBase58, decode: encodings.fromBase58 },
};
const FORMS = [...FORMATS, ...(Object.keys(CODECS) as (keyof typeof CODECS)[]), ...LAYOUTS];
const SHORTEST_ENCODING = 22;

function isAmong<T extends string>(choices: readonly T[], form: string): form is T {
  return choices.includes(form as T);
}

function grammarBy(read: (line: string) => Uuid): LineGrammar {
  return {
    clean: undefined,
    shortest: SHORTEST_ENCODING,
    read: (line) => wordsOf(read(line)),
  };
}

export function readerOf(flag: string | undefined): LineGrammar {
  const form = flag === undefined ? undefined : choose(flag, '--from', FORMS);
  if (form === undefined || isAmong(FORMATS, form)) {
    return grammarOf(rulesOf({ format: form, lenient: true }));
  }
  if (isAmong(LAYOUTS, form)) {
    return grammarBy((line) => Uuid.read(Uuid.parse(line, { lenient: true }).asBytes(), 0, form));
  }
  return grammarBy((line) => CODECS[form].decode(unquoted(line)));
}

export function writerOf(flag: string, upper: boolean): Writer {
  const form = choose(flag, '--to', FORMS);
  if (isAmong(FORMATS, form)) return (ids) => ids.toText({ format: form, upper });
  if (isAmong(LAYOUTS, form)) {
    return (ids) => {
      const stored = new Uint8Array(ids.length * 16);
      let offset = 0;
      for (const id of ids) offset = id.write(stored, offset, form);
      return UuidArray.view(stored).toText({ format: 'simple', upper });
    };
  }
  if (upper) throw new UsageError(`--upper is for hex digits, not for ${form}`);
  return (ids) => Array.from(ids, (id) => `${CODECS[form].encode(id)}\n`).join('');
}
