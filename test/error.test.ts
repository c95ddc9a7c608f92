import { Builder, Domain, Timestamp, Uuid, UuidError } from 'uuidsmith';
import { expect, test } from 'vitest';
import { detached, expectCode, SAMPLE, thrownBy } from './support/helpers';

const id = Uuid.parse(SAMPLE);
const zeros = (length) => new Uint8Array(length);
const bySource = (rows) => rows.map(([name, call]) => [String(call).slice(6), name, call]);

test.each(
  bySource([
    ['value', () => Uuid.fromU128(1)],
    ['value', () => Uuid.from(null)],
    ['value', () => Uuid.from([...zeros(16)])],
    ['low', () => Uuid.fromU64Pair(0n, '0')],
    ['bytes', () => Uuid.fromBytes(SAMPLE)],
    ['bytes', () => Uuid.fromBytes(new Uint16Array(16))],
    ['bytes[0]', () => Uuid.fromBytes(Array(16))],
    ['d2', () => Uuid.fromFields(0, '0', 0, zeros(8))],
    ['time', () => Uuid.newV7('2020-01-01')],
    ['time', () => Uuid.newV1()],
    ['options', () => Uuid.newV1(0, null)],
    ['namespace', () => Uuid.newV5(undefined, 'name')],
    ['name', () => Uuid.newV5(id, 5)],
    ['hash', () => Uuid.newV8FromName(id, 'name', 'crc32')],
    ['domain', () => Uuid.nowV2(3, 0)],
    ['id', () => Uuid.nowV2(Domain.Org)],
    ['format', () => Uuid.tryParse(SAMPLE, { format: 'toString' })],
    ['version', () => Uuid.isValid(SAMPLE, { version: 9 })],
    ['lenient', () => Uuid.parse(SAMPLE, { lenient: 'yes' })],
    ['layout', () => Uuid.read(zeros(16), 0, 'le')],
    ['source', () => Uuid.read([...zeros(16)])],
    ['source', () => Uuid.decode(5)],
    ['offset', () => id.write(zeros(16), '0')],
    ['upper', () => id.simple({ upper: 1 })],
    ['pattern', () => id.format('x'.repeat(31))],
    ['pattern', () => id.format('x'.repeat(33))],
    ['other', () => id.compare(5)],
    ['b', () => Uuid.compare(id, null)],
    ['version', () => Builder.nil().setVersion(9)],
    ['variant', () => Builder.nil().setVariant('rfc4122')],
    ['ticks', () => Timestamp.fromGregorian(0)],
    ['Uuid', () => new Uuid(SAMPLE)],
    ['Timestamp', () => new Timestamp(0)],
    ['Builder', () => new Builder()],
  ]),
)('%s is a TypeError that names %s', (_, name, call) => {
  const error = thrownBy(call);
  expect(error).toBeInstanceOf(TypeError);
  expect(error.message.split(' ')[0]).toBe(name);
});

test.each(
  bySource([
    ['value', () => Uuid.fromU128(-1n)],
    ['value', () => Uuid.fromU128(2n ** 128n)],
    ['value', () => Uuid.fromU128Le(2n ** 100_000n)],
    ['high', () => Uuid.fromU64Pair(2n ** 64n, 0n)],
    ['low', () => Uuid.fromU64Pair(0n, -1n)],
    ['d1', () => Uuid.fromFields(2 ** 32, 0, 0, zeros(8))],
    ['d3', () => Uuid.fromFieldsLe(0, 0, 65_536, zeros(8))],
    ['bytes[15]', () => Uuid.fromBytes([...zeros(15), 256])],
    ['node[0]', () => Uuid.nowV1([0.5, 0, 0, 0, 0, 0])],
    ['time', () => Uuid.newV7(2 ** 48)],
    ['time', () => Uuid.newV7(-1)],
    ['time', () => Uuid.newV7(1.5)],
    ['time', () => Uuid.newV7(Number.NaN)],
    ['time', () => Uuid.newV7(new Date('never'))],
    ['time', () => Uuid.newV1(-12_219_292_800_001)],
    ['time', () => Uuid.newV6(Timestamp.fromGregorian(2n ** 60n))],
    ['to', () => Uuid.rangeV7(2, 1)],
    ['clockSequence', () => Uuid.newV1(0, { clockSequence: 16_384 })],
    ['id', () => Uuid.nowV2(Domain.Org, -1)],
    ['offset', () => Uuid.read(zeros(32), 1.5)],
    ['offset', () => Uuid.read(zeros(32), -8)],
    ['offset', () => Uuid.read(zeros(32), 17)],
    ['offset', () => Uuid.decode(SAMPLE, 1)],
    ['source', () => Uuid.read(detached())],
    ['target', () => id.write(zeros(15))],
    ['target', () => id.write(detached())],
    ['target', () => id.encode(zeros(35))],
    ['ticks', () => Builder.fromGregorianTimestamp(2n ** 60n, 0, zeros(6))],
    ['counter', () => Builder.fromSortedGregorianTimestamp(0n, 16_384, zeros(6))],
    ['counter', () => Builder.fromDceSecurity(0n, 64, zeros(6), 0, 0)],
    ['millis', () => Builder.fromUnixTimestampMillis(2 ** 48, zeros(10))],
    ['millis', () => Builder.fromUnixTimestampMillis(2n ** 48n, zeros(10))],
    ['seconds', () => Timestamp.fromUnix(0.5)],
    ['nanos', () => Timestamp.fromUnix(0, 1e9)],
  ]),
)('%s is a RangeError that names %s and its range', (_, name, call) => {
  const error = thrownBy(call);
  expect(error).toBeInstanceOf(RangeError);
  expect(error.message.split(' ')[0]).toBe(name);
  expect(error.message).toMatch(/^.{0,200}(from .+ to |or more).{0,100}$/);
});

test.each(
  bySource([
    ['d4', () => Uuid.fromFields(0, 0, 0, zeros(7))],
    ['bytes', () => Uuid.fromBytes([...zeros(17)])],
    ['bytes', () => Uuid.fromBytesLe(detached())],
    ['bytes', () => Builder.fromSha1Bytes(zeros(20))],
    ['value', () => Uuid.from(Buffer.from(SAMPLE))],
    ['node', () => Uuid.nowV6(zeros(5))],
    ['name', () => Uuid.newV5(id, detached())],
    ['namespace:', () => Uuid.newV5('example.com', id)],
    ['counterRandomBytes', () => Builder.fromUnixTimestampMillis(0, zeros(16))],
  ]),
)('%s is ERR_UUID_LENGTH and names %s', (_, name, call) => {
  expect(expectCode(call, 'ERR_UUID_LENGTH').message).toContain(`${name} `);
});

test('a call that throws has written nothing', () => {
  const target = zeros(40);
  for (const call of [
    () => id.write(target, 25),
    () => id.write(target, -8),
    () => id.write(target, 0, 'le'),
    () => id.encode(target, 5),
    () => id.encode(target, 0, { format: 'urn' }),
  ]) {
    expect(call).toThrow();
  }
  expect(target).toEqual(zeros(40));
});

test('a UuidError is an Error with a name, and has only the details that apply', () => {
  const error = thrownBy(() => Uuid.parse(''));
  expect([error instanceof Error, error instanceof UuidError]).toEqual([true, true]);
  expect(error.stack).toMatch(/^UuidError: expected/);
  expect(Object.keys(error)).toEqual(['code']);
});
