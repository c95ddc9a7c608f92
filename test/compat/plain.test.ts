// The plain JavaScript that a browser gets, against the core.
import fc from 'fast-check';
import { rolldown } from 'rolldown';
import * as core from 'uuidsmith/compat';
import { expect, test } from 'vitest';
import { bytesOf, hex, hyphenate, ROOT, SAMPLE } from '../support/helpers';

const NAMES = 'MAX, NIL, parse, stringify, v4, validate, version';
const entry = {
  name: 'entry',
  resolveId: (id) => (id === 'entry' ? `${ROOT}/entry.mjs` : undefined),
  load: (id) =>
    id.endsWith('entry.mjs') ? `export { ${NAMES} } from './dist/esm/compat.mjs';` : undefined,
};
const bundle = await rolldown({ input: 'entry', platform: 'browser', plugins: [entry] });
const [{ code }] = (await bundle.generate({ format: 'cjs' })).output;
const plain = {};
new Function('exports', code)(plain);

/** The result or the error, and the arguments afterwards. */
function outcome(library, name, args) {
  const copies = structuredClone(args);
  const rng = copies[0]?.rng;
  const passed = rng ? [{ ...copies[0], rng: () => rng }, ...copies.slice(1)] : copies;
  try {
    return { result: library[name](...passed), copies };
  } catch ({ name, message }) {
    return { name, message, copies };
  }
}

function forAll(name, ...args) {
  const isSame = (...values) => {
    expect(outcome(plain, name, values)).toStrictEqual(outcome(core, name, values));
  };
  fc.assert(fc.property(...args, isSame));
}

const optional = (arbitrary) => fc.oneof(arbitrary, fc.constantFrom(undefined, null));
const oddBytes = fc.array(fc.integer({ min: -130, max: 257 }), { minLength: 16, maxLength: 17 });
const bytes = fc.oneof(bytesOf(16), bytesOf(16), bytesOf(20), bytesOf(15), oddBytes);
const offset = optional(fc.constantFrom(0, 1, 4, 5, -1, 0.5));
const text = fc.oneof(
  fc.uuid(),
  fc.mixedCase(fc.oneof(fc.uuid(), fc.constantFrom(core.NIL, core.MAX))),
  bytesOf(16).map((each) => hyphenate(hex(each))),
  fc
    .tuple(fc.uuid(), fc.nat(36), fc.constantFrom('g', '-', '+', ' ', '\n', '\u0130', ''))
    .map(([id, at, wrong]) => id.slice(0, at) + wrong + id.slice(at + 1)),
  fc.constantFrom(`{${SAMPLE}}`, SAMPLE.replaceAll('-', ''), '', undefined, 5, [SAMPLE]),
);

test('it has no wasm', () => {
  expect(code).not.toContain('WebAssembly');
});

test.each(['validate', 'version', 'parse'])('%s', (name) => {
  forAll(name, text);
});

test('stringify', () => {
  forAll('stringify', fc.oneof(bytes, fc.uuid().map(core.parse)), offset);
});

test('v4 with options', () => {
  const options = fc.oneof(fc.record({ random: bytes }), fc.record({ rng: bytes }));
  forAll('v4', options, optional(bytes), offset);
});

test('v4 draws each of its 122 bits, and no others', () => {
  const ids = Array.from({ length: 300 }, (_, i) =>
    i % 2 ? plain.v4() : core.stringify(plain.v4(undefined, new Uint8Array(16))),
  );
  const numbers = ids.map((id) => BigInt(`0x${id.replaceAll('-', '')}`));
  expect(new Set(ids).size).toBe(300);
  expect(numbers.reduce((a, b) => a | b)).toBe(0xffffffff_ffff_4fff_bfff_ffffffffffffn);
  expect(numbers.reduce((a, b) => a & b)).toBe(0x00000000_0000_4000_8000_000000000000n);
});
