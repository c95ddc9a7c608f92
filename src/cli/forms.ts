// The forms that `convert` reads and writes.
import type { UuidArray } from '../collections/array';
import { grammarOf, type LineGrammar } from '../collections/lines';
import { rulesOf } from '../text/parse';
import { FORMATS } from '../types';
import { choose } from './usage';

export function readerOf(form: string | undefined): LineGrammar {
  const format = form === undefined ? undefined : choose(form, '--from', FORMATS);
  return grammarOf(rulesOf({ format, lenient: true }));
}

export function writerOf(form: string, upper: boolean): (ids: UuidArray) => string | Uint8Array {
  const format = choose(form, '--to', FORMATS);
  return (ids) => ids.toText({ format, upper });
}
