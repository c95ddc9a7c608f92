// The promises about cloned VMs, on real clones of one running QEMU guest.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { validate } from 'uuid';
import { beforeAll, describe, expect, test } from 'vitest';
import { defaults } from '../support/makers.cjs';
import { twoClones } from './vm';

const DEFAULTS = Object.keys(defaults);
const UNPOOLED = ['pool: false, v4', 'pool: false, v7'];
/** OpenSSL's generator is inside the process. */
const CONTROLS = ['random: randomFillSync', 'crypto.randomUUID()'];

let clones = [];
beforeAll(async () => {
  const folder = mkdtempSync(join(tmpdir(), 'uuidsmith-'));
  clones = await twoClones(folder).finally(() => rmSync(folder, { recursive: true }));
}, 900_000);

/** The clones' clocks differ by chance, so time does not count. Each part has to differ by itself. */
function randomPartsOf(id) {
  expect(validate(id), id).toBe(true);
  if (id[14] === '7') return [id.slice(15, 28), id.slice(28)];
  return [id[14] === '4' ? id : id.slice(24)];
}

/** The names of the ways to make an id that gave both clones the same bits. */
function repeats(name, stage) {
  const [first, second] = clones.map((clone) => clone[name][stage]);
  expect(Object.keys(first)).toEqual([...DEFAULTS, ...UNPOOLED, ...CONTROLS]);
  return Object.keys(first).filter((maker) => {
    const theirs = randomPartsOf(second[maker]);
    return randomPartsOf(first[maker]).some((part) => theirs.includes(part));
  });
}

function expectSafeAndInOrder(name) {
  expect(repeats(name, 'restored')).toEqual(CONTROLS);
  expect(repeats(name, 'inWorker')).toEqual(CONTROLS);
  for (const { before, restored } of clones.map((clone) => clone[name])) {
    const ordered = DEFAULTS.filter((maker) => /(now[Vv]|\.v| v)[67](?!\(\{)/.test(maker));
    expect(ordered).toHaveLength(10);
    expect(ordered.filter((maker) => !(before[maker] < restored[maker]))).toEqual([]);
  }
}

describe.each(['native', 'wasm'])('on %s', (host) => {
  test('with pools, everything repeats but a generator with pool: false', () => {
    expect(repeats(`${host}-on`, 'restored')).toEqual([...DEFAULTS, ...CONTROLS]);
  });

  test('after reseed, only what comes from OpenSSL repeats', () => {
    expect(repeats(`${host}-on`, 'reseeded')).toEqual(CONTROLS);
  });

  test('UUIDSMITH_POOL=off is safe', () => expectSafeAndInOrder(`${host}-off`));

  test("SnapStart's environment is safe with no setting", () => {
    expectSafeAndInOrder(`${host}-lambda`);
  });

  test.each([
    ['on', 1],
    ['off', 2],
  ])('with the pool %s, the command of two clones ends on %i different ids', (pool, count) => {
    const lasts = clones.flatMap((clone) => randomPartsOf(clone[`${host}-command-${pool}`].last));
    expect(new Set(lasts).size).toBe(count);
  });
});

test.each(['vmclock0', 'sysgenid'])('the addon is safe with no setting beside /dev/%s', (name) => {
  expectSafeAndInOrder(name);
});

test('wasm that may not read /dev/urandom still makes ids, which repeat as the manual warns', () => {
  expect(repeats('web-crypto', 'restored')).toContain('v4()');
});
