// Each test makes the same calls on npm uuid and on uuidsmith/compat.
import fc from 'fast-check';
import * as npm from 'uuid';
import * as compat from 'uuidsmith/compat';
import { expect, test } from 'vitest';
import { bytesOf, hex, hyphenate, SAMPLE } from '../support/helpers';

/** All that a caller can see: the result or the class of the error, and the arguments afterwards. */
function outcome(library, name, args) {
  const copies = structuredClone(args);
  const rng = copies[0]?.rng;
  const passed = rng ? [{ ...copies[0], rng: () => rng }, ...copies.slice(1)] : copies;
  try {
    const result = Reflect.get(library, name)(...passed);
    return { result, isArgument: typeof result === 'object' && copies.includes(result), copies };
  } catch (error) {
    return { thrown: error.constructor.name };
  }
}

function expectSame(name, ...args) {
  expect(outcome(compat, name, args)).toStrictEqual(outcome(npm, name, args));
}

function forAll(name, ...args) {
  fc.assert(fc.property(...args, (...values) => expectSame(name, ...values)));
}

const arrayOf = (bytes) =>
  fc.oneof(
    bytes,
    bytes.map((each) => [...each]),
  );
const random = arrayOf(fc.oneof(bytesOf(16), bytesOf(16), bytesOf(20), bytesOf(15)));
const source = fc.oneof(
  fc.record({ random }),
  fc.record({ rng: random }),
  fc.record({ random, rng: random }),
);
const optional = (arbitrary) => fc.oneof(arbitrary, fc.constantFrom(undefined, null));
const merged = (...records) => fc.tuple(...records).map((parts) => Object.assign({}, ...parts));
const buf = optional(arrayOf(fc.uint8Array({ minLength: 15, maxLength: 24 })));
const offset = optional(fc.integer({ min: -1, max: 6 }));
const millis = (min, max) =>
  fc.oneof(
    fc.integer({ min, max }),
    fc.nat(2 ** 31 - 1).map((n) => 1.7e12 + n + 0.75),
  );

const validText = fc.oneof(
  fc.uuid(),
  fc.uuid().map((text) => text.toUpperCase()),
  fc.constantFrom(npm.NIL, npm.MAX, npm.MAX.toUpperCase()),
);
const anyText = fc.oneof(
  validText,
  bytesOf(16).map((bytes) => hyphenate(hex(bytes))),
  fc
    .tuple(fc.uuid(), fc.nat(36), fc.constantFrom('g', '-', '\n', '\u0130', ''))
    .map(([text, at, wrong]) => text.slice(0, at) + wrong + text.slice(at + 1)),
  fc.constantFrom(`{${SAMPLE}}`, `urn:uuid:${SAMPLE}`, SAMPLE.replaceAll('-', ''), ''),
);

test('the exports are the same', () => {
  const summary = (library) =>
    Object.entries(library)
      .map(([name, value]) => [
        name,
        typeof value === 'string' ? value : value.name,
        value.DNS,
        value.URL,
      ])
      .sort();
  expect(summary(compat)).toEqual(summary(npm));
});

test.each(['validate', 'parse', 'version'])('%s', (name) => {
  forAll(
    name,
    fc.oneof(anyText, anyText, fc.constantFrom(undefined, null, 5, [SAMPLE], new Uint8Array(16))),
  );
});

test('stringify', () => {
  const padded = fc
    .tuple(fc.nat(3), validText)
    .map(([pad, text]) => Uint8Array.of(...Array(pad).fill(0), ...npm.parse(text)));
  forAll('stringify', arrayOf(fc.oneof(padded, bytesOf(16), bytesOf(15))), optional(fc.nat(3)));
  for (const bad of [undefined, Array(16).fill(256), Array(16).fill(-1), Array(16).fill(0.5)]) {
    expectSame('stringify', bad);
  }
});

test.each(['v1ToV6', 'v6ToV1'])('%s', (name) => {
  forAll(name, fc.oneof(anyText, arrayOf(bytesOf(16))));
});

test('v4', () => {
  forAll('v4', source, buf, offset);
});

test.each(['v1', 'v6'])('%s', (name) => {
  const parts = fc.record({
    msecs: millis(-12_219_292_800_000, 2 ** 46),
    nsecs: optional(fc.nat(25_000)),
    clockseq: optional(fc.nat(0x3fff)),
    node: optional(arrayOf(fc.oneof(bytesOf(6), bytesOf(8)))),
  });
  forAll(name, merged(source, parts), buf, offset);
});

test('v7', () => {
  const seq = optional(fc.integer({ min: -(2 ** 31), max: 2 ** 32 }));
  const msecs = fc.oneof(millis(0, 2 ** 48 - 1), fc.constant(new Date(1.7e12)));
  forAll('v7', merged(source, fc.record({ msecs, seq })), buf, offset);
});

test.each(['v3', 'v5'])('%s', (name) => {
  const odd = fc.constantFrom('\ud800', 'a'.repeat(300), undefined, 5, {}, [-1, -128]);
  const value = fc.oneof(fc.string(), fc.string({ unit: 'binary' }), arrayOf(fc.uint8Array()), odd);
  const namespace = fc.oneof(validText, anyText, arrayOf(bytesOf(16)), optional(bytesOf(15)));
  forAll(name, value, namespace, buf, offset);
});
