import { UuidArray } from '../collections/array';
import { parseLines } from '../collections/lines';
import { readerOf, writerOf } from './forms';
import { wholeLines } from './input';
import { Progress } from './progress';
import type { Flags } from './usage';

/** At a bad line it stops, having given out every id before that line. */
export async function* convert(
  file: string | undefined,
  flags: Flags,
): AsyncGenerator<string | Uint8Array> {
  const grammar = readerOf(flags.from);
  const write = writerOf(flags.to ?? 'hyphenated', flags.upper ?? false);
  const progress = new Progress();
  let linesBefore = 0;
  try {
    for await (const text of wholeLines(file)) {
      const { ids, lineCount, error } = parseLines(text, grammar, linesBefore);
      if (ids.length > 0) yield write(UuidArray.view(ids));
      if (error !== undefined) throw error;
      linesBefore += lineCount;
      progress.add(ids.length / 16);
    }
  } finally {
    progress.end();
  }
}
