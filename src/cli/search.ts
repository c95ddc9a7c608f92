// Ids in any text.
import { type Form, Scanner } from '../boundary/files';
import { Packer } from '../collections/packer';
import type { Layout } from '../types';
import { piecesOf } from './input';
import { Progress } from './progress';

/** `work` fills the start of its `output` for each window. Each result overwrites the last. */
async function* scan(
  file: string | undefined,
  scanner: Scanner,
  growth: number,
  work: (window: Uint8Array, isLast: boolean, output: Uint8Array) => number,
): AsyncGenerator<Uint8Array> {
  const [window, output] = [new Packer(), new Packer()];
  function step(isLast: boolean): Uint8Array {
    const room = output.room(Math.ceil(window.length * growth));
    const length = work(window.filled(), isLast, room);
    window.drop(scanner.spent);
    return room.subarray(0, length);
  }
  for await (const piece of piecesOf(file)) {
    window.add(piece);
    yield step(false);
  }
  yield step(true);
}

/** The ids of a file, packed, some at a time. */
export function idsInText(file: string | undefined, layout?: Layout): AsyncGenerator<Uint8Array> {
  const scanner = new Scanner(layout);
  return scan(file, scanner, 0.5, (window, isLast, ids) => scanner.find(window, isLast, ids));
}

/** The file, with each of its ids in `form`. */
export async function* replacedInText(
  file: string | undefined,
  layout: Layout | undefined,
  form: Form,
): AsyncGenerator<Uint8Array> {
  const [scanner, progress] = [new Scanner(layout), new Progress()];
  try {
    yield* scan(file, scanner, 1.5, (window, isLast, copy) => {
      const length = scanner.replace(window, isLast, form, copy);
      progress.add(scanner.count);
      return length;
    });
  } finally {
    progress.end();
  }
}
