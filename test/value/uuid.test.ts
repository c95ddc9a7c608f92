import assert from 'node:assert';
import { inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { Uuid } from 'uuidsmith';
import { describe, expect, test } from 'vitest';
import { bytesOf, detached, expectCode, hex, SAMPLE, unhex } from '../support/helpers';

describe('a Uuid is a value', () => {
  test('deep equality holds exactly when the bits are equal, whatever was called', () => {
    const used = Uuid.parse(SAMPLE);
    used.toString();
    used.asBytes();
    used.asU128();
    expect(used).toStrictEqual(Uuid.fromBytes(unhex(SAMPLE)));
    assert.deepStrictEqual(used, Uuid.fromBytes(unhex(SAMPLE)));
    assert.deepStrictEqual(Uuid.NAMESPACE_DNS, Uuid.parse(Uuid.NAMESPACE_DNS.toString()));
    for (let bit = 0n; bit < 128n; bit++) {
      const other = Uuid.fromU128(used.asU128() ^ (1n << bit));
      expect(other).not.toEqual(used);
      assert.notDeepStrictEqual(other, used);
      expect(other.equals(used)).toBe(false);
    }
  });

  test('it shares no memory with its input or its output', () => {
    const input = unhex(SAMPLE);
    const id = Uuid.fromBytes(input);
    for (const bytes of [input, id.asBytes(), id.toBuffer(), id.asFields()[3]]) bytes.fill(0);
    expect(id.toString()).toBe(SAMPLE);
    expect(id.toBuffer().buffer.byteLength).toBe(16);
  });

  test('the shared constants cannot be changed', () => {
    expect(() => Object.assign(Uuid.NAMESPACE_DNS, Uuid.nil())).toThrow(TypeError);
    expect(() => Object.assign(Uuid, { NAMESPACE_DNS: Uuid.nil() })).toThrow(TypeError);
  });

  test('it prints as its text', () => {
    const id = Uuid.parse(SAMPLE);
    expect(inspect({ id })).toBe(`{ id: Uuid(${SAMPLE}) }`);
    expect(JSON.stringify({ id })).toBe(`{"id":"${SAMPLE}"}`);
    expect([`${id}`, id.toPostgres()]).toEqual([SAMPLE, SAMPLE]);
  });

  test('order is that of the unsigned bytes', () => {
    const sharedPrefix = fc.integer({ min: 0, max: 16 });
    fc.assert(
      fc.property(bytesOf(16), bytesOf(16), sharedPrefix, (left, right, length) => {
        right.set(left.subarray(0, length));
        const [a, b] = [Uuid.fromBytes(left), Uuid.fromBytes(right)];
        const order = Buffer.compare(left, right);
        expect([Uuid.compare(a, b), a.compare(b)]).toEqual([order, order]);
        expect([Uuid.compare(left, hex(right)), a.compare(hex(right))]).toEqual([order, order]);
        expect([a < b, a.equals(right), a.equals(hex(right))]).toEqual([order < 0, !order, !order]);
      }),
    );
  });

  test('only nil is nil and only max is max', () => {
    expect([Uuid.nil().isNil(), Uuid.max().isMax()]).toEqual([true, true]);
    for (const bit of [0n, 32n, 64n, 127n]) {
      expect(Uuid.fromU128(1n << bit).isNil()).toBe(false);
      expect(Uuid.fromU128((2n ** 128n - 1n) ^ (1n << bit)).isMax()).toBe(false);
    }
  });
});

describe('from and isUuid', () => {
  const id = Uuid.parse(SAMPLE);

  test('from takes every shape of an id', () => {
    for (const shape of [id, SAMPLE, id.braced(), unhex(SAMPLE), structuredClone(id)]) {
      expect(Uuid.from(shape)).toStrictEqual(id);
    }
  });

  test('from revives the fields that every release gives a clone', () => {
    const clone = {
      uuid0: 0x67e55044,
      uuid1: 0x10b1426f,
      uuid2: 0x9247bb68 | 0,
      uuid3: 0x0e5fe0c8,
    };
    expect(structuredClone(id)).toStrictEqual(clone);
    expect(Uuid.from(clone)).toStrictEqual(id);
    expect(() => Uuid.from({ ...clone, uuid3: 0.5 })).toThrow(TypeError);
  });

  test('from takes an ArrayBuffer of 16 bytes, of any realm', () => {
    const foreign = runInNewContext('Uint8Array.from(bytes).buffer', { bytes: unhex(SAMPLE) });
    expect(Uuid.from(foreign)).toStrictEqual(id);
    for (const buffer of [new ArrayBuffer(17), detached().buffer]) {
      expectCode(() => Uuid.from(buffer), 'ERR_UUID_LENGTH');
    }
  });

  test.each([
    ['0'.repeat(32), { strict: true }, 'ERR_UUID_NIL'],
    ['f'.repeat(32), { strict: true }, 'ERR_UUID_VARIANT'],
    [SAMPLE.replace('-4', '-9'), { strict: true }, 'ERR_UUID_VERSION'],
    [SAMPLE, { version: 7 }, 'ERR_UUID_VERSION'],
  ])('from refuses every shape of %s under %j', (text, options, code) => {
    for (const shape of [text, unhex(text), Uuid.parse(text)]) {
      expectCode(() => Uuid.from(shape, options), code);
      expect(Uuid.from(shape, { strict: false }).equals(text)).toBe(true);
    }
    expect(Uuid.from(unhex(SAMPLE), { version: 4 })).toStrictEqual(id);
  });

  test("the crate's names are there", () => {
    expect([Uuid.parseStr(SAMPLE), Uuid.fromSlice(unhex(SAMPLE))]).toStrictEqual([id, id]);
    expect(Uuid.fromSliceLe(unhex('4450e567b1106f429247bb680e5fe0c8'))).toStrictEqual(id);
    expectCode(() => Uuid.parseStr(SAMPLE, { version: 7 }), 'ERR_UUID_VERSION');
  });

  test('isUuid knows instances only', () => {
    expect(Uuid.isUuid(id)).toBe(true);
    for (const other of [SAMPLE, null, structuredClone(id), Object.create(Uuid.prototype)]) {
      expect(Uuid.isUuid(other)).toBe(false);
    }
  });
});
