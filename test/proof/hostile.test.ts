// Every public function, given the wrong things and things that call back into the library.
import { inspect } from 'node:util';
import fc from 'fast-check';
import * as npm from 'uuid';
import * as main from 'uuidsmith';
import * as compat from 'uuidsmith/compat';
import * as http from 'uuidsmith/http';
import * as interop from 'uuidsmith/interop';
import { expect, test, vi } from 'vitest';
import { detached, SAMPLE, unhex } from '../support/helpers';
import { scale } from './scale';

fc.configureGlobal({ ...fc.readConfigureGlobal(), numRuns: scale(100, 5000) });

// Most calls here throw, and a stack costs more than all the rest.
Error.stackTraceLimit = 0;
// Given no time, compat and npm uuid both read this one.
vi.useFakeTimers({ toFake: ['Date'] });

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
  () => ({ strict: true, version: 4, padded: false, pool: false, maxAheadMillis: 9 }),
  () => ({ node: bytes(6), clockSequence: 9, random: bytes(16), msecs: 5, clockseq: 3, seq: 4 }),
];
const shared = () => new Uint8Array(new SharedArrayBuffer(32)).fill(1);
const lying = () =>
  Object.defineProperties(honest(), {
    length: { value: 1e9 },
    byteOffset: { value: 1e9 },
  });
const honest = () => Uint8Array.of(1, 2, 3);
const WRONG = [
  ...[null, true, -1, 0.5, Number.NaN, 2 ** 53, -1n, 2n ** 300n, '', '\ud800', Symbol('wrong')].map(
    (value) => () => value,
  ),
  () => '1',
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
  shared,
  lying,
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

/** An error as text, or a function that shows the result and whatever the call may have changed. */
function outcome(call, wrap, makers, changed = (args) => args) {
  const args = makers.map((make) => make());
  let result = null;
  try {
    result = call(wrap, args.map(wrap));
  } catch (error) {
    if (ALLOWED.includes(error.constructor) || PLAIN_ERRORS.test(error.message)) return `${error}`;
    throw error;
  }
  return () => snapshot([result?.next ? [...result] : result, changed(args)]);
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

const FRESH = /now|V4|V7$|\.newV[16]|^v[1467]$/;

/** A call's error, or else its result and what it leaves in its object, as text. */
function answerOnce(name, call, makers) {
  const objects = [];
  const watched = (_, args) => call((self) => objects.push(self) && self, args);
  // The built-in generator would run out of version 2 ids.
  if (name === 'Uuid.nowV2') main.setDefaultGenerator(INSTANCES.UuidGenerator());
  const result = outcome(watched, plain, makers, () => objects);
  main.setDefaultGenerator(undefined);
  if (typeof result === 'string') return { error: result };
  // A map's value is the user's own affair.
  return { value: name === 'UuidMap#set' ? snapshot([...objects[0].keys()]) : result() };
}

/** Of what differs from call to call, only the shape, an id's version and a given time are kept. */
function answer(name, call, makers) {
  const first = answerOnce(name, call, makers);
  if (first.error || !FRESH.test(name)) return first;
  if (name === 'Timestamp.now') return { value: 'now' };
  if (first.value === answerOnce(name, call, makers).value) return first;
  const kept = /\.newV[167]/.test(name) ? '$1$2' : '$2';
  const value = first.value.replace(/([\w-]{14})(\w)\w{3}-[\w-]{17}/g, kept);
  return { value: value.replace(/(?<=[:,[])\d+/g, 'byte') };
}

const isRecord = (value) => [Object, Array].includes(value?.constructor);
const isList = (value) => Array.isArray(value) || ArrayBuffer.isView(value);
const areAlike = (answers) => new Set(answers.map(({ error, value }) => error ?? value)).size === 1;

/** Calls that work, found by adding one argument at a time for as long as that changes anything. */
function workingCalls(ask, start = [], seen = new Set()) {
  const calls = PLAUSIBLE.map((make) => [...start, make]);
  const answers = calls.map(ask);
  const needsSecond = start.length === 0 && areAlike(answers) && answers[0].error !== undefined;
  if (needsSecond) return calls.flatMap((makers) => workingCalls(ask, makers, seen));
  if (start.length === 5 || areAlike(answers)) return [];
  return calls.flatMap((makers, i) => {
    const [{ error }, last] = [answers[i], PLAUSIBLE[i]()];
    const kind = error?.replace(/, (got|found) .*/s, '') ?? `${start.length} ${typeof last}`;
    const found = error === undefined && (!seen.has(kind) || isRecord(last)) ? [makers] : [];
    return seen.has(kind) ? found : [...found, ...workingCalls(ask, makers, seen.add(kind))];
  });
}

/** Each is `(make) => makers`, with `make` in place of one argument, option or last element. */
function placesIn(makers) {
  return makers.flatMap((original, i) => {
    const value = original();
    // The fields of a cloned id are not a user's to write.
    const keys = isRecord(value) && !('uuid0' in value) ? Object.keys(value) : [];
    const inside = (key) => (make) =>
      makers.with(i, () => Object.assign(original(), { [key]: make() }));
    const asArgument = (make) => makers.with(i, make);
    return [asArgument, ...keys.slice(Array.isArray(value) ? -1 : 0).map(inside)];
  });
}

/** What plain arguments show of a place, with no list of signatures to keep. */
function survey(ask, put) {
  const gives = (value) => ask(put(() => value)).value;
  const [read, leftOut] = [[], gives(undefined)];
  gives(new Proxy({}, { get: (_, key) => void read.push(key) }));
  const takes = (value) => gives(value) !== undefined && gives(1) === undefined;
  return {
    gives,
    isUnread: areAlike(PLAUSIBLE.filter((make) => !isList(make())).map((make) => ask(put(make)))),
    isOptions: read.some((key) => typeof key === 'string' && !(key in {})),
    ignoresIndex: [0, 1, 2].every((index) => gives(index) === leftOut),
    isFreeText: takes('name'),
    isFlag: takes(false),
  };
}

/** Odd values that the docs let a function take as they are. */
const ALSO_VALID = {
  'Timestamp.fromUnix': (value, position) => value === -1 && position === 0,
  fileStore: (value) => value === '\ud800',
  fromI64Pair: (value) => value === -1n || value === '1',
  fromSql: (value, position) => value === null && position === 0,
  toSql: (value, position) => value === null && position === 0,
  tryGetRequestId: (value) => Object(value) === value,
  withRequestId: (value, position) => typeof value === 'function' && position === 1,
};

/** By position, the functions that take a layout where a callback gets other things. */
const LAYOUT_PLACES = [
  /#(asBytes|toBytesLe)$/,
  /\.from(Bytes|Slice)|Base64|^UuidArray\.(from|view)$/,
];

/** compat coerces as npm uuid does, but for the differences in docs/migrating.md. */
function asNpm(name, args) {
  const options = /^v[16]$/.test(name) ? args[0] : undefined;
  if (typeof options?.msecs === 'string') options.msecs = Number(options.msecs);
  if (typeof options?.clockseq === 'number') options.clockseq &= 0x3fff;
  if (name === 'stringify' && isList(args[2])) return npm.stringify(args[0]);
  const bufAt = { v1: 1, v3: 2, v4: 1, v5: 2, v6: 1, v7: 1 }[name];
  const hasNoBuf = bufAt && (!args[bufAt] || typeof args[bufAt] === 'number');
  return Reflect.get(npm, name)(...(hasNoBuf ? args.slice(0, bufAt) : args));
}

/** The results of plain calls that, by the docs, mean the same as `makers`, which hold `odd`. */
function* rightValues(name, ask, place, makers, odd) {
  const [value, position, { gives }] = [odd(), makers.indexOf(odd), place];
  if (place.isUnread) yield gives(undefined);
  if (place.isOptions && typeof value === 'object' && value !== null) yield gives(undefined);
  if (odd === shared) yield gives(new Uint8Array(32).fill(1));
  if (odd === lying) yield gives(honest());
  if (value === '') yield gives(new Uint8Array(0));
  if (value === null && /^new Uuid(Set|Map)$/.test(name)) yield gives([]);
  if (value === -1) yield gives(name === 'UuidArray#at' ? 1 : new Date(-1));
  if (position === 0 && /\.(isValid|tryParse|isUuid)$/.test(name)) yield gives('name');
  // As a callback, a function is given an index and an array.
  if (place.ignoresIndex && typeof value === 'number') yield gives(undefined);
  if (position === 2 && odd !== revoked && isList(value)) yield ask(makers.slice(0, 1)).value;
  // Only a string is a layout there, and not even that if its collection follows.
  const layoutAt = LAYOUT_PLACES.findIndex((pattern) => pattern.test(name));
  if (layoutAt >= 0 && position >= layoutAt) {
    const [first, next] = makers.slice(layoutAt).map((make) => make());
    const isLayout = typeof first === 'string' && (typeof next !== 'object' || next === null);
    yield ask(makers.slice(0, layoutAt + Number(isLayout))).value;
  }
  // A lone surrogate has no UTF-8, so it can only be passed over.
  if (place.isFreeText && value === '\ud800') yield gives('');

  const isOfTheTypeAskedFor =
    (place.isFreeText && ['', '1'].includes(value)) ||
    (place.isFlag && value === true) ||
    (name.endsWith('#forEach') && typeof value === 'function') ||
    ALSO_VALID[name]?.(value, position);
  if (isOfTheTypeAskedFor) yield gives(value);
}

function expectErrorOrRightValue(name, call, put, odds) {
  const ask = (makers) => answer(name, call, makers);
  let place = null;
  for (const odd of odds) {
    const makers = put(odd);
    const { error, value } = ask(makers);
    if (error !== undefined) {
      if (!(name in compat) && UNCHECKED.test(error)) expect.fail(error);
      continue;
    }
    place ??= survey(ask, put);
    const believable = makers.map((make) => (make === lying ? honest : make));
    const right =
      name in compat
        ? [answer(name, (_, args) => asNpm(name, args), believable).value]
        : [...rightValues(name, ask, place, makers, odd)];
    if (right.includes(value)) continue;
    const args = makers.map((make) => inspect(make(), { showProxy: true, customInspect: false }));
    expect(right, `${name}(${args.join(', ')})`).toContain(value);
  }
}

test.each(FUNCTIONS)('%s gives a clear error or the right value', (name, call) => {
  const ask = (makers) => answer(name, call, makers);
  const working = workingCalls(ask);
  for (const put of working.flatMap(placesIn)) expectErrorOrRightValue(name, call, put, WRONG);

  const arity = Math.max(0, ...working.map(({ length }) => length));
  fc.assert(
    fc.property(argumentsOf([...PLAUSIBLE, ...WRONG]), (makers) => {
      const { error, value } = ask(makers);
      if (error !== undefined) return name in compat || !UNCHECKED.test(error);
      const i = makers.findIndex((make) => WRONG.includes(make));
      if (i < 0 || (i >= arity && value === ask(makers.slice(0, i)).value)) return true;
      return expectErrorOrRightValue(name, call, (make) => makers.with(i, make), [makers[i]]);
    }),
  );
  expect(Uuid.parse(SAMPLE).toString()).toBe(SAMPLE);
});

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
