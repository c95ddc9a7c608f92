// UUIDSMITH_POOL, and where wasm's randomness comes from. test/clones tries them on real clones.
import { spawnSync } from 'node:child_process';
import { v4 } from 'uuid';
import { describe, expect, test } from 'vitest';
import { firstMisorder, IS_NATIVE, ROOT, runNode } from '../support/helpers';
import { defaults } from '../support/makers.cjs';
import { CAN_FAKE, fakeSystem } from './fake-system';

const OFF = { UUIDSMITH_POOL: 'off' };
const SNAP_START = { AWS_LAMBDA_INITIALIZATION_TYPE: 'snap-start' };

function resultOf(script, env = {}, flags = []) {
  const call = `JSON.stringify((${script})(require('uuidsmith')))`;
  const { stdout, stderr } = runNode([...flags, '-p', call], { env: { ...process.env, ...env } });
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

describe.runIf(CAN_FAKE)('under a fake system', () => {
  const run = fakeSystem();

  test.each([
    [{}, 'on'],
    [OFF, 'off'],
    [SNAP_START, 'off'],
    [{ ...SNAP_START, UUIDSMITH_POOL: '' }, 'off'],
    [{ ...SNAP_START, UUIDSMITH_POOL: 'on' }, 'on'],
    [{ AWS_LAMBDA_MICROVM_IMAGE_ARN: 'arn:aws:lambda' }, 'off'],
    [{ AWS_LAMBDA_INITIALIZATION_TYPE: 'provisioned-concurrency' }, 'on'],
  ])('with %j the pool is %s for every default id', (env, pool) => {
    const script = (_, env) => {
      const makers = Object.entries(require('./test/support/makers.cjs').defaults);
      for (const [, make] of makers) make();
      env.FAKE_RANDOM = 'none';
      return makers.flatMap(([name, make]) => {
        try {
          return make() && [];
        } catch (error) {
          return /no id was made/.test(error.message) ? [name] : [error.message];
        }
      });
    };
    const askingTheSystem = run(script, undefined, { env }).result;
    expect(askingTheSystem).toEqual(pool === 'on' ? [] : Object.keys(defaults));
  });

  test("with the pool off, ids are the system's bytes, and a generator's options still count", () => {
    const script = ({ Uuid, UuidGenerator, v4 }, env) => {
      const pooled = new UuidGenerator({ pool: true });
      pooled.v4();
      const single = [v4, Uuid.newV4, () => new UuidGenerator().v4()].map((make, i) => {
        env.FAKE_RANDOM = 0x20 + i;
        return make();
      });
      env.FAKE_RANDOM = 'none';
      const own = [{ seed: 42 }, { random: (bytes) => bytes.fill(1) }];
      return [...single, ...own.map((options) => new UuidGenerator(options).v4()), pooled.v4()];
    };
    const of = (byte) => v4({ random: Buffer.alloc(16, byte) });
    expect(run(script, undefined, { env: OFF }).result).toEqual([
      ...[of(0x20), of(0x21), of(0x22), 'e6d4cf18-4008-49a2-8b7a-8981423dc87b', of(1)],
      expect.any(String),
    ]);
  });
});

test('with the pool off, order holds, and only a node that was given stays', () => {
  const script = ({ Uuid, UuidArray, UuidGenerator, v6, v7 }) => {
    const [own, given] = [{}, { node: [2, 0, 0, 0, 0, 1] }].map((each) => new UuidGenerator(each));
    const many = (make) => Array.from({ length: 300 }, () => make()).flat();
    const mixed = (name) => many(() => [Uuid[name](), ...UuidArray[name](3)]);
    return {
      six: [mixed('nowV6'), many(v6), many(() => own.v6()), many(() => given.v6())],
      seven: [mixed('nowV7'), many(v7), many(() => own.v7())],
      shown: [own.v1().getNodeId(), own.node],
    };
  };
  const { six, seven, shown } = resultOf(script, OFF);
  expect([...six, ...seven].map(firstMisorder)).toEqual(Array(7).fill(-1));
  expect(six.map((ids) => new Set(ids.map((id) => id.slice(24))).size)).toEqual([
    1200, 300, 300, 1,
  ]);
  expect(shown[1]).toEqual(shown[0]);
});

test.each([
  ['false', 'uuidsmith'],
  ['OFF', 'uuidsmith/compat'],
])('with UUIDSMITH_POOL=%s, loading %s throws', (value, entry) => {
  const env = { ...process.env, UUIDSMITH_POOL: value };
  const { status, stderr } = runNode(['-e', `require('${entry}')`], { env });
  expect(stderr).toContain(`UUIDSMITH_POOL must be "on" or "off", not "${value}"`);
  expect(status).toBe(1);
});

describe.runIf(!IS_NATIVE && process.platform === 'linux')('wasm', () => {
  test('does not read a file that has taken the number of its descriptor', () => {
    const script = ({ v4 }) => {
      const { closeSync, openSync, readdirSync, readlinkSync } = require('node:fs');
      v4();
      const isOurs = (file) => {
        try {
          return readlinkSync(`/proc/self/fd/${file}`) === '/dev/urandom';
        } catch {}
      };
      const ours = Number(readdirSync('/proc/self/fd').findLast(isOurs));
      closeSync(ours);
      return [openSync('/dev/zero') === ours, new Set([v4(), v4()]).size];
    };
    expect(resultOf(script, OFF)).toEqual([true, 2]);
  });

  test('holds one descriptor, so it still reads the kernel when there is no other', () => {
    const script = `
      const { openSync, readdirSync } = require('node:fs');
      globalThis.crypto.getRandomValues = () => { throw new Error('Web Crypto was used'); };
      const { UuidArray, v4 } = require('uuidsmith');
      const open = () => readdirSync('/proc/self/fd').length;
      const { stdout } = process;
      const before = open();
      for (let i = 0; i < 100; i++) v4();
      UuidArray.newV4(100_000).sort();
      const more = open() - before;
      try { for (;;) openSync('/dev/null'); } catch {}
      stdout.write(more + ' ' + new Set([v4(), v4()]).size);`;
    const limited = ['-c', 'ulimit -n 100 && exec "$0" -e "$1"', process.execPath, script];
    const options = { cwd: ROOT, env: { ...process.env, ...OFF }, encoding: 'utf8' } as const;
    const { stdout, stderr } = spawnSync('sh', limited, options);
    expect([stdout, stderr]).toEqual(['1 2', '']);
  });
});
