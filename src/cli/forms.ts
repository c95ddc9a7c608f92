// The forms that the command reads and writes: formats, layouts as hex digits, encodings, and time.
import type { Form } from '../boundary/files';
import { ALPHABETS } from '../interop/alphabets';
import { Codec } from '../interop/codec';
import { BASE32, BASE58, BASE64, BASE64URL } from '../interop/encodings';
import { TEMPLATES } from '../text/forms';
import { FORMATS, LAYOUTS, type Layout } from '../types';
import { choose, type Flags, UsageError } from './usage';

export interface NamedForm extends Form {
  readonly encoding?: Codec;
}

const CODECS = {
  base64: BASE64,
  base64url: BASE64URL,
  base32: BASE32,
  base58: BASE58,
  'base58-flickr': new Codec('base58-flickr', ALPHABETS.base58Flickr, 'padded'),
  base62: new Codec('base62', ALPHABETS.base62, 'padded'),
  base36: new Codec('base36', ALPHABETS.base36, 'padded'),
};
const FORMS = [...FORMATS, ...(Object.keys(CODECS) as (keyof typeof CODECS)[]), ...LAYOUTS];

/** No form is longer. */
export const LONGEST_LINE: number = TEMPLATES.urn.length + 1;

function isAmong<T extends string>(choices: readonly T[], name: string): name is T {
  return choices.includes(name as T);
}

function formNamed(name: (typeof FORMS)[number] | 'time'): NamedForm {
  if (name === 'time') return { kind: 'time' };
  if (isAmong(FORMATS, name)) return { kind: 'format', format: name };
  if (isAmong(LAYOUTS, name)) return { kind: 'layout', layout: name };
  return { kind: 'encoding', encoding: CODECS[name] };
}

export function sourceForm({ from }: Flags): NamedForm {
  return from === undefined ? { kind: 'format' } : formNamed(choose(from, '--from', FORMS));
}

export function targetForm({ to = 'hyphenated', upper = false }: Flags): Form {
  const form = formNamed(choose(to, '--to', [...FORMS, 'time']));
  if (upper && (form.kind === 'encoding' || form.kind === 'time')) {
    throw new UsageError(`--upper is for hex digits, not for ${to}`);
  }
  return { ...form, upper };
}

/** The layout of the 32 digits to look for in any text. Without one, ids are hyphenated. */
export function soughtLayout(flags: Flags): Layout | undefined {
  const { format, layout, encoding } = sourceForm(flags);
  if (encoding === undefined) return format === 'simple' ? 'rfc' : layout;
  throw new UsageError(
    `--from ${flags.from} is for one column of ids: in other text it cannot be told from words`,
  );
}
