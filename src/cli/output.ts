export type Chunks = Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>;

/** Windows says EOF, and a socket says the last two. */
const READER_HAS_LEFT: unknown[] = ['EPIPE', 'EOF', 'ECONNRESET', 'ENOTCONN'];

/** Writes each chunk before it asks for the next. A reader that has left ends the work quietly. */
export async function print(chunks: Chunks): Promise<void> {
  // Each write's callback gets the error too; without a listener it would be thrown.
  process.stdout.on('error', () => {});
  for await (const chunk of chunks) {
    const error = await new Promise<NodeJS.ErrnoException | null | undefined>((resolve) => {
      process.stdout.write(chunk, resolve);
    });
    if (READER_HAS_LEFT.includes(error?.code)) return;
    if (error) throw error;
  }
}
