import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { version } from 'uuid';
import { reseed, Uuid } from 'uuidsmith';
import { stringify, v1, v1ToV6, v4, v5, v6, v7 } from 'uuidsmith/compat';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { firstMisorder, ROOT, runNode, SAMPLE } from '../support/helpers';

const many = (make, length = 25_000) => Array.from({ length }, () => make());
const millisOf = (text) => Uuid.parse(text).getTimestamp().toMillis();

afterEach(() => {
  vi.useRealTimers();
});

test.each([
  [1, v1],
  [4, v4],
  [6, v6],
  [7, v7],
])('version %i gives different valid ids, however it is called', (number, make) => {
  const texts = [
    ...many(make),
    ...many(() => make({}), 300),
    ...many(() => stringify(make(undefined, Buffer.alloc(20), 4), 4), 300),
    ...many(() => stringify(make(null, Array(16))), 300),
  ];
  expect(new Set(texts.map((text) => version(text)))).toEqual(new Set([number]));
  expect(new Set(texts).size).toBe(texts.length);
});

test('v7 has the time of the real clock', () => {
  const script = `const { v7 } = require('uuidsmith');
    console.log(JSON.stringify([Date.now(), v7(), Date.now()]))`;
  const [before, id, after] = JSON.parse(runNode(['-e', script]).stdout);
  expect(millisOf(id)).toBeGreaterThanOrEqual(before);
  expect(millisOf(id)).toBeLessThanOrEqual(after);
});

describe('under fake timers', () => {
  test('v1 and v6 follow the clock both ways and never repeat', () => {
    const texts = [2e12, 1e12, 2e12, 1e12].flatMap((now) => {
      vi.useFakeTimers({ now });
      vi.setSystemTime(now);
      const made = [v1(), v6(), v1({}), v7({})];
      expect(made.map(millisOf)).toEqual(Array(4).fill(now));
      return made;
    });
    expect(new Set(texts).size).toBe(16);
  });

  test('a frozen clock keeps the order', () => {
    vi.useFakeTimers({ now: 3e12 });
    for (const make of [() => v1ToV6(v1()), v6, () => v6({}), v7]) {
      expect(firstMisorder(many(make))).toBe(-1);
    }
  });

  test('v7 follows the clock forward only, and leaves the default generator alone', () => {
    const now = Date.now();
    vi.useFakeTimers({ now: 4e12 });
    const first = v7();
    vi.setSystemTime(1e12);
    expect([millisOf(first), first < v7()]).toEqual([4e12, true]);
    expect(millisOf(Uuid.nowV7().toString())).toBeLessThan(now + 60_000);
  });
});

test('v1 keeps its node until reseed, and v6 has a new one each time', () => {
  const nodes = (make) => new Set(many(make, 20).map((text) => text.slice(24)));
  expect([nodes(v1).size, nodes(v6).size]).toEqual([1, 20]);
  const before = v1();
  reseed();
  expect(v1().slice(24)).not.toBe(before.slice(24));
});

test('reseed drops pooled strings and pooled ids', () => {
  // Each refill is one native call, which a wrapper around the addon can count.
  const generated = readFileSync(join(ROOT, 'src/host/generated.ts'), 'utf8');
  const script = `
    const addon = require('./dist/uuidsmith.node');
    const [bind, calls] = [addon.bindOperations, []];
    const names = ${JSON.stringify(generated.match(/\w+(?=: host\.)/g))};
    addon.bindOperations = (memory) =>
      bind(memory).map((call, i) => (...args) => (calls.push(names[i]), call(...args)));
    process.env.UUIDSMITH_BACKEND = 'native';
    const [{ reseed, Uuid }, { v4 }] = [require('uuidsmith'), require('uuidsmith/compat')];
    const draw = () => [v4(), v4(), Uuid.newV4(), Uuid.newV4()];
    draw(), reseed(), draw();
    console.log(calls.filter((name) => /v4Texts|fillPool|reseed/.test(name)).join());`;
  expect(runNode(['-e', script]).stdout).toBe('v4Texts,fillPool,reseed,v4Texts,fillPool\n');
});

describe('where npm uuid gives or gave a wrong id', () => {
  test('the carry from nsecs is kept', () => {
    for (const make of [v1, v6]) {
      const time = Uuid.parse(make({ msecs: 1_700_000_421_634, nsecs: 480 })).getTimestamp();
      expect(time.toUnix()).toEqual([1_700_000_421, 634_048_000]);
    }
  });

  test('a clockseq of over 14 bits leaves the variant alone', () => {
    expect(v1({ clockseq: 0x7fff }).slice(19, 23)).toBe('bfff');
  });

  test.each([
    () => v1({ msecs: Number.NaN }),
    () => v6({ msecs: 2 ** 48 }),
    () => v1({ nsecs: Number.NaN }),
    () => v7({ msecs: Number.NaN }),
    () => v7({ msecs: -1 }),
    () => v7({ msecs: 2 ** 48 }),
    () => v4({ random: Array(16).fill(256) }),
    () => v5([300], SAMPLE),
    () => v4(undefined, new Uint8Array(32), 1.5),
  ])('%s is a RangeError', (call) => {
    expect(call).toThrow(RangeError);
  });

  test('too few bytes are a TypeError', () => {
    expect(() => v1({ node: [1, 2, 3] })).toThrow(TypeError);
    expect(() => v1ToV6(new Uint8Array(15))).toThrow(TypeError);
  });
});

test('a call that throws has written nothing', () => {
  const buf = new Uint8Array(16);
  expect(() => v4({ random: Object.freeze(Array(16).fill(1)) }, buf)).toThrow(TypeError);
  expect(buf).toEqual(new Uint8Array(16));
});

test('its types stand in for those of npm uuid', () => {
  const { status, stdout } = spawnSync('npx tsc -p test/compat', {
    cwd: ROOT,
    shell: true,
    encoding: 'utf8',
  });
  expect([stdout, status]).toEqual(['', 0]);
});
