import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { Uuid } from 'uuidsmith';
import { expect, test } from 'vitest';
import { bytesOf, hex, LAYOUTS, SAMPLE, unhex } from '../support/helpers';

/** For each stored byte, its position in the RFC order. */
const POSITIONS = {
  rfc: '0123456789abcdef',
  guid: '3210547689abcdef',
  reversed: 'fedcba9876543210',
  'java-legacy': '76543210fedcba98',
  'mysql-swapped': '6745012389abcdef',
};
const arranged = (bytes, layout) =>
  Buffer.from(Array.from(POSITIONS[layout], (at) => bytes[Number.parseInt(at, 16)]));

function forAnyId(check) {
  fc.assert(fc.property(bytesOf(16), (bytes) => check(Uuid.fromBytes(bytes), Buffer.from(bytes))));
}

test.each(LAYOUTS)('%s is written and read at an offset, and touches nothing else', (layout) => {
  forAnyId((id, bytes) => {
    const target = Buffer.alloc(21, 0xee);
    expect(id.write(target, 3, layout)).toBe(19);
    expect(hex(target)).toBe(`eeeeee${hex(arranged(bytes, layout))}eeee`);
    expect(Uuid.read(target, 3, layout)).toEqual(id);
  });
});

test('bytes', () => {
  forAnyId((id, bytes) => {
    expect(id.asBytes()).toEqual(new Uint8Array(bytes));
    expect(id.toBytesLe()).toEqual(new Uint8Array(arranged(bytes, 'guid')));
    expect(Uuid.fromBytes([...bytes])).toEqual(id);
    expect(Uuid.fromBytesLe([...arranged(bytes, 'guid')])).toEqual(id);
  });
});

test('fields', () => {
  forAnyId((id, bytes) => {
    const d4 = new Uint8Array(bytes.subarray(8));
    const big = [bytes.readUInt32BE(0), bytes.readUInt16BE(4), bytes.readUInt16BE(6), d4];
    const little = [bytes.readUInt32LE(0), bytes.readUInt16LE(4), bytes.readUInt16LE(6), d4];
    expect([id.asFields(), id.toFieldsLe()]).toEqual([big, little]);
    expect([Uuid.fromFields(...big), Uuid.fromFieldsLe(...little)]).toEqual([id, id]);
  });
});

test('128-bit numbers and their halves', () => {
  forAnyId((id, bytes) => {
    const big = BigInt(`0x${hex(bytes)}`);
    const little = BigInt(`0x${hex(arranged(bytes, 'reversed'))}`);
    const halves = [bytes.readBigUInt64BE(0), bytes.readBigUInt64BE(8)];
    expect([id.asU128(), id.toU128Le(), id.asU64Pair()]).toEqual([big, little, halves]);
    expect([Uuid.fromU128(big), Uuid.fromU128Le(little)]).toEqual([id, id]);
    expect(Uuid.fromU64Pair(...halves)).toEqual(id);
  });
});

test('a pooled Buffer, an array from another realm and a lying subclass are read aright', () => {
  const pooled = Buffer.from(`ffff${hex(unhex(SAMPLE))}`, 'hex').subarray(2);
  const foreign = runInNewContext('Uint8Array.from(bytes)', { bytes: pooled });
  const lying = Object.defineProperty(Uint8Array.from(pooled), 'length', { value: 99 });
  expect([pooled.byteOffset > 0, foreign instanceof Uint8Array]).toEqual([true, false]);
  const hashed = Uuid.newV5(SAMPLE, Uint8Array.from(pooled));
  for (const bytes of [pooled, foreign, lying]) {
    expect([Uuid.fromBytes(bytes), Uuid.from(bytes), Uuid.read(bytes)].map(String)).toEqual(
      Array(3).fill(SAMPLE),
    );
    expect(Uuid.newV5(bytes, bytes)).toEqual(hashed);
  }
});
