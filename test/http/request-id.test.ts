import { once } from 'node:events';
import { Agent, createServer, request } from 'node:http';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import express from 'express';
import Fastify from 'fastify';
import { version } from 'uuid';
import { Uuid } from 'uuidsmith';
import { getRequestId, requestId, tryGetRequestId, withRequestId } from 'uuidsmith/http';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { expectCode, FORMATS, SAMPLE, spell, unhex } from '../support/helpers';

async function clientOf(server) {
  if (!server.listening) await once(server.listen(0, '127.0.0.1'), 'listening');
  const agent = new Agent({ keepAlive: true });
  onTestFinished(async () => {
    agent.destroy();
    await once(server.close(), 'close');
  });
  return async (headers = {}) => {
    const { port } = server.address();
    const json = { 'content-type': 'application/json' };
    const call = request({
      host: '127.0.0.1',
      port,
      agent,
      method: 'POST',
      headers: { ...json, ...headers },
    });
    const responded = once(call, 'response');
    // The body comes late, so that its events start from the socket and not from the handler.
    call.write('{"late":');
    await sleep(5);
    call.end('true}');
    const [response] = await responded;
    return { headers: response.headers, body: await text(response), reused: call.reusedSocket };
  };
}

async function idsSeenBy(req) {
  const seen = [getRequestId(), getRequestId(req)];
  await sleep(seen[0].asBytes()[15] % 10);
  return [...seen, getRequestId()].join();
}

const SERVERS = {
  'node:http': (middleware) =>
    createServer((req, res) =>
      middleware(req, res, () => req.on('end', async () => res.end(await idsSeenBy(req))).resume()),
    ),
  Express: (middleware) =>
    createServer(
      express()
        .use(middleware, express.json())
        .post('/', async (req, res) => res.send(await idsSeenBy(req))),
    ),
  async Fastify(middleware) {
    const app = Fastify();
    app.addHook('onRequest', (request, reply, done) => middleware(request.raw, reply.raw, done));
    await app.post('/', (request) => idsSeenBy(request.raw)).ready();
    return app.server;
  },
};

test.each(Object.keys(SERVERS))(
  'under %s, each of 200 concurrent requests sees its own id',
  async (name) => {
    const send = await clientOf(await SERVERS[name](requestId()));
    const wave = () => Promise.all(Array.from({ length: 200 }, () => send()));
    const responses = [...(await wave()), ...(await wave())];
    const ids = responses.map(({ headers }) => headers['x-request-id']);
    expect(responses.map(({ body }) => body)).toEqual(ids.map((id) => `${id},${id},${id}`));
    expect([new Set(ids).size, version(ids[0])]).toEqual([400, 4]);
    expect(responses.some(({ reused }) => reused)).toBe(true);
  },
);

describe('an incoming header', () => {
  async function idFor(options, value) {
    const header = options.header ?? 'x-request-id';
    const send = await clientOf(SERVERS['node:http'](requestId(options)));
    return (await send({ [header]: value })).headers[header.toLowerCase()];
  }

  test('is not trusted by default', async () => {
    expect(await idFor({}, SAMPLE)).not.toBe(SAMPLE);
  });

  test('is used when trusted, in canonical form', async () => {
    const options = { trustIncoming: true, header: 'X-Trace' };
    expect(await idFor(options, `{${SAMPLE.toUpperCase()}}`)).toBe(SAMPLE);
  });

  test.each(FORMATS)('from nginx comes back as %s, if that is the format', async (format) => {
    const digits = SAMPLE.replaceAll('-', '');
    expect(await idFor({ trustIncoming: true, format }, digits)).toBe(spell(digits, format));
  });

  test.each([
    ['bad', 'x-request-id', '<script>'],
    ['empty', 'x-request-id', ''],
    ['huge', 'x-request-id', SAMPLE.repeat(300)],
    ['repeated', 'x-request-id', [SAMPLE, SAMPLE]],
    ['repeated, of the kind that Node does not join', 'From', [SAMPLE, SAMPLE]],
  ])('that is %s gets a fresh id', async (_, header, value) => {
    expect(version(await idFor({ trustIncoming: true, version: 7, header }, value))).toBe(7);
  });
});

test('a request that passes the middleware twice keeps its id', async () => {
  const twice = [requestId({ header: 'first' }), requestId({ header: 'second' })];
  const { headers } = await (await clientOf(SERVERS.Express(twice)))();
  expect([version(headers.first), headers.second]).toEqual([4, headers.first]);
});

test('a request that the middleware skips does not inherit the id of its socket', async () => {
  const middleware = requestId();
  const server = createServer((req, res) => {
    const answer = () => {
      try {
        res.end(`${getRequestId()}`);
      } catch (error) {
        res.end(error.message);
      }
    };
    const handle = () => req.on('end', answer).resume();
    return req.headers.skip ? handle() : middleware(req, res, handle);
  });
  const send = await clientOf(server);
  expect(version((await send()).body)).toBe(4);
  expect(await send({ skip: 'yes' })).toMatchObject({
    reused: true,
    body: expect.stringContaining('has not run'),
  });
  expect(() => getRequestId(null)).toThrow(TypeError);
  expect(() => getRequestId({})).toThrow('has not run');
});

test.each([
  { version: 1 },
  { header: 'a: b\r\nc' },
  { header: '' },
  { trustIncoming: 'no' },
  { format: 'toString' },
])('%j is refused at once', (options) => {
  expect(() => requestId(options)).toThrow(TypeError);
});

test('a frozen stand-in for a request is left as it is', () => {
  const req = Object.freeze({ headers: {} });
  const sent = [];
  requestId()(req, { setHeader: (_, id) => sent.push(id) }, () => sent.push(`${getRequestId()}`));
  expect(sent).toEqual(Array(2).fill(`${getRequestId(req)}`));
});

describe('idFor', () => {
  test.each([false, true])('settles the id early, with trustIncoming %s', async (trustIncoming) => {
    const withId = requestId({ trustIncoming });
    const server = createServer((req, res) => {
      const early = [withId.idFor(req), withId.idFor(req), getRequestId(req)];
      withId(req, res, () =>
        req.on('end', () => res.end(`${[...early, getRequestId()]}`)).resume(),
      );
    });
    const { headers, body } = await (await clientOf(server))({ 'x-request-id': SAMPLE });
    expect(body.split(',')).toEqual(Array(4).fill(headers['x-request-id']));
    expect(headers['x-request-id'] === SAMPLE).toBe(trustIncoming);
  });

  test.each([undefined, null, 'req'])('refuses %j', (req) => {
    expect(() => requestId().idFor(req)).toThrow('req must be an IncomingMessage');
  });
});

test('tryGetRequestId gives undefined only for lack of an id', () => {
  const req = {};
  expect([tryGetRequestId(), tryGetRequestId(req)]).toEqual([undefined, undefined]);
  const id = requestId().idFor(req);
  expect([tryGetRequestId(), tryGetRequestId(req)]).toEqual([undefined, id]);
  expect(() => tryGetRequestId(null)).toThrow(TypeError);
});

describe('withRequestId', () => {
  const id = Uuid.parse(SAMPLE);

  test.each([id, SAMPLE, unhex(SAMPLE), structuredClone(id)])('takes %o', (given) => {
    expect(withRequestId(given, tryGetRequestId)).toStrictEqual(id);
  });

  test('keeps jobs apart, nests, and leaves no id behind', async () => {
    const job = async () => {
      const inner = await withRequestId(Uuid.max(), () => sleep(1).then(() => getRequestId()));
      return [inner, getRequestId()];
    };
    const ids = [id, Uuid.nil()];
    const seen = Promise.all(ids.map((each) => withRequestId(each, job)));
    expect(() => withRequestId(id, () => JSON.parse(''))).toThrow(SyntaxError);
    expect(tryGetRequestId()).toBeUndefined();
    expect(await seen).toEqual(ids.map((each) => [Uuid.max(), each]));
  });

  test("leaves a request's listeners and write callbacks their own id", async () => {
    const calledBack = vi.fn(() => `${getRequestId()}`);
    const server = createServer((req, res) =>
      requestId()(req, res, () =>
        withRequestId(id, () => {
          req.resume().on('end', () => {
            const heard = `${getRequestId()}`;
            withRequestId(id, () => res.end(heard, calledBack));
          });
        }),
      ),
    );
    const { headers, body } = await (await clientOf(server))();
    expect(body).toBe(headers['x-request-id']);
    await vi.waitFor(() => expect(calledBack).toHaveReturnedWith(body));
  });

  test('names a bad argument, and runs nothing', () => {
    expectCode(() => withRequestId('req-1', expect.unreachable), 'ERR_UUID_LENGTH');
    expect(() => withRequestId(undefined, expect.unreachable)).toThrow('id must be');
    expect(() => withRequestId(id)).toThrow('run must be a function');
  });
});
