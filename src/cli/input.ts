import { createReadStream } from 'node:fs';
import { Readable } from 'node:stream';
import { MAX_LINE_BYTES } from '../collections/lines';
import { messageOf } from '../error';
import { Transcoder } from '../text/encoding';

/** For a kind of input that Node does not know, such as a folder, it has a bare, empty Readable. */
function standardInput(): Readable {
  return process.stdin.constructor === Readable ? createReadStream('', { fd: 0 }) : process.stdin;
}

async function* piecesOf(file: string | undefined): AsyncGenerator<Buffer> {
  const isStandardInput = file === undefined || file === '-';
  try {
    yield* isStandardInput ? standardInput() : createReadStream(file);
  } catch (cause) {
    throw new Error(
      `cannot read ${isStandardInput ? 'standard input' : file}: ${messageOf(cause)}`,
    );
  }
}

/** A file, or standard input, as UTF-8 in pieces that end where a line does. */
export async function* wholeLines(file: string | undefined): AsyncGenerator<Buffer> {
  const transcoder = new Transcoder();
  let unfinished: Buffer = Buffer.alloc(0);
  for await (const piece of piecesOf(file)) {
    const text = Buffer.concat([unfinished, transcoder.push(piece, false)]);
    const afterLastLine = text.lastIndexOf('\n') + 1;
    // A line that never ends goes to the parser, which refuses it, rather than into memory.
    const end = text.length - afterLastLine > MAX_LINE_BYTES ? text.length : afterLastLine;
    yield text.subarray(0, end);
    unfinished = text.subarray(end);
  }
  yield Buffer.concat([unfinished, transcoder.push(Buffer.alloc(0), true)]);
}
