import { reseed, v1, v7 } from 'uuidsmith';

/** Takes turns with the copy that the page has left. */
export function GET() {
  const page = globalThis.pageCopy;
  const ids = Array.from({ length: 20_000 }, (_, i) => (i % 2 ? v7() : page.v7()));
  const before = page.v1();
  reseed();
  const nodes = [before, page.v1()].map((id) => id.slice(24));
  return Response.json({ areTwo: v1 !== page.v1, ids, nodes });
}
