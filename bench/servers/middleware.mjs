// Two ways to give each request an id.
import { AsyncLocalStorage } from 'node:async_hooks';
import { randomUUID } from 'node:crypto';
import { getRequestId, requestId } from 'uuidsmith/http';

/** @typedef {(...args: Parameters<ReturnType<typeof requestId>>) => void} Middleware */

const storage = new AsyncLocalStorage();

/** @type {Middleware} */
function byHand(_, res, next) {
  const id = randomUUID();
  res.setHeader('x-request-id', id);
  storage.run(id, next);
}

/** @type {Record<string, { withId: Middleware, currentId: () => unknown }>} */
export const WAYS = {
  ours: { withId: requestId(), currentId: getRequestId },
  plain: { withId: byHand, currentId: () => storage.getStore() },
};
