import { reseed, v1, v7 } from 'uuidsmith';

/** Takes turns with the copies that the page has left. */
export function GET() {
  const copies = [{ v1, v7 }, globalThis.pageCopy, globalThis.clientCopy];
  const ids = Array.from({ length: 20_000 }, (_, i) => copies[i % 3].v7());
  const nodes = () => copies.map((copy) => copy.v1().slice(24));
  const before = nodes();
  reseed();
  return Response.json({ ids, before, after: nodes() });
}
