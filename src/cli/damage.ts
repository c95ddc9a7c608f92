// Telling a title from what is left of an id. In doubt it is an id, since that only costs an error.

const YEAR_OR_MONTH = /^20\d\d(?:-[01]\d)?$/;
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

/** As in `orderId`, `ORDER`, `base64url` or `Q4`. */
const WORDS =
  /^(?:[A-Z]?[a-z]+(?:[A-Z][a-z]{2,})*(?:Ids?|(?:UU|GU)?IDs?|SQL)?(?:\d+(?:url)?)?|[A-Z]+(?:s|\d*)|\d{1,10}|[a-z]\d[a-z])$/;
const UNSPEAKABLE = /[^aeiouy\d]{6}/i;

/** So many characters that are not words could be the remains of a short form. */
const MIN_RANDOM = 6;
/** In a file of hex digits, it takes most of an id. */
const MIN_FOREIGN_RANDOM = 12;
/** Text that differs by no more than this from an id in length is suspect already. */
const NEARLY = 4;

function couldBeShortForm(text: string, width: number | undefined): boolean {
  const parts = text.match(/[a-z\d]+/gi) ?? [];
  const random = parts.filter((part) => !WORDS.test(part) || UNSPEAKABLE.test(part)).join('');
  if (width === undefined) return random.length >= MIN_FOREIGN_RANDOM;
  const isAsLong = Math.abs(text.length - width) <= NEARLY;
  // Where an alphabet has one case, only length tells a run of its letters from a word.
  const hasLongRun = parts.some(
    (part) => part.length >= width - NEARLY && !/[a-z][A-Z]|[A-Z][a-z]/.test(part),
  );
  const isOneToken = !text.includes(' ') && text.length >= MIN_RANDOM;
  return (
    hasLongRun || /\w==$/.test(text) || random.length >= (isAsLong || isOneToken ? 1 : MIN_RANDOM)
  );
}

/** `width` is that of the short form in which ids are expected, if they are. */
export function couldBeId(cell: string, width: number | undefined): boolean {
  if (YEAR_OR_MONTH.test(cell)) return false;
  const text = cell.replace(DATE_OR_TIME, '(when)').replace(DATE_IN_NAME, '(when)');
  return HEX_REMAINS.some((pattern) => pattern.test(text)) || couldBeShortForm(text, width);
}
