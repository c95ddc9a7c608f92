// Every public function, given the wrong things and things that call back into the library.
import { inspect } from 'node:util';
import fc from 'fast-check';
import * as main from 'uuidsmith';
import * as compat from 'uuidsmith/compat';
import * as http from 'uuidsmith/http';
import * as interop from 'uuidsmith/interop';
import { expect, test } from 'vitest';
import { detached, SAMPLE, unhex } from '../support/helpers';
import { scale } from './scale';

fc.configureGlobal({ ...fc.readConfigureGlobal(), numRuns: scale(100, 5000) });

const { Builder, Timestamp, Uuid, UuidArray, UuidError, UuidGenerator, UuidMap, UuidSet } = main;
const V1 = 'c232ab00-9414-11ec-b3c8-9f6bdeced846';
const INSTANCES = {
  Uuid: () => Uuid.parse(V1),
  Builder: () => Builder.nil(),
  Timestamp: () => Timestamp.from(5),
  UuidArray: () => UuidArray.from([SAMPLE, V1]),
  UuidSet: () => new UuidSet([SAMPLE]),
  UuidMap: () => new UuidMap([[SAMPLE, 1]]),
  UuidGenerator: () => new UuidGenerator({ seed: 1, clock: () => 5 }),
};

const methodsOf = (holder) =>
  Reflect.ownKeys(holder).filter(
    (key) =>
      key !== 'constructor' &&
      typeof Object.getOwnPropertyDescriptor(holder, key).value === 'function',
  );

/** Found by reflection, so that no new function escapes. Each is `(wrap, args) => result`. */
const FUNCTIONS = Object.entries({ ...main, ...compat, ...interop, ...http })
  .filter(([, value]) => typeof value === 'function' && value !== UuidError)
  .flatMap(([name, value]) => {
    if (!(name in INSTANCES)) return [[name, (_, args) => value(...args)]];
    const methods = methodsOf(value.prototype).filter((key) => key !== inspect.custom);
    return [
      [`new ${name}`, (_, args) => new value(...args)],
      ...methodsOf(value).map((key) => [`${name}.${key}`, (_, args) => value[key](...args)]),
      ...methods.map((key) => [
        `${name}#${String(key)}`,
        (wrap, args) => value.prototype[key].apply(wrap(INSTANCES[name]()), args),
      ]),
    ];
  });

function revoked() {
  const { proxy, revoke } = Proxy.revocable([], {});
  revoke();
  return proxy;
}

const bytes = (length) => Array.from({ length }, (_, i) => i + 1);
const PLAUSIBLE = [
  () => undefined,
  ...[0, 1, 2, 1n, SAMPLE, V1, 'name', 'guid', 'simple', 'text', 'Future'].map(
    (value) => () => value,
  ),
  ...[6, 8, 10, 16].map((length) => () => bytes(length)),
  () => unhex(SAMPLE),
  () => new Uint8Array(64),
  () => Uuid.parse(SAMPLE),
  () => structuredClone(Uuid.parse(V1)),
  () => Timestamp.fromUnix(1, 200),
  () => [Uuid.parse(V1), SAMPLE],
  () => ({ upper: true, format: 'urn', lenient: true }),
  () => ({ node: bytes(6), clockSequence: 9, random: bytes(16), msecs: 5, clockseq: 3, seq: 4 }),
];
const WRONG = [
  ...[null, true, -1, 0.5, Number.NaN, 2 ** 53, -1n, 2n ** 300n, '', '\ud800', Symbol('wrong')].map(
    (value) => () => value,
  ),
  revoked,
  detached,
  () => () => {},
  () => Object.create(null),
  () => Object.create(Uuid.prototype),
  () => Object.create(Timestamp.prototype),
  () => Object.create(Uint8Array.prototype),
  () => Object.assign(Uuid.nil(), { uuid1: {}, uuid2: 'x' }),
  () => new Proxy(new Uint8Array(16), {}),
  () => new Float64Array(16),
  () => new Uint8Array(new SharedArrayBuffer(32)),
  () =>
    Object.defineProperties(new Uint8Array(3), {
      length: { value: 1e9 },
      byteOffset: { value: 1e9 },
    }),
  () => Array(16),
  () => new Date(Number.NaN),
];

/** Overwrites every part of the scratch. */
function meddle() {
  const id = Uuid.newV6(77, { node: [9, 9, 9, 9, 9, 9], clockSequence: 99 });
  Builder.fromDceSecurity(id.asU64Pair()[0] >> 8n, 9, id.getNodeId(), 2, 99).withVersion(8);
}

/** A proxy that calls the library on every read and write. Built-ins with slots cannot have one. */
function meddling(value) {
  const hasSlots =
    ArrayBuffer.isView(value) || value instanceof UuidArray || value instanceof UuidGenerator;
  if (typeof value !== 'object' || value === null || hasSlots) return value;
  return new Proxy(value, {
    get: (target, key, receiver) => meddle() ?? meddling(Reflect.get(target, key, receiver)),
    set: (target, key, each) => meddle() ?? Reflect.set(target, key, each),
    getPrototypeOf: (target) => meddle() ?? Reflect.getPrototypeOf(target),
  });
}

/** Text that is the same for a value and for a proxy of it. */
const snapshot = (value) =>
  JSON.stringify([value], (_, each) => (typeof each === 'bigint' ? `${each}n` : each));

const ALLOWED = [UuidError, TypeError, RangeError, URIError];
const PLAIN_ERRORS = /^(no request id|Random bytes length)/;

function outcome(call, wrap, makers) {
  const args = makers.map((make) => make());
  let result = null;
  try {
    result = call(wrap, args.map(wrap));
  } catch (error) {
    if (ALLOWED.includes(error.constructor) || PLAIN_ERRORS.test(error.message)) return `${error}`;
    throw error;
  }
  return () => snapshot([result?.next ? [...result] : result, args]);
}

/** What V8 says when a check is missing. compat leaves some to it, as npm uuid does. */
const UNCHECKED =
  /^\w+Error: (Cannot (read|convert|destructure|mix)|Invalid |.* is not (a function|iterable))/;

const plain = (value) => value;
const argumentsOf = (makers) => fc.array(fc.constantFrom(...makers), { maxLength: 5 });
const shown = (result) => (typeof result === 'function' ? result() : result);

test('the search finds the whole API', () => {
  expect(FUNCTIONS.map(([name]) => name)).toEqual(
    expect.arrayContaining([
      'Uuid.parse',
      'Uuid#write',
      'UuidSet#add',
      'v7',
      'fromSql',
      'requestId',
    ]),
  );
});

test.each(FUNCTIONS)('%s gives a result, or a clear error of a documented class', (name, call) => {
  fc.assert(
    fc.property(argumentsOf([...PLAUSIBLE, ...WRONG]), (makers) => {
      const result = outcome(call, plain, makers);
      if (typeof result === 'string' && !(name in compat)) expect(result).not.toMatch(UNCHECKED);
    }),
  );
  expect(Uuid.parse(SAMPLE).toString()).toBe(SAMPLE);
});

const FRESH = /now|V4|V7$|\.newV[16]|^v[1467]$/;

test.each(FUNCTIONS.filter(([name]) => !FRESH.test(name)))(
  '%s is not misled by getters that call the library',
  (_, call) => {
    fc.assert(
      fc.property(argumentsOf(PLAUSIBLE), (makers) => {
        expect(shown(outcome(call, meddling, makers))).toBe(shown(outcome(call, plain, makers)));
      }),
    );
  },
);

// Calls that are too particular for chance to find, or that are repeatable only with these options.
test.each([
  (wrap) =>
    Uuid.newV1(wrap(Timestamp.fromUnix(1, 200)), wrap({ node: bytes(6), clockSequence: 9 })),
  (wrap) => Uuid.nowV6(wrap(bytes(6))).getNodeId(),
  (wrap) => Uuid.rangeV7(wrap(Timestamp.from(1)), wrap(Timestamp.from(2))),
  (wrap) => Uuid.fromFields(1, 2, 3, wrap(bytes(8))),
  (wrap) => Builder.fromDceSecurity(2n ** 40n, 1, wrap(bytes(6)), 1, 7),
  (wrap) => Builder.fromGregorianTimestamp(5n, 1, wrap(bytes(6))),
  (wrap) => Builder.fromUnixTimestampMillis(5, wrap(bytes(10))),
  (wrap) => UuidArray.newV5(wrap(Uuid.max()), wrap(['a', 'b'])),
  (wrap) =>
    new UuidGenerator(wrap({ seed: 1, node: bytes(6), clock: () => wrap(Timestamp.from(5)) })).v6(),
  (wrap) => compat.v5(wrap(bytes(3)), wrap(bytes(16)), wrap(bytes(20)), 2),
  ...['v1', 'v4', 'v6', 'v7'].map(
    (name) => (wrap) =>
      Reflect.get(compat, name)(wrap({ random: bytes(16), msecs: 5 }), wrap(bytes(20)), 2),
  ),
])('call %# is not misled either', (call) => {
  expect(snapshot(call(meddling))).toBe(snapshot(call(plain)));
});
