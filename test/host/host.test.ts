// What a host has to get right beyond moving values. Most of it can only go wrong on wasm.
import { createCipheriv, createHash } from 'node:crypto';
import { v5 } from 'uuid';
import { backend, fileStore, Uuid, UuidArray, UuidGenerator } from 'uuidsmith';
import { describe, expect, test } from 'vitest';
import { expectCode, IS_NATIVE, runNode, SAMPLE } from '../support/helpers';

function outputOf(script, ...flags) {
  const { stdout, stderr } = runNode([...flags, '-e', script]);
  expect(stderr).toBe('');
  return stdout.trim();
}

test('the suite runs on the host that was asked for', () => {
  expect(backend).toBe(process.env.UUIDSMITH_BACKEND || 'native');
});

test('an addon of the same version with other operations is refused', () => {
  const script = `
    require('./dist/uuidsmith.node').FINGERPRINT ^= 1;
    process.env.UUIDSMITH_BACKEND = 'native';
    try { require('uuidsmith'); } catch (error) { console.log(error.code, error.message); }`;
  expect(outputOf(script)).toMatch(/^ERR_UUID_BINARY .* was built from other source/);
});

test('a name or a seed of megabytes is taken whole', () => {
  const long = Buffer.alloc(3_000_000, 'uuidsmith');
  expect(`${Uuid.newV5(SAMPLE, long)}`).toBe(v5(long, SAMPLE));
  expect(UuidArray.newV5(SAMPLE, ['a', long, `${long}`, 'a\0b', 'c']).toStrings()).toEqual(
    ['a', long, long, 'a\0b', 'c'].map((name) => v5(name, SAMPLE)),
  );
  const key = createHash('sha256').update(long).digest();
  const stream = createCipheriv('chacha20', key, Buffer.alloc(16));
  expect(new UuidGenerator({ seed: long }).node[5]).toBe(stream.update(Buffer.alloc(16))[5]);
});

test('generators keep their state while many others come and go', () => {
  const script = `
    const { Uuid, UuidGenerator } = require('uuidsmith');
    const make = (i) => new UuidGenerator({ clock: () => i, clockSequence: i % 16384 });
    const kept = [];
    (async () => {
      for (let i = 0; i < 60_000; i++) {
        const generator = make(i);
        generator.v6();
        if (i % 100 === 0) kept.push(generator);
        if (i % 20_000 === 0) await new Promise((resolve) => setTimeout(resolve, 0, gc()));
      }
      const isRight = (id, i) =>
        id.equals(Uuid.newV6(id.getTimestamp(), { node: kept[i].node, clockSequence: (i * 100) % 16384 })) &&
        id.getTimestamp().toUnix()[1] === ((i * 100) % 1000) * 1e6 + 100;
      console.log(kept.map((generator) => generator.v6()).every(isRight));
    })();`;
  expect(outputOf(script, '--expose-gc')).toBe('true');
});

test('it goes on working after the JavaScript stack has run out inside it', () => {
  const script = `
    const { reseed, Uuid, UuidArray } = require('uuidsmith');
    const work = () => [reseed(), Uuid.nowV6(), Uuid.nowV7(), UuidArray.nowV7(50).fillV4().sort()];
    work();
    function dive() {
      try { dive(); } catch { work(); }
    }
    for (let i = 0; i < 30; i++) dive();
    console.log(work()[2].getVersion(), Uuid.parse('${SAMPLE}').toString());`;
  expect(outputOf(script)).toBe(`7 ${SAMPLE}`);
});

test('a fake Date does not reach it', () => {
  const script = `
    const real = Date.now;
    Date.now = () => 5;
    const { Timestamp, Uuid } = require('uuidsmith');
    const times = [Uuid.nowV7().getTimestamp(), Uuid.nowV6().getTimestamp(), Timestamp.now()];
    console.log(times.every((time) => Math.abs(time.toMillis() - real()) < 10_000));`;
  expect(outputOf(script)).toBe('true');
});

// With one key, two processes would make the same first id. Wasm asks Web Crypto only without the kernel.
test('a mocked getRandomValues does not reach it', () => {
  const script = `
    const fs = require('node:fs');
    const { openSync } = fs;
    fs.openSync = (path, ...rest) => openSync(path === '/dev/urandom' ? '/no/such/file' : path, ...rest);
    const { v4 } = require('uuidsmith');
    globalThis.crypto.getRandomValues = (bytes) => bytes.fill(0);
    console.log(v4());`;
  expect(outputOf(script)).not.toBe(outputOf(script));
});

describe.skipIf(IS_NATIVE)('on wasm', () => {
  test('fileStore says that it needs the addon', () => {
    expect(expectCode(() => fileStore('state.json'), 'ERR_UUID_BINARY').message).toMatch(/wasm/);
  });

  test('a sort past the limit is refused', () => {
    const ids = UuidArray.view(new Uint8Array(2 ** 30 + 16));
    expect(() => ids.sort()).toThrow(RangeError);
    expect(() => ids.sort()).toThrow('67108864 ids at most');
  });

  test('without the kernel and getRandomValues no id is made, until that works again', () => {
    const script = `
      require('node:fs').openSync = () => { throw new Error('withheld'); };
      const real = globalThis.crypto.getRandomValues.bind(globalThis.crypto);
      let isAllowed = false;
      globalThis.crypto.getRandomValues = (bytes) => {
        if (!isAllowed) throw new Error('not in global scope');
        return real(bytes);
      };
      const { Uuid, UuidArray, v1, v4, v7 } = require('uuidsmith');
      for (const make of [Uuid.newV4, Uuid.nowV6, Uuid.nowV7, () => UuidArray.newV4(9), v1, v4, v7]) {
        require('node:assert').throws(make, /no id was made: not in global scope/);
      }
      isAllowed = true;
      console.log(Uuid.nowV7().getVersion());`;
    expect(outputOf(script)).toBe('7');
  });

  test('its fine clock follows a system clock that steps', () => {
    const script = `
      const [real, steps] = [Date.now, [0]];
      Date.now = new Proxy(real, { apply: () => real() + steps[0] });
      const { Timestamp } = require('uuidsmith');
      for (steps[0] of [0, 3_600_000, -3_600_000]) {
        const times = [Date.now(), Timestamp.now().toMillis(), Date.now()];
        console.log(times[0] <= times[1] && times[1] <= times[2]);
      }`;
    expect(outputOf(script)).toBe('true\ntrue\ntrue');
  });
});
