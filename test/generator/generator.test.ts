import { createCipheriv, createHash, randomFillSync } from 'node:crypto';
import os from 'node:os';
import { v4 } from 'uuid';
import { Domain, Timestamp, Uuid, UuidGenerator } from 'uuidsmith';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { expectCode, firstMisorder, hex, thrownBy, unhex } from '../support/helpers';

const NOW = 1_645_557_742_000;
const many = (length, make) => Array.from({ length }, make);

test('a given clock, node and clock sequence make the ids of RFC 9562', () => {
  const node = unhex('9f6bdeced846');
  const options = { clock: () => new Date(NOW), node, clockSequence: 0x33c8 };
  const [first, second] = [new UuidGenerator(options), new UuidGenerator(options)];
  node.fill(0);
  first.node.fill(0);
  expect(`${first.v1()}`).toBe('c232ab00-9414-11ec-b3c8-9f6bdeced846');
  expect(`${second.v6()}`).toBe('1ec9414c-232a-6b00-b3c8-9f6bdeced846');
  expect([hex(first.node), first.clockSequence]).toEqual(['9f6bdeced846', 0x33c8]);
});

test.each([{}, { pool: false }, { random: randomFillSync }])('%o gives fresh ids', (options) => {
  const generators = many(20, () => new UuidGenerator(options));
  const ids = generators.flatMap((each) => [each.v1(), each.v4(), each.v4(), each.v6(), each.v7()]);
  expect(new Set(ids.map((id) => id.simple().slice(-8))).size).toBe(80);
  expect(ids.slice(0, 5).map((id) => id.getVersion())).toEqual([1, 4, 4, 6, 7]);
  expect(generators.map((each) => each.node[0] & 1)).toEqual(Array(20).fill(1));
  expect([ids[0].getNodeId(), ids[0].getClockSequence()]).toEqual([
    generators[0].node,
    generators[0].clockSequence,
  ]);
});

test('a generator shifts neither the default one nor another', () => {
  const [ahead, other] = [new UuidGenerator({ clock: () => 4e12 }), new UuidGenerator()];
  expect([ahead.v6(), ahead.v7()].map((id) => id.getTimestamp().toMillis())).toEqual([4e12, 4e12]);
  for (const id of [Uuid.nowV6(), Uuid.nowV7(), other.v6(), other.v7()]) {
    expect(Math.abs(id.getTimestamp().toMillis() - Date.now())).toBeLessThan(10_000);
  }
});

describe('a seed', () => {
  test('gives the ChaCha20 keystream under its SHA-256, as node:crypto computes it', () => {
    const key = createHash('sha256').update('any bytes').digest();
    const stream = createCipheriv('chacha20', key, Buffer.alloc(16)).update(
      Buffer.alloc(16 * 1000),
    );
    const generator = new UuidGenerator({ seed: Buffer.from('any bytes') });
    expect(hex(generator.node)).toBe(hex([stream[0] | 1, ...stream.subarray(1, 6)]));
    expect(generator.clockSequence).toBe(stream.readUInt16BE(6) & 0x3fff);
    for (let at = 16; at < stream.length; at += 16) {
      expect(`${generator.v4()}`).toBe(v4({ random: stream.subarray(at, at + 16) }));
    }
  });

  test.each([42, 42n, Uint8Array.of(...new Uint8Array(31), 42)])(
    '%o is pinned for good',
    (seed) => {
      const generator = new UuidGenerator({ seed, clock: () => NOW });
      const ids = ['v4', 'v7', 'v7', 'v1', 'v6', 'v4'].map((method) => `${generator[method]()}`);
      expect([...ids, `${generator.v2(Domain.Org, 1)}`]).toEqual([
        'e6d4cf18-4008-49a2-8b7a-8981423dc87b',
        '017f22e2-79b0-7713-8815-0b44f0a06d71',
        '017f22e2-79b0-7713-8815-0b45033daf43',
        'c232ab00-9414-11ec-86aa-cf7bc35cf02b',
        '1ec9414c-232a-6b01-86aa-cf7bc35cf02b',
        '9ff68f4f-1914-4c50-9cf6-04e1772cf3b5',
        '00000001-9414-21ec-8002-cf7bc35cf02b',
      ]);
    },
  );
});

test('a seed counts in all its 256 bits', () => {
  const bytes = Uint8Array.from({ length: 32 }, (_, i) => 255 - i);
  const [first, second] = [bytes, BigInt(`0x${hex(bytes)}`)].map(
    (seed) => new UuidGenerator({ seed }),
  );
  expect(first.v4()).toEqual(second.v4());
});

test('a given node and clock sequence do not shift a seeded stream', () => {
  const given = new UuidGenerator({ seed: 42, node: [2, 0, 0, 0, 0, 1], clockSequence: 5 });
  expect(given.v4()).toEqual(new UuidGenerator({ seed: 42 }).v4());
});

test('the clock is called once for each time-based id, and for nothing else', () => {
  const clock = vi.fn(() => NOW);
  const store = { load: () => undefined, save: () => {} };
  const generator = new UuidGenerator({ clock, store, maxAheadMillis: 0 });
  const counts = ['v4', 'v1', 'v2', 'v6', 'v7'].map(
    (method) => generator[method](Domain.Org, 1) && clock.mock.calls.length,
  );
  expect(counts).toEqual([0, 1, 2, 3, 4]);
});

describe('callbacks', () => {
  test.each(['v1', 'v4', 'v6', 'v7'])(
    '%s passes on what random throws, and then works',
    (method) => {
      const failure = new Error('no entropy');
      const random = vi.fn((bytes) => bytes.fill(7));
      const make = () => new UuidGenerator({ random, clock: () => NOW });
      const [expected, generator] = [make()[method](), make()];
      random.mockImplementationOnce(() => {
        throw failure;
      });
      expect(thrownBy(() => generator[method]())).toBe(failure);
      expect(generator[method]()).toEqual(expected);
    },
  );

  test.each([
    ['returns other bytes', () => randomFillSync(new Uint8Array(16))],
    ['fills them later', async (bytes) => randomFillSync(await bytes)],
    ['fills them in the background', (bytes) => void setImmediate(randomFillSync, bytes)],
    ['is asynchronous', async (bytes) => bytes.fill(1, 0, 1)],
    ['gives them away', (bytes) => void structuredClone(bytes, { transfer: [bytes.buffer] })],
  ])('a random that %s is refused', (_, random) => {
    expect(() => new UuidGenerator({ random }).v4()).toThrow(/random must fill/);
  });

  test('a random that gives zeros is believed', () => {
    const generator = new UuidGenerator({ random: (bytes) => void bytes.fill(0) });
    expect(`${generator.v4()}`).toBe('00000000-0000-4000-8000-000000000000');
  });

  test('a bad time is refused and leaves no mark', () => {
    const times = [Number.NaN, -1, 2 ** 48, '1', NOW];
    const generator = new UuidGenerator({ clock: () => times.shift() });
    for (const type of [RangeError, RangeError, RangeError, TypeError]) {
      expect(() => generator.v7()).toThrow(type);
    }
    expect(generator.v7().getTimestamp().toMillis()).toBe(NOW);
  });

  test('may call the library, and the generator itself', () => {
    const inner = [];
    let depth = 0;
    const meddle = () => {
      Uuid.newV5(Uuid.nowV1(), 'noise').asU128();
      if (depth++ === 0) inner.push(generator.v7());
      depth--;
    };
    const generator = new UuidGenerator({
      clock: () => meddle() ?? NOW,
      random: (bytes) => bytes.fill(0x11) && meddle(),
    });
    const outer = generator.v7();
    expect([...inner, outer].map(String)).toEqual(
      [1, 2, 3].map((count) => `017f22e2-79b0-7444-9111-111${count}11111111`),
    );
    expect(hex(generator.v1().getNodeId())).toBe('111111111111');
  });
});

describe('version 2', () => {
  test('gives 64 ids for a domain and id in a period, then refuses', () => {
    let now = NOW;
    const generator = new UuidGenerator({ clock: () => now });
    const ids = many(64, () => generator.v2(Domain.Person, 1));
    expectCode(() => generator.v2(Domain.Person, 1), 'ERR_UUID_EXHAUSTED');
    ids.push(generator.v2(Domain.Group, 1), generator.v2(Domain.Person, 2));
    now += 430_000;
    ids.push(...many(64, () => generator.v2(Domain.Person, 1)));
    now = NOW;
    expectCode(() => generator.v2(Domain.Person, 1), 'ERR_UUID_EXHAUSTED');
    expect(new Set(ids.map(String)).size).toBe(130);
  });
});

describe('a MAC address', () => {
  function pretend(interfaces) {
    const addresses = Object.entries(interfaces).map(([name, mac]) => [name, [{ mac }]]);
    const spy = vi.spyOn(os, 'networkInterfaces').mockReturnValue(Object.fromEntries(addresses));
    onTestFinished(() => spy.mockRestore());
    return spy;
  }
  const lo = '00:00:00:00:00:00';

  test('is used on request only', () => {
    const spy = pretend({ lo, eth0: '02:42:ac:11:00:02', eth1: '02:00:00:00:00:09' });
    new UuidGenerator().v1();
    expect(spy).not.toHaveBeenCalled();
    expect(hex(new UuidGenerator({ node: 'mac' }).v1().getNodeId())).toBe('0242ac110002');
    expect(hex(new UuidGenerator({ node: { interface: 'eth1' } }).node)).toBe('020000000009');
    expect(() => new UuidGenerator({ node: { interface: 'lo' } })).toThrow(/"lo".*"eth0", "eth1"/);
  });

  test('that is not there is a clear error', () => {
    pretend({ lo });
    expect(() => new UuidGenerator({ node: 'mac' })).toThrow(/no network interface has one/);
  });
});

test('the last tick of the range is given once', () => {
  const generator = new UuidGenerator({ clock: () => Timestamp.fromGregorian(2n ** 60n - 1n) });
  expect(firstMisorder([Uuid.nowV6(), generator.v6()])).toBe(-1);
  expect(() => generator.v6()).toThrow(RangeError);
});

test.each([
  [TypeError, { clock: 5 }],
  [TypeError, { random: null }],
  [TypeError, { seed: '1' }],
  [TypeError, { seed: 1, random: randomFillSync }],
  [TypeError, { seed: 1, pool: false }],
  [TypeError, { pool: 0 }],
  [TypeError, { node: 'eth0' }],
  [TypeError, { store: 'state.json' }],
  [TypeError, { store: null }],
  [RangeError, { seed: -1n }],
  [RangeError, { seed: 0.5 }],
  [RangeError, { clockSequence: 16_384 }],
])('%o for %o', (type, options) => {
  expect(() => new UuidGenerator(options)).toThrow(type);
  expect(() => new UuidGenerator(options)).toThrow(Object.keys(options)[0]);
});
