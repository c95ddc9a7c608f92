import { fstatSync, writeSync } from 'node:fs';
import { Writable } from 'node:stream';
import { messageOf } from '../support/error';

type Chunk = string | Uint8Array;
export type Chunks = Iterable<Chunk> | AsyncIterable<Chunk>;

export const STDOUT = 1;
/** Windows says EOF, and a socket says the last two. */
const READER_HAS_LEFT: unknown[] = ['EPIPE', 'EOF', 'ECONNRESET', 'ENOTCONN'];

/** A full disk first takes part of a write. Only the next one says why. */
function writeDirectly(chunk: Chunk): void {
  const bytes = typeof chunk === 'string' ? Buffer.from(chunk) : chunk;
  for (let done = 0; done < bytes.length; ) done += writeSync(STDOUT, bytes, done);
}

function writeToStream(chunk: Chunk): Promise<void> {
  return new Promise((resolve, reject) => {
    process.stdout.write(chunk, (error) => (error ? reject(error) : resolve()));
  });
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

export function warn(message: string): void {
  process.stderr.write(`uuidsmith: ${message}\n`);
}

/** Writes each chunk before it asks for the next. A reader that has left ends the work quietly. */
export async function print(chunks: Chunks): Promise<void> {
  // Node's stream ignores a short write to a file. For a kind of output that Node does not know,
  // it is a bare Writable, which drops everything.
  const losesBytes = fstatSync(STDOUT).isFile() || process.stdout.constructor === Writable;
  const write = losesBytes ? writeDirectly : writeToStream;
  // Each write's callback gets the error too; without a listener it would be thrown.
  process.stdout.on('error', () => {});
  for await (const chunk of chunks) {
    try {
      await write(chunk);
    } catch (cause) {
      if (READER_HAS_LEFT.includes((cause as NodeJS.ErrnoException).code)) return;
      throw new Error(`cannot write standard output: ${messageOf(cause)}`);
    }
  }
}
