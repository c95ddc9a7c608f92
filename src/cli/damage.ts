// Telling a title from what is left of an id. In doubt it is an id, since that only costs an error.

const DATE_OR_TIME =
  /(?<![\da-f])(?:(?:19|20)\d\d([-/.])[01]?\d\1[0-3]?\dT?|[0-3]?\d([-/.])[0-3]?\d\2(?:19|20)\d\d|[0-2]?\d:[0-5]\d(?::[0-5]\d(?:\.\d{1,9})?)?)(?:(?<=T)|(?![\da-f]))/gi;
/** As in `orders_20241220_0930`. */
const DATE_IN_NAME = /(?<=[a-z][_ -])20\d\d[01]\d[0-3]\d(?:[_T-]?\d{4,6})?(?![\da-f])/gi;

const HEX_REMAINS = [
  // Nothing but digits, and not a word such as "added".
  /^(?:urn:uuid:|[0\\]x|[{(])?(?=.*\d|.{8})[\da-f][\da-f-]{3,}[.…})]*$/i,
  // Eight digits that are neither a number nor a word.
  /(?<![g-z])(?=[\da-f]{0,7}\d)(?=[\da-f]{0,7}[a-f])[\da-f]{8}/i,
  // Many digits, whatever came between them.
  /(?:[\da-f][^\da-f]?){16}|(?:[\da-f][^\da-f]{0,3}){28}/i,
  /[\da-f]{8}-[\da-f]{4}|\w{8}(?:-\w{4}){3}|urn:uuid:/i,
  // A sheet took it for a number or a formula, or had no room for it.
  /^[\d.,]+e[+-]?\d+$|^#(?:#+|[a-z/\d]+[!?]|n\/a)$/i,
  // Raw bytes, or their escapes.
  /[^\P{Cc}\t]|\\x[\da-f]{2}|\\[0-3][0-7]{2}/iu,
];

/** No short form has a header of one word that is about as long as its ids. */
const NEARLY = 3;
const MIN_SHORT_REMAINS = 6;
/** In a file of hex digits, only nearly all of an id in a short form stands out. */
const MIN_FOREIGN_REMAINS = 20;

/** As in `orderId`, `ORDER` or `base64url`, and unlike random characters. */
function readsAsWords(part: string): boolean {
  if (part.length <= 4 || /^\d{1,8}$/.test(part)) return true;
  const words = part.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z]{2})s?|[A-Z]/g) ?? [];
  const isWord = (word: string): boolean =>
    word.length > 1 && /[aeiouy]/i.test(word) && !/[^aeiouy]{5}/i.test(word);
  return /^[a-z]+\d*[a-z]*$/i.test(part) && words.every(isWord);
}

/** `width` is that of the short form in which ids are expected, if they are. */
export function couldBeId(cell: string, width: number | undefined): boolean {
  const text = cell.replace(DATE_OR_TIME, '(date)').replace(DATE_IN_NAME, '(date)');
  if (HEX_REMAINS.some((pattern) => pattern.test(text))) return true;
  const shortest = width === undefined ? MIN_FOREIGN_REMAINS : MIN_SHORT_REMAINS;
  return (text.match(/[\w+/=-]+/g) ?? []).some((run) => {
    const parts = run.split(/[_+/=-]/);
    if (width !== undefined && parts.some(({ length }) => length >= width - NEARLY)) return true;
    return run.length >= shortest && !parts.every(readsAsWords);
  });
}
