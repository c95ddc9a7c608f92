import { constants } from 'node:buffer';
import { once } from 'node:events';
import { inspect } from 'node:util';
import { Worker } from 'node:worker_threads';
import fc from 'fast-check';
import { v3, v5, version } from 'uuid';
import { Uuid, UuidArray } from 'uuidsmith';
import { describe, expect, onTestFinished, test } from 'vitest';
import {
  bytesOf,
  detached,
  expectCode,
  FORMATS,
  firstMisorder,
  hex,
  linesOf,
  runNode,
  SAMPLE,
  sampleDigits,
  spell,
  unhex,
} from '../support/helpers';

const digitsOf = (array) => hex(array.bytes).match(/.{32}/g) ?? [];

describe('generating', () => {
  test.each([
    [1, UuidArray.nowV1],
    [4, UuidArray.newV4],
    [6, UuidArray.nowV6],
    [7, UuidArray.nowV7],
  ])('version %i, in batches of any size', (number, make) => {
    const sizes = [0, 1, 1023, 1024, 1025, 20_000];
    const batches = sizes.map((size) => make(size));
    expect(batches.map((batch) => batch.length)).toEqual(sizes);
    const texts = batches.flatMap((batch) => batch.toStrings());
    expect(new Set(texts.map((text) => version(text)))).toEqual(new Set([number]));
    expect(new Set(texts).size).toBe(texts.length);
  });

  test('a batch sorts between the ids before and after it', () => {
    const v6 = [Uuid.nowV6(), ...UuidArray.nowV6(5000), Uuid.nowV1().toV6()];
    v6.push(...Array.from(UuidArray.nowV1(5000), (id) => id.toV6()), Uuid.nowV6());
    const v7 = [
      Uuid.nowV7(),
      ...UuidArray.nowV7(5000),
      ...UuidArray.newV4(5).fillV7(),
      Uuid.nowV7(),
    ];
    expect([firstMisorder(v6), firstMisorder(v7)]).toEqual([-1, -1]);
  });

  test('version 7 neither lags the clock nor runs ahead of it', () => {
    const before = Uuid.nowV7().getTimestamp().toMillis();
    const ids = UuidArray.nowV7(3_000_000);
    const [first, last] = [0, -1].map((index) => ids.at(index).getTimestamp().toMillis());
    expect(first).toBeGreaterThanOrEqual(before);
    expect(last).toBeGreaterThan(first);
    expect(last).toBeLessThanOrEqual(Date.now() + (process.platform === 'win32' ? 20 : 0));
  });

  test('names agree with npm uuid', () => {
    const names = ['', 'né😀', Buffer.of(0xf5), 'n'.repeat(100_000), ...sampleDigits(50)];
    // Lengths on both sides of one block and of two.
    names.push(
      ...sampleDigits(3000).map((each, i) => each.repeat(4).slice(0, i % (i < 2000 ? 41 : 120))),
    );
    expect(UuidArray.newV3(SAMPLE, names).toStrings()).toEqual(
      names.map((name) => v3(name, SAMPLE)),
    );
    expect(UuidArray.newV5(SAMPLE, names.values()).toStrings()).toEqual(
      names.map((name) => v5(name, SAMPLE)),
    );
    expectCode(() => UuidArray.newV5(SAMPLE, ['a', 'b\ud800']), 'ERR_UUID_FORMAT', { index: 1 });
    expect(() => UuidArray.newV5(SAMPLE, 'one name')).toThrow(TypeError);
  });

  test.each([-1, 1.5, Number.NaN, 2 ** 27 + 1, 2 ** 53])('a count of %d is refused', (count) => {
    for (const make of [UuidArray.newV4, UuidArray.nowV1, UuidArray.nowV6, UuidArray.nowV7]) {
      expect(() => make(count)).toThrow(RangeError);
      expect(() => make(count)).toThrow('count must be an integer from 0 to 134217728');
    }
  });
});

describe('elements', () => {
  const digits = sampleDigits(100);

  test('from copies ids of every shape, from any iterable', () => {
    const shapes = digits.map((each, i) => [each, unhex(each), Uuid.parse(each)][i % 3]);
    const array = UuidArray.from(shapes.values());
    const copy = UuidArray.from(array);
    array.fillV4();
    expect(digitsOf(copy)).toEqual(digits);
    expect(copy.bytes.buffer.byteLength).toBe(1600);
    expect(Array.from(copy, (id) => id.simple())).toEqual(digits);
  });

  test('at, set and indexOf', () => {
    const array = UuidArray.from(digits);
    expect([0, 99, -1, -100].map((i) => array.at(i).simple())).toEqual(
      [0, 99, 99, 0].map((i) => digits[i]),
    );
    expect([array.at(100), array.at(-101)]).toEqual([undefined, undefined]);
    array.set(7, digits[20]);
    expect([array.indexOf(digits[20]), array.indexOf(digits[7])]).toEqual([7, -1]);
    expect(array.indexOf(array.bytes.subarray(8, 24))).toBe(-1);
    for (const call of [
      () => array.at(0.5),
      () => array.set(100, SAMPLE),
      () => array.set(-1, SAMPLE),
    ]) {
      expect(call).toThrow(RangeError);
    }
  });

  test('it is equal, printed and serialised by its ids', () => {
    expect(UuidArray.from(digits)).toEqual(UuidArray.from(digits));
    expect(UuidArray.from(digits)).not.toEqual(UuidArray.from(digits).sort());
    expect(inspect(UuidArray.from([SAMPLE]))).toBe(`UuidArray(1) [ Uuid(${SAMPLE}) ]`);
    expect(JSON.stringify(UuidArray.from([SAMPLE]))).toBe(`["${SAMPLE}"]`);
  });

  test.each(FORMATS)('as %s text', (format) => {
    for (const upper of [false, true]) {
      const expected = digits.map((each) => spell(each, format, upper));
      expect(UuidArray.from(digits).toStrings({ format, upper })).toEqual(expected);
      expect(UuidArray.from(digits).toText({ format, upper }).toString()).toBe(linesOf(expected));
    }
  });

  test('as many strings as it allows fit the heap, and more is an error, not an abort', () => {
    const script = `for (let count = 9e4; ; count *= 2) {
      console.log(require('uuidsmith').UuidArray.newV4(count).toStrings({ format: 'braced' }).length);
    }`;
    const { status, stdout, stderr } = runNode(['--max-old-space-size=256', '-e', script]);
    expect([status, stderr]).toEqual([1, expect.stringMatching(/RangeError: .*use toText/)]);
    expect(stdout).toContain('360000');
  });

  test.runIf(constants.MAX_LENGTH <= 2 ** 32)('more text than a Buffer holds is an error', () => {
    expect(() => UuidArray.view(new Uint8Array(2 ** 31)).toText()).toThrow('116080197 ids at most');
  });
});

describe('sorting', () => {
  function expectSortedAsStrings(digits) {
    const array = UuidArray.from(digits);
    const sorted = digits.toSorted();
    expect(digitsOf(array.unique()).join()).toBe([...new Set(sorted)].join());
    expect(digitsOf(array).join()).toBe(digits.join());
    expect(digitsOf(array.sort()).join()).toBe(sorted.join());
  }

  test('small arrays with near and equal ids', () => {
    const byte = fc.constantFrom(0, 0, 0, 0, 0, 0, 0x7f, 0x80);
    const id = fc.oneof(bytesOf(16), fc.array(byte, { minLength: 16, maxLength: 16 })).map(hex);
    fc.assert(fc.property(fc.array(id), (ids) => expectSortedAsStrings([...ids, ...ids.slice(3)])));
  });

  test.each([0, 11, 29])('a large array whose ids share %i digits', (shared) => {
    expectSortedAsStrings(sampleDigits(70_000).map((each) => each.slice(shared).padStart(32, 'c')));
  });
});

describe('a view', () => {
  const everyMethod = (array) => [
    () => array.at(0),
    () => array.set(0, SAMPLE),
    () => array.indexOf(SAMPLE),
    () => array.fillV4(),
    () => array.fillV7(),
    () => array.sort(),
    () => array.unique(),
    () => array.toStrings(),
    () => array.toText(),
    () => [...array],
    () => UuidArray.from(array),
  ];

  test('works in place, at an odd offset, within its bounds', () => {
    const memory = Buffer.alloc(3 + 160 + 3);
    const bytes = memory.subarray(3, -3);
    const array = UuidArray.view(bytes).fillV7().fillV4().sort();
    expect(array.bytes).toBe(bytes);
    expect(hex(memory)).toBe(`000000${array.toStrings({ format: 'simple' }).join('')}000000`);
    expect(firstMisorder([...array])).toBe(-1);
  });

  test('needs whole ids in memory that exists', () => {
    expectCode(() => UuidArray.view(new Uint8Array(17)), 'ERR_UUID_LENGTH');
    expectCode(() => UuidArray.view(detached()), 'ERR_UUID_LENGTH');
    expect(() => UuidArray.view(new ArrayBuffer(16))).toThrow(TypeError);
  });

  test('throws once its buffer is detached or shrunk', () => {
    const [moved, shrunk] = [new ArrayBuffer(64), new ArrayBuffer(64, { maxByteLength: 64 })];
    const arrays = [moved, shrunk].map((buffer) => UuidArray.view(new Uint8Array(buffer)));
    structuredClone(moved, { transfer: [moved] });
    shrunk.resize(16);
    for (const call of arrays.flatMap(everyMethod)) expectCode(call, 'ERR_UUID_LENGTH');
  });

  test('throws if an option detaches it in mid-call', () => {
    const array = UuidArray.newV4(1000);
    const options = {
      get upper() {
        return !structuredClone(array.bytes.buffer, { transfer: [array.bytes.buffer] });
      },
    };
    expectCode(() => array.toText(options), 'ERR_UUID_LENGTH');
  });

  test('keeps its length when its buffer grows', () => {
    const buffer = new ArrayBuffer(16, { maxByteLength: 64 });
    const array = UuidArray.view(new Uint8Array(buffer));
    buffer.resize(64);
    expect(array.fillV4().toText()).toHaveLength(37);
    expect(new Uint8Array(buffer, 16)).toEqual(new Uint8Array(48));
  });

  test('on shared memory, survives a thread that scribbles on it', async () => {
    const memory = new Uint8Array(new SharedArrayBuffer(16 * 5002));
    const bytes = memory.subarray(16, -16);
    const array = UuidArray.view(bytes);
    expect(firstMisorder([...array.fillV4().sort()])).toBe(-1);

    const code = `
      const { workerData: bytes, parentPort } = require('node:worker_threads');
      parentPort.postMessage('started');
      for (let i = 0; ; i++) bytes[i % bytes.length] = i >> 3;`;
    const worker = new Worker(code, { eval: true, workerData: bytes });
    onTestFinished(async () => void (await worker.terminate()));
    await once(worker, 'message');
    for (let round = 0; round < 20; round++) for (const call of everyMethod(array)) call();
    expect(hex([...memory.subarray(0, 16), ...memory.subarray(-16)])).toBe('0'.repeat(64));
  });
});
