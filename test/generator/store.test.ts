import {
  chmodSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { NIL, v5 } from 'uuid';
import { Domain, fileStore, UuidGenerator } from 'uuidsmith';
import { describe, expect, test, vi } from 'vitest';
import { expectCode, firstMisorder, IS_NATIVE, temporaryFolder } from '../support/helpers';

const NOW = 1_645_557_742_000;
const withFile = test.runIf(IS_NATIVE);
const newPath = () => join(temporaryFolder(), 'state.json');
/** The worst case: every run has the same identity and the same random bits. */
const start = (store, clock = () => NOW) => new UuidGenerator({ store, clock, seed: 1 });

function memoryStore() {
  let text = null;
  const save = (state) => {
    text = state;
  };
  return { load: vi.fn(() => text ?? undefined), save: vi.fn(save) };
}

/** A state of format version 1, written from docs/generators.md and not by the library. */
function version1(reservedUntil, lastV2) {
  const checksum = v5([reservedUntil, ...lastV2].join(' '), NIL);
  return { format: 'uuidsmith-state', version: 1, reservedUntil, lastV2, checksum };
}

describe('format version 1', () => {
  const V2 = '00000007-9414-21ec-bd02-9f6bdeced846';

  test.each(['', '\ufeff'])('opens, whole', (mark) => {
    const path = newPath();
    writeFileSync(path, `${mark}${JSON.stringify(version1(NOW + 500, [V2]), null, 2)}\r\n`);
    const plainStore = {
      load: () => readFileSync(path, 'utf8'),
      save: (state) => writeFileSync(path, state),
    };
    const generator = start(IS_NATIVE ? fileStore(path) : plainStore, () => 0);
    const times = [generator.v1(), generator.v7()].map((id) => id.getTimestamp().toMillis());
    expect(times).toEqual([NOW + 500, NOW + 500]);
    expect([1, 2].map(() => generator.v2(Domain.Org, 7).getClockSequence())).toEqual([62, 63]);
    expectCode(() => generator.v2(Domain.Org, 7), 'ERR_UUID_EXHAUSTED');
  });

  withFile('is what is written', () => {
    const path = newPath();
    const generator = start(fileStore(path));
    generator.v7();
    const ids = [1, 2, 1].map((id) => `${generator.v2(Domain.Org, id)}`);
    expect(JSON.parse(readFileSync(path, 'utf8'))).toEqual(version1(NOW + 1000, [ids[2], ids[1]]));
    expect(readdirSync(join(path, '..')).sort()).toEqual(['state.json', 'state.json.lock']);
  });
});

test('restarts and live neighbours never repeat, whatever the clock does', () => {
  const step = fc.record({
    who: fc.nat(2),
    action: fc.constantFrom('v1', 'v2', 'v6', 'v6', 'v7', 'v7', 'restart', 'failSave'),
    jump: fc.constantFrom(0, 0, 0, 1, -1, 999, 1000, -5000, 430_000, -430_000),
  });
  const property = fc.property(fc.array(step, { maxLength: 60, size: 'max' }), (steps) => {
    const store = memoryStore();
    let now = NOW;
    const generators = [0, 1, 2].map(() => start(store, () => now));
    const made = generators.map(() => ({ v1: [], v2: [], v6: [], v7: [] }));
    for (const { who, action, jump } of steps) {
      now += jump;
      if (action === 'restart') generators[who] = start(store, () => now);
      else if (action === 'failSave')
        store.save.mockImplementationOnce(() => JSON.parse('disk full'));
      else {
        try {
          made[who][action].push(`${generators[who][action](Domain.Org, 1)}`);
        } catch (error) {
          expect(error.cause).toBeInstanceOf(SyntaxError);
        }
      }
    }
    // Without the random tail, which could hide a repeat of time and counter.
    const all = made.flatMap((ids) => Object.values(ids).flat()).map((id) => id.slice(0, 28));
    expect(new Set(all).size).toBe(all.length);
    expect(made.flatMap(({ v6, v7 }) => [v6, v7].map(firstMisorder))).toEqual(Array(6).fill(-1));
  });
  fc.assert(property);
});

describe('saving is rare', () => {
  test('once for each second of the clock, and never for version 4', () => {
    const store = memoryStore();
    let now = NOW;
    const generator = start(store, () => now);
    generator.v4();
    expect(store.save).not.toHaveBeenCalled();
    for (; now < NOW + 10_000; now++) expect(generator.v7().getTimestamp().toMillis()).toBe(now);
    expect(store.save).toHaveBeenCalledTimes(10);
  });

  test('even while the clock is behind the ids', () => {
    const store = memoryStore();
    start(store).v6();
    const generator = start(store, () => 0);
    for (let i = 0; i < 1e6; i++) generator.v6();
    expect(store.save.mock.calls.length).toBeLessThan(10);
  });
});

test('quick restarts do not push ids ever further ahead', () => {
  const store = memoryStore();
  for (let now = NOW; now < NOW + 5000; now += 10) {
    expect(
      start(store, () => now)
        .v7()
        .getTimestamp()
        .toMillis() - now,
    ).toBeLessThanOrEqual(1000);
  }
});

test('nor do many live neighbours', () => {
  const store = memoryStore();
  let now = NOW;
  const generators = Array.from({ length: 32 }, () => start(store, () => now));
  let ahead = 0;
  for (; now < NOW + 30_000; now += 100) {
    for (const each of generators)
      ahead = Math.max(ahead, each.v7().getTimestamp().toMillis() - now);
  }
  expect(ahead).toBeLessThan(1100);
});

test('a save that fails uses up no version 2 id', () => {
  const store = memoryStore();
  const generator = start(store);
  const counters = Array.from({ length: 64 }, () => {
    store.save.mockImplementationOnce(() => JSON.parse('disk full'));
    expectCode(() => generator.v2(Domain.Org, 1), 'ERR_UUID_STATE');
    return generator.v2(Domain.Org, 1).getClockSequence();
  });
  expect(counters).toEqual([...Array(64).keys()]);
});

test('the state keeps the version 2 ids of the latest period only', () => {
  const store = memoryStore();
  start(store).v2(Domain.Org, 1);
  const later = start(store, () => NOW + 430_000).v2(Domain.Org, 2);
  expect(JSON.parse(store.load()).lastV2).toEqual([`${later}`]);
});

withFile('a writer that comes between load and save costs no repeat', () => {
  const path = newPath();
  const [store, neighbour] = [fileStore(path), start(fileStore(path))];
  const ids = [];
  const save = (state) => {
    if (ids.length === 0) ids.push(neighbour.v6());
    store.save(state);
  };
  ids.push(start({ load: store.load, save }).v6());
  expect([ids.length, firstMisorder(ids)]).toEqual([2, -1]);
});

describe('ERR_UUID_STATE', () => {
  const good = JSON.stringify(version1(NOW, []));

  withFile.each([
    ['', 'not JSON'],
    [good.slice(0, -9), 'not JSON'],
    ['null', 'format'],
    ['{"name":"some other file"}', 'format'],
    [good.replace('"version":1', '"version":2'), 'version 2'],
    [good.replace('1645', '1545'), 'checksum'],
    [JSON.stringify(version1(1e300, [])), 'reservedUntil'],
    [JSON.stringify(version1(NOW, [NIL])), 'lastV2'],
    [Buffer.of(0xff, 0xfe, 0), 'UTF-8'],
  ])('a file of %j is left as it is, at the start and later', (content, cause) => {
    const path = newPath();
    const running = start(fileStore(path));
    writeFileSync(path, content);
    for (const call of [() => start(fileStore(path)), () => running.v7(), () => running.v7()]) {
      expect(expectCode(call, 'ERR_UUID_STATE').message).toMatch(
        new RegExp(`state.json.*${cause}`),
      );
    }
    expect(readFileSync(path)).toEqual(Buffer.from(content));
  });

  withFile('a read-only file gives no id until it can be written', () => {
    const path = newPath();
    writeFileSync(path, good, { mode: 0o444 });
    const generator = start(fileStore(path));
    for (const method of ['v1', 'v2', 'v6', 'v7', 'v7']) {
      const { message } = expectCode(() => generator[method](Domain.Org, 1), 'ERR_UUID_STATE');
      expect(message).toMatch(/state\.json.*read-only/);
    }
    expect(readFileSync(path, 'utf8')).toBe(good);
    chmodSync(path, 0o644);
    expect(generator.v7().getVersion()).toBe(7);
  });

  withFile('a folder, or a file in no folder', () => {
    const path = newPath();
    expectCode(() => start(fileStore(join(path, 'deeper.json'))).v7(), 'ERR_UUID_STATE');
    mkdirSync(path);
    expectCode(() => start(fileStore(path)), 'ERR_UUID_STATE');
  });

  test.each([
    ['synchronous', { load: async () => undefined }],
    ['synchronous', { save: async () => {} }],
    ['not a string', { load: () => Buffer.from(good) }],
  ])('a store has to be %s', (cause, methods) => {
    const call = () => start({ ...memoryStore(), ...methods }).v7();
    expect(expectCode(call, 'ERR_UUID_STATE').message).toContain(cause);
  });

  test('a store that uses its own generator', () => {
    const generator = start({ load: () => undefined, save: () => void generator.v7() });
    expect(expectCode(() => generator.v7(), 'ERR_UUID_STATE').message).toContain('its generator');
  });
});

withFile.skipIf(process.platform === 'win32')('a link and the mode of its file are kept', () => {
  const [link, path] = [newPath(), newPath()];
  symlinkSync(path, link);
  expectCode(() => start(fileStore(link)), 'ERR_UUID_STATE');
  writeFileSync(path, JSON.stringify(version1(0, [])), { mode: 0o600 });
  start(fileStore(link)).v7();
  expect([lstatSync(link).isSymbolicLink(), statSync(path).mode & 0o777]).toEqual([true, 0o600]);
  expect(JSON.parse(readFileSync(path, 'utf8')).reservedUntil).toBe(NOW + 1000);
});
