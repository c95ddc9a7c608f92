// The promises about the operating system, under one whose clock and randomness the test sets.
import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import { v4 } from 'uuid';
import { Uuid } from 'uuidsmith';
import { describe, expect, test } from 'vitest';
import { firstMisorder, IS_NATIVE, temporaryFolder } from '../support/helpers';
import { CAN_FAKE, fakeSystem, NOW } from './fake-system';

const millisOf = (text) => Uuid.parse(text).getTimestamp().toMillis();

describe.runIf(CAN_FAKE)('under a fake system', () => {
  const run = fakeSystem();

  test('with pool: false, each id has the bytes that the system gives at that moment', () => {
    const { result } = run(({ setDefaultGenerator, Uuid, UuidArray, UuidGenerator, v4 }, env) => {
      const generator = new UuidGenerator({ pool: false });
      setDefaultGenerator(generator);
      const makers = [() => generator.v4(), Uuid.newV4, v4, () => UuidArray.newV4(1).at(0)];
      return [...makers, () => generator.v7(), Uuid.nowV7].map((make, i) => {
        env.FAKE_RANDOM = 0x20 + i;
        return make();
      });
    });
    const expected = [0x20, 0x21, 0x22, 0x23].map((byte) => v4({ random: Buffer.alloc(16, byte) }));
    expect(result.slice(0, 4)).toEqual(expected);
    expect(result.slice(4).map((id) => id.slice(-8))).toEqual(['24242424', '25252525']);
  });

  test('a key serves for 256 KiB, and without a new one no id is made', () => {
    const { result } = run(({ Uuid, UuidArray, UuidGenerator, v4 }, env) => {
      UuidArray.newV4(1);
      env.FAKE_RANDOM = 'none';
      const unpooled = () => new UuidGenerator({ pool: false }).v4();
      const batch = (count) => () => UuidArray.newV4(count);
      const makers = [unpooled, batch(16_383), batch(1), Uuid.newV4, Uuid.nowV6, Uuid.nowV7, v4];
      const outcomes = makers.map((make) => {
        try {
          return make() && 'made';
        } catch (error) {
          return error.message;
        }
      });
      env.FAKE_RANDOM = 2;
      return [...outcomes, Uuid.newV4().getVersion()];
    });
    const refused = expect.stringContaining('no id was made');
    expect(result).toEqual([refused, 'made', ...Array(5).fill(refused), 4]);
  });

  test.each(['nowV6', 'nowV7'])('%s keeps its order and the latest time', (method) => {
    const steps = [0, 0, -1, 5, -3e10, 3e10, 6, 3e10 + 1];
    const script = ({ Uuid, UuidArray }, env, { method, times }) =>
      times.flatMap((millis) => {
        env.FAKE_MILLIS = millis;
        return [Uuid[method](), ...UuidArray[method](2)];
      });
    const { result } = run(script, { method, times: steps.map((step) => NOW + step) });
    const latest = steps.map((_, i) => NOW + Math.max(...steps.slice(0, i + 1)));
    expect(result.map(millisOf)).toEqual(latest.flatMap((millis) => [millis, millis, millis]));
    expect(firstMisorder(result.map((id) => id.slice(0, 28)))).toBe(-1);
  });

  test('each millisecond of a batch starts its counter at random', () => {
    const script = ({ UuidArray }, env) => {
      env.FAKE_TICKING = 'yes';
      return Array.from({ length: 100 }, () => UuidArray.nowV7(1).at(0));
    };
    expect(new Set(run(script).result.map((id) => id.slice(15, 28))).size).toBe(100);
  });

  test.each(['nowV6', 'nowV7'])('a batch of %s reads the clock for each 1,024 ids', (method) => {
    const script = ({ UuidArray }, env, method) => {
      env.FAKE_TICKING = 'yes';
      return UuidArray[method](3072);
    };
    const times = run(script, method).result.map(millisOf);
    const moves = [...times.keys()].filter((i) => times[i] > times[i - 1]);
    expect(moves).toEqual([1024, 2048]);
  });

  test.runIf(IS_NATIVE)('a save flushes the new file, renames it, and flushes the folder', () => {
    const home = realpathSync(temporaryFolder());
    const path = join(home, 'state');
    const { log } = run(({ fileStore }, _, path) => fileStore(path).save('text') ?? null, path);
    expect(log).toBe(`flush ${path}.tmp\nrename ${path}.tmp ${path}\nflush ${home}\n`);
  });
});
