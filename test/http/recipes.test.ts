// The recipes of docs/request-ids.md, each run with a few more lines that send it requests.
import { validate } from 'uuid';
import { expect, test } from 'vitest';
import { blocksIn } from '../support/blocks';
import { runExample } from '../support/examples';
import { SAMPLE } from '../support/helpers';

const BLOCKS = blocksIn('docs/request-ids.md', 'js');
const recipe = (name) => BLOCKS.find(({ heading }) => heading === name).code;

/** Each request comes with an id, which is not to be trusted. */
const CLIENT = `
  import { once } from 'node:events';
  const headers = { 'x-request-id': '${SAMPLE}', 'request-id': '${SAMPLE}' };
  const report = (header, body) => console.error(JSON.stringify({ header, body }));
  async function ask(server) {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const response = await fetch('http://127.0.0.1:' + server.address().port, { headers });
    report(response.headers.get('x-request-id'), await response.text());
    server.close();
  }`;

/** The id that the client got as both header and body, and the lines that were logged. */
function served(...parts) {
  const { status, stdout, stderr } = runExample([CLIENT, ...parts].join('\n'));
  expect(status, stderr).toBe(0);
  const { header, body } = JSON.parse(stderr);
  expect([validate(header), header === SAMPLE, body]).toEqual([true, false, header]);
  return { id: header, lines: (stdout.match(/.+/g) ?? []).map((line) => JSON.parse(line)) };
}

test("pino logs a request's lines with its id, and others without", () => {
  const { id, lines } = served(
    recipe('Request ids'),
    recipe('pino'),
    `logger.info('starting');
    server.prependListener('request', (_, res) => res.on('finish', () => logger.info('sent')));
    await ask(server);`,
  );
  expect(lines.map(({ msg, requestId }) => [msg, requestId])).toEqual([
    ['starting', undefined],
    ['sent', id],
  ]);
});

test('pino-http logs the id that Express sends', () => {
  const { id, lines } = served(
    recipe('Express and pino-http'),
    "import { createServer } from 'node:http'; await ask(createServer(app));",
  );
  expect(lines.map(({ req }) => req.id)).toEqual([id]);
});

test.each([
  ['a socket', '', 'await app.ready(); await ask(app.server);'],
  ...['', 'http2: true,'].map((option) => [
    `inject ${option}`,
    option,
    `const response = await app.inject({ url: '/', headers });
    report(response.headers['x-request-id'], response.body);`,
  ]),
])('Fastify logs the id that it sends through %s', (_, option, send) => {
  const { id, lines } = served(recipe('Fastify').replace('Fastify({', `$&${option}`), send);
  expect(lines.map(({ reqId }) => reqId)).toEqual([id, id]);
});
