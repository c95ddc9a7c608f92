// The rule for ids in any text, as regular expressions. docs/command.md states it.
import fc from 'fast-check';
import { textsWithIds } from './texts';

const HEX = '[\\da-fA-F]';
const OTHER = '[^\\da-zA-Z]';
const ESCAPE = String.raw`(?<=%(?:25){0,3}${HEX}{2}|[#\\][0-3][0-7]{2}|\\[0abef]|=3D|[\\%]u${HEX}{4})`;

export const FOUND_HYPHENATED = new RegExp(
  `(?:(?<!(?:^|${OTHER})${HEX}+)|${ESCAPE})${HEX}{8}(?:-${HEX}{4}){3}-${HEX}{12}(?!${HEX}+(?:$|${OTHER}))`,
  'g',
);
export const FOUND_SIMPLE = new RegExp(
  String.raw`(?:(?<!${HEX})|${ESCAPE}|(?<=\\x${HEX}{2})(?=${HEX}{32}\\x))${HEX}{32}(?!${HEX})`,
  'g',
);

export const idsIn = (text, pattern = FOUND_HYPHENATED) =>
  (text.match(pattern) ?? []).map((id) => id.toLowerCase());

const glue = fc.constantFrom(
  ...'% %2F %252f %2G #012 #912 \\012 \\b \\c =3D =3E \\u0022 %u00E9 \\x22 cache back'.split(' '),
);
const id = fc
  .tuple(fc.uuid(), fc.boolean())
  .map(([text, isBare]) => (isBare ? text.replaceAll('-', '') : text));

/** `textsWithIds`, and ids among escapes and words. */
export const textsWithEscapes = fc.oneof(
  textsWithIds,
  fc
    .array(fc.oneof(glue, id, fc.constantFrom(' ', 'f')), { maxLength: 12 })
    .map((parts) => parts.join('')),
);
