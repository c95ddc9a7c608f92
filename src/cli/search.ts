// Ids in any text.
import { type Form, Scanner } from '../boundary/files';
import { Packer } from '../collections/packer';
import type { Layout } from '../support/types';
import { piecesOf } from './input';
import { warn } from './output';
import { Progress } from './progress';

/** Fills the start of `output` for one window, and returns how much. */
type Work = (scanner: Scanner, window: Uint8Array, isLast: boolean, output: Uint8Array) => number;

/** Scans each file in turn, and says so if none had an id. Each result overwrites the last. */
async function* search(
  files: readonly string[],
  layout: Layout | undefined,
  growth: number,
  work: Work,
): AsyncGenerator<Uint8Array> {
  const [output, progress] = [new Packer(), new Progress()];
  function step(scanner: Scanner, window: Packer, isLast: boolean): Uint8Array {
    const room = output.room(Math.ceil(window.length * growth));
    const length = work(scanner, window.filled(), isLast, room);
    window.drop(scanner.spent);
    progress.add(scanner.count);
    return room.subarray(0, length);
  }
  try {
    for (const file of files) {
      const [scanner, window] = [new Scanner(layout), new Packer()];
      for await (const piece of piecesOf(file)) {
        window.add(piece);
        yield step(scanner, window, false);
      }
      yield step(scanner, window, true);
    }
  } finally {
    progress.end();
  }
  if (progress.done > 0) return;
  warn(
    layout === undefined
      ? 'found no ids with hyphens; for 32 hex digits, use --from simple or a layout'
      : 'found no ids of 32 hex digits; for ids with hyphens, leave out --from',
  );
}

/** The ids of the files, packed, some at a time. */
export function idsInTexts(
  files: readonly string[],
  layout: Layout | undefined,
): AsyncGenerator<Uint8Array> {
  return search(files, layout, 0.5, (scanner, window, isLast, ids) =>
    scanner.find(window, isLast, ids),
  );
}

/** The file, with each of its ids in `form`. */
export function replacedInText(
  file: string,
  layout: Layout | undefined,
  form: Form,
): AsyncGenerator<Uint8Array> {
  return search([file], layout, 1.5, (scanner, window, isLast, copy) =>
    scanner.replace(window, isLast, form, copy),
  );
}
