// Telling a title from what is left of an id. docs/command.md states the rule.
import type { Form } from '../boundary/files';

const YEAR_OR_MONTH = /^20\d\d(?:-[01]\d)?$/;
const DATE_OR_TIME =
  /(?<![\da-f])(?:(?:19|20)\d\d([-/.])[01]?\d\1[0-3]?\dT?|[0-3]?\d([-/.])[0-3]?\d\2(?:19|20)\d\d|[0-2]?\d:[0-5]\d(?::[0-5]\d(?:\.\d{1,9})?)?)(?:(?<=T)|(?![\da-f]))/gi;
/** As in `orders_20241220_0930`. */
const DATE_IN_NAME = /(?<=[a-z][_ -])20\d\d[01]\d[0-3]\d(?:[_T-]?\d{4,6})?(?![\da-f])/gi;

const HEX_REMAINS = [
  // Nothing but digits, and not a word such as "added".
  /^(?:urn:uuid:|[0\\]x|[{(])?(?=.*\d|.{8})[\da-f][\da-f-]{3,}[.…})]*$/i,
  // Eight digits that are neither a number nor a word, or sixteen with something between them.
  /(?<![g-z])(?=[\da-f]{0,7}\d)(?=[\da-f]{0,7}[a-f])[\da-f]{8}|(?=.{0,8}\d)(?:[\da-f][^\da-f]?){16}/i,
  // An id's groups.
  /[\da-f]{8}-[\da-f]{4}|\w{8}(?:-\w{4}){3}-\w{8}|urn:uuid:/i,
  // A sheet took it for a number or a formula, or had no room for it.
  /^[\d.,]+e[+-]?\d+$|^#(?:#+|[a-z/\d]+[!?]|n\/a)$/i,
  // Raw bytes, or their escapes.
  /[^\P{Cc}\t]|(?:\\(?:x[\da-f]{2}|[0-3][0-7]{2}).*){2}|^\\x[\da-f]{2}/iu,
];

const ID_NAME = /^[\p{L}_][\p{L}\w .-]*id$/iu;
/** As in `2024`, `ORDERS`, `AWSAccountIDs` or `base64url`. */
const WORDS =
  /^(?:[A-Z]?[a-z]+|[A-Z]{2,}s?)?(?:[A-Z][a-z]{2,})*(?:Ids?|(?:UU|GU)?IDs?|SQL)?\d*(?:url)?$/;

export function couldBeDamagedId(cell: string, { shortForm }: Form): boolean {
  if (YEAR_OR_MONTH.test(cell)) return false;
  const text = cell.replace(DATE_OR_TIME, '(when)').replace(DATE_IN_NAME, '(when)');
  const looksLikeHex = HEX_REMAINS.some((pattern) => pattern.test(text));
  if (shortForm === undefined) return looksLikeHex;
  const { width } = shortForm;
  if (cell.length < width / 2 || ID_NAME.test(cell)) return false;
  // Where an alphabet has one case, only length tells a run of its letters from a word.
  const isRemains = (run: string): boolean =>
    !WORDS.test(run) || (run.length >= width - 4 && !/[a-z][A-Z]|[A-Z][a-z]/.test(run));
  return looksLikeHex || (text.match(/[a-z\d]{6,}/gi) ?? []).some(isRemains);
}
