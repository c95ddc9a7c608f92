import { decode, encode } from 'cbor-x';
import { Uuid } from 'uuidsmith';
import { describe, expect, test } from 'vitest';
import { TEXTS } from '../ids';
import './extracted/cbor.js';
import { app } from './extracted/standard-schema.js';
import { Order as OrderSchema } from './extracted/zod.js';

const NOT_IDS = ['', 'junk', TEXTS[3].slice(1), 7, { uuid0: 0, uuid1: 0, uuid2: 0, uuid3: 0 }];
const PLAIN = TEXTS.map((id, i) => ({ id, parent: TEXTS[i - 1] ?? null }));
const RICH = PLAIN.map(({ id, parent }) => ({
  id: Uuid.parse(id),
  parent: parent && Uuid.parse(parent),
}));

describe('uuidSchema in Hono', () => {
  const headers = { 'content-type': 'application/json' };
  const post = (value) =>
    app.request('/time', { method: 'POST', headers, body: JSON.stringify(value) });

  test('gives the handler a Uuid', async () => {
    // RFC 9562, appendix A.6.
    const response = await post('017F22E2-79B0-7CC3-98C4-DC0C0C07398F');
    expect(await response.json()).toBe('2022-02-22T19:22:22.000Z');
  });

  test.each([...NOT_IDS, null, '919108f7-52d1-4320-9bac-f847db4148a8'])(
    'answers %j with 400 and a reason',
    async (value) => {
      const response = await post(value);
      expect(response.status).toBe(400);
      expect((await response.json()).error).toEqual([{ message: expect.any(String) }]);
    },
  );
});

describe('zod', () => {
  test('goes both ways', () => {
    expect(PLAIN.map((order) => OrderSchema.parse(order))).toStrictEqual(RICH);
    expect(RICH.map((order) => OrderSchema.encode(order))).toStrictEqual(PLAIN);
  });

  test.each(NOT_IDS)('reports %j as an issue, both ways', (id) => {
    for (const method of ['safeDecode', 'safeEncode']) {
      expect(OrderSchema[method]({ id, parent: null }).error.issues).toMatchObject([
        { path: ['id'] },
      ]);
    }
  });
});

describe('CBOR', () => {
  test('writes and reads tag 37 around 16 bytes', () => {
    // RFC 8949: d8 25 is tag 37, and 50 starts a string of 16 bytes.
    const items = TEXTS.map((text) => Buffer.from(`d82550${text.replaceAll('-', '')}`, 'hex'));
    expect(RICH.map(({ id }) => encode(id))).toEqual(items);
    expect(items.map((item) => decode(item))).toStrictEqual(RICH.map(({ id }) => id));
    expect(decode(encode(RICH))).toStrictEqual(RICH);
  });

  test('refuses the tag around 15 bytes', () => {
    expect(() => decode(Buffer.from(`d8254f${'00'.repeat(15)}`, 'hex'))).toThrow('16');
  });
});
