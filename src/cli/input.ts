import { closeSync, openSync, readSync } from 'node:fs';
import { isatty } from 'node:tty';
import { PIECE_BYTES } from '../boundary/bulk';
import { wholeLinesLength } from '../boundary/lines';
import { MAX_LINE_BYTES } from '../collections/lines';
import { Packer } from '../collections/packer';
import { messageOf } from '../error';
import { Transcoder } from '../text/encoding';

const STDIN = 0;

/** Each piece overwrites the last. Returns false if the input will not wait for its writer. */
function* readDirectly(descriptor: number): Generator<Uint8Array, boolean> {
  const memory = new Uint8Array(PIECE_BYTES);
  try {
    for (;;) {
      const length = readSync(descriptor, memory);
      if (length === 0) return true;
      yield memory.subarray(0, length);
    }
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    // EOF is how a pipe ends on Windows.
    if (code === 'EOF' || (code === 'EAGAIN' && descriptor === STDIN)) return code === 'EOF';
    throw error;
  }
}

/** A file, or standard input. A piece lasts until the next is asked for. */
export async function* piecesOf(file = '-'): AsyncGenerator<Uint8Array> {
  try {
    if (file === '-') {
      // Node's stream is slower, and takes a folder for an empty file.
      const isDone = !isatty(STDIN) && (yield* readDirectly(STDIN));
      if (!isDone) yield* process.stdin;
      return;
    }
    const descriptor = openSync(file, 'r');
    try {
      yield* readDirectly(descriptor);
    } finally {
      closeSync(descriptor);
    }
  } catch (cause) {
    throw new Error(`cannot read ${file === '-' ? 'standard input' : file}: ${messageOf(cause)}`);
  }
}

/** As `piecesOf`, but as UTF-8, and each piece ends where a line does. */
export async function* wholeLines(file: string | undefined): AsyncGenerator<Uint8Array> {
  const [transcoder, text] = [new Transcoder(), new Packer()];
  for await (const piece of piecesOf(file)) {
    text.add(transcoder.push(piece, false));
    const whole = wholeLinesLength(text.filled());
    // A line that never ends goes to the parser, which refuses it, rather than into memory.
    const end = text.length - whole > MAX_LINE_BYTES + 1 ? text.length : whole;
    yield text.bytes.subarray(0, end);
    text.drop(end);
  }
  text.add(transcoder.push(new Uint8Array(0), true));
  yield text.filled();
}
