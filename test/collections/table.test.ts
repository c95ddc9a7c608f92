import assert from 'node:assert';
import { inspect } from 'node:util';
import fc from 'fast-check';
import { Uuid, UuidArray, UuidMap, UuidSet } from 'uuidsmith';
import { expect, test, vi } from 'vitest';
import { expectCode, hyphenate, SAMPLE, sampleDigits, unhex } from '../support/helpers';

// Few keys, many of them one bit apart, so that operations meet and tables grow and shrink.
const KEYS = [
  ...sampleDigits(20),
  ...Array.from({ length: 64 }, (_, bit) => (1n << BigInt(bit * 2)).toString(16).padStart(32, '0')),
  '0'.repeat(32),
].map(hyphenate);
const SHAPES = [(key) => key.toUpperCase(), unhex, Uuid.parse];

const step = fc.record({
  action: fc.oneof(
    { arbitrary: fc.constantFrom('put', 'delete', 'look', 'advance'), weight: 30 },
    { arbitrary: fc.constantFrom('putMany', 'deleteMany', 'iterate'), weight: 6 },
    { arbitrary: fc.constant('clear'), weight: 1 },
  ),
  index: fc.nat(KEYS.length - 1),
});

/** Runs the steps, with iterators open throughout, and returns all that could be observed. */
function observe(collection, steps, shape) {
  const seen = [];
  const iterators = [collection.entries()];
  const put = (key, value) => (collection.add ?? collection.set).call(collection, key, value);
  steps.forEach(({ action, index }, time) => {
    const key = shape(KEYS[index], time);
    const many = KEYS.slice(index).map((each) => shape(each, time));
    const result = {
      put: () => put(key, time) === collection,
      putMany: () => many.map((each) => put(each, time).size),
      delete: () => collection.delete(key),
      deleteMany: () => many.map((each) => collection.delete(each)),
      look: () => [collection.has(key), collection.get?.(key)],
      clear: () => collection.clear(),
      iterate: () => iterators.push(collection.entries()),
      advance: () => iterators.map((iterator) => iterator.next().value ?? 'done'),
    }[action]();
    seen.push(result, collection.size);
  });
  const rest = [...iterators, collection, collection.keys(), collection.values()];
  return JSON.stringify([seen, rest.map((each) => [...each])]);
}

test.each([
  ['UuidSet', UuidSet, Set],
  ['UuidMap', UuidMap, Map],
])('%s behaves as its built-in model', (_, Ours, Model) => {
  fc.assert(
    fc.property(fc.array(step, { maxLength: 200, size: 'max' }), (steps) => {
      const ours = observe(new Ours(), steps, (key, time) => SHAPES[time % 3](key));
      expect(ours).toBe(observe(new Model(), steps, (key) => key));
    }),
  );
});

test('forEach gives the arguments of the built-ins, and survives deleting', () => {
  for (const [ours, model] of [
    [new UuidSet(KEYS), new Set(KEYS)],
    [new UuidMap(KEYS.map((key, i) => [key, i])), new Map(KEYS.map((key, i) => [key, i]))],
  ]) {
    const [oursSaw, modelSaw] = [ours, model].map((collection) => {
      const seen = [];
      collection.forEach(function (value, key, self) {
        this.push(`${value} ${key} ${self.delete(key)} ${self === collection}`);
      }, seen);
      return seen;
    });
    expect([oursSaw, ours.size]).toEqual([modelSaw, 0]);
  }
});

test('an iterator goes on after a loop has left it', () => {
  const iterator = new UuidSet(KEYS).values();
  const [first] = iterator;
  expect([first, ...iterator].map(String)).toEqual(KEYS);
});

test('JSON has the contents', () => {
  const both = [new UuidSet([SAMPLE]), new UuidMap([[SAMPLE, 1]])];
  expect(JSON.parse(JSON.stringify(both))).toEqual([[SAMPLE], [[SAMPLE, 1]]]);
});

test('what is not an id throws and changes nothing', () => {
  const map = new UuidMap([[SAMPLE, 1]]);
  expectCode(() => map.set('nonsense', 2), 'ERR_UUID_LENGTH');
  for (const call of [
    () => map.has(5),
    () => map.forEach(),
    () => new UuidMap([SAMPLE]),
    () => new UuidSet(SAMPLE),
  ]) {
    expect(call).toThrow(TypeError);
  }
  expect([...map]).toEqual([[Uuid.parse(SAMPLE), 1]]);
});

test('collections with other contents are not deeply equal', () => {
  assert.deepStrictEqual(new UuidSet(KEYS), new UuidSet(KEYS));
  assert.notDeepStrictEqual(new UuidSet([KEYS[0]]), new UuidSet([KEYS[1]]));
  expect(new UuidMap([[SAMPLE, 1]])).not.toEqual(new UuidMap([[SAMPLE, 2]]));
});

test('console.log shows the contents, even of a map that holds itself', () => {
  expect(inspect(new UuidSet([SAMPLE]))).toBe(`UuidSet(1) [ Uuid(${SAMPLE}) ]`);
  expect(inspect(new UuidSet(sampleDigits(103)))).toMatch(/\] \.\.\. 3 more$/);
  const map = new UuidMap();
  expect(inspect(map.set(SAMPLE, map), { depth: null })).toContain('UuidMap(1) [ [Array] ]');
});

test('a collection can be an argument in an assertion on a mock', () => {
  for (const make of [
    UuidArray.from,
    (ids) => new UuidSet(ids),
    (ids) => new UuidMap([[ids[0], 1]]),
  ]) {
    const [mock, collection] = [vi.fn(), make([SAMPLE])];
    mock(collection);
    expect(mock).toHaveBeenCalledWith(make([SAMPLE]));
    expect(() => expect(mock).toHaveBeenCalledWith(make([Uuid.nil()]))).toThrow(
      /to be called with/,
    );
    expect(collection[inspect.custom]()).toContain(`Uuid(${SAMPLE})`);
  }
});
