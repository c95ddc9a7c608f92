import http from 'node:http';
import http2 from 'node:http2';
import Fastify from 'fastify';
import { getRequestId, requestId, tryGetRequestId, withRequestId } from 'uuidsmith/http';

// Exported, so that its type has to go into a declaration file.
export const withId = requestId();

http.createServer((req, res) => withId(req, res, () => res.end(`${getRequestId(req)}`)));
http2.createServer((req, res) => withId(req, res, () => res.end(`${getRequestId(req)}`)));

Fastify({ genReqId: (req) => withId.idFor(req).toString() })
  .addHook('onRequest', (request, reply, done) => withId(request.raw, reply.raw, done))
  .get('/', async (request) => getRequestId(request.raw));
Fastify({ http2: true, genReqId: (req) => withId.idFor(req).toString() })
  .addHook('onRequest', (request, reply, done) => withId(request.raw, reply.raw, done))
  .get('/', async (request) => getRequestId(request.raw));

export const result: Promise<number> = withRequestId(getRequestId(), async () => 1);
// @ts-expect-error: there may be no id
tryGetRequestId().toString();

// @ts-expect-error: the framework's own request is not the raw one
Fastify().get('/', async (request) => getRequestId(request));
