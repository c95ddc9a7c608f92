import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import fc from 'fast-check';
import { Timestamp, UuidGenerator } from 'uuidsmith';
import { expect, onTestFinished, test } from 'vitest';
import { firstMisorder, ROOT } from '../support/helpers';

const precise = (options) => new UuidGenerator({ additionalPrecision: true, ...options });

test("the fraction is that of PostgreSQL 18's uuidv7()", () => {
  const property = fc.property(fc.nat(2 ** 31 - 1), fc.nat(9_999_999), (seconds, ticks) => {
    const nanos = ticks * 100;
    const id = precise({ clock: () => Timestamp.fromUnix(seconds, nanos) }).v7();
    const millis = seconds * 1000 + Math.floor(nanos / 1e6);
    const fraction = Math.floor(((nanos % 1e6) * 4096) / 1e6);
    const expected = `${millis.toString(16).padStart(12, '0')}7${fraction.toString(16).padStart(3, '0')}`;
    expect([id.simple().slice(0, 16), id.getVariant()]).toEqual([expected, 'RFC4122']);
  });
  fc.assert(property, {
    examples: [
      [0, 0],
      [1, 9_999_999],
    ],
  });
});

test('ids rise whatever the clock does, and end in 32 fresh bits', () => {
  const steps = fc.array(fc.constantFrom(0, 0, 1, 3, -1, -3, 10_000, -10_000), { size: 'large' });
  const property = fc.property(steps, fc.nat(255), (steps, byte) => {
    let [ticks, draws] = [138_648_505_420_000_000n, 0];
    const generator = precise({
      clock: () => Timestamp.fromGregorian(ticks),
      random: (bytes) => new DataView(bytes.fill(byte & 0x7f).buffer).setUint32(12, draws++),
    });
    const ids = steps.map((step) => {
      ticks += BigInt(step);
      return generator.v7();
    });
    expect(firstMisorder(ids.map((id) => id.simple().slice(0, 24)))).toBe(-1);
    expect(ids.map((id) => Number.parseInt(id.simple().slice(24), 16))).toEqual([...ids.keys()]);
  });
  fc.assert(property);
});

test("an id made after hearing of another process's sorts after it, 10,000 times over", async () => {
  const child = fork(join(ROOT, 'test/generator/echo.mjs'), { execArgv: [] });
  onTestFinished(() => void child.kill());
  const generator = precise();
  const ids = [];
  for (let exchange = 0; exchange < 10_000; exchange++) {
    ids.push(`${generator.v7()}`);
    child.send(ids.at(-1));
    ids.push(...(await once(child, 'message')).slice(0, 1));
  }
  expect(firstMisorder(ids)).toBe(-1);
  // Milliseconds alone could not have ordered them.
  expect(new Set(ids.map((id) => id.slice(0, 13))).size).toBeLessThan(ids.length - 100);
});
