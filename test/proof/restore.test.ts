// The devices that tell of a restore, played by files in a /dev of the test's own.
import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { sysgenid, vmclock } from '../support/devices.cjs';
import { IS_NATIVE, temporaryFolder } from '../support/helpers';
import { defaults } from '../support/makers.cjs';
import { CAN_FAKE, fakeSystem } from './fake-system';

const UNSHARE = ['unshare', '-rm', 'sh', '-c', 'mount --bind "$0" /dev && exec "$@"'];
const canMount = spawnSync(UNSHARE[0], [...UNSHARE.slice(1), '/tmp', 'true']).status === 0;

/** In the script, changes one byte of a device in place. */
const CHANGE = `globalThis.change = (name, at) => {
  const fs = require('node:fs');
  globalThis.value = (globalThis.value ?? 7) + 1;
  const file = fs.openSync('/dev/' + name, 'r+');
  fs.writeSync(file, Buffer.of(value), 0, 1, at);
  fs.closeSync(file);
}`;

test.runIf(process.env.GITHUB_ACTIONS && IS_NATIVE && CAN_FAKE)(
  'the workflow allows unshare, without which these tests are skipped',
  () => expect(canMount).toBe(true),
);

describe.runIf(IS_NATIVE && CAN_FAKE && canMount)('with files for devices', () => {
  const runFaked = fakeSystem();

  function run(devices, script, argument?, env = {}) {
    const folder = temporaryFolder();
    for (const [name, content] of Object.entries(devices)) {
      if (content === 'folder') mkdirSync(join(folder, name));
      else if (content === 'pipe') spawnSync('mkfifo', [join(folder, name)]);
      else writeFileSync(join(folder, name), content);
    }
    const launcher = [...UNSHARE, folder];
    const { result, log } = runFaked(`${CHANGE}, ${script}`, argument, { launcher, env });
    expect(log).toBe('');
    return result;
  }

  const REAL_RANDOM = { FAKE_RANDOM: undefined };
  const BOTH = { vmclock0: vmclock(), sysgenid: sysgenid() };

  test('whichever call comes first after a restore drops its pool and asks for a new key', () => {
    const script = (_, env) => {
      const makers = Object.entries(require('./test/support/makers.cjs').defaults);
      const fails = (make) => {
        try {
          return !make();
        } catch (error) {
          return error.message.includes('no id was made');
        }
      };
      return makers.flatMap(([name, make]) => {
        env.FAKE_RANDOM = 1;
        make();
        env.FAKE_RANDOM = 'none';
        const wasPooled = !fails(make);
        change('sysgenid', 0);
        return wasPooled && fails(make) ? [name] : [];
      });
    };
    expect(run(BOTH, script)).toEqual(Object.keys(defaults));
  });

  const renewals = ({ Uuid }, _, places) =>
    places.map((place) => {
      const before = Uuid.nowV6().getNodeId().join();
      if (place) change(...place);
      return Uuid.nowV6().getNodeId().join() !== before;
    });

  test('each byte of a counter or of the disruption marker counts, and no other', () => {
    const bytes = (name, offsets) => offsets.map((at) => [name, at]);
    const counters = [
      ...bytes('vmclock0', [16, 19, 20, 23, 104, 107, 108, 111]),
      ...bytes('sysgenid', [0, 3]),
    ];
    const others = [null, ...bytes('vmclock0', [12, 15, 32, 103, 112]), ['sysgenid', 4]];
    expect(run(BOTH, renewals, [...counters, ...others], REAL_RANDOM)).toEqual([
      ...counters.map(() => true),
      ...others.map(() => false),
    ]);
  });

  test.each([
    ['has a lock that stays held', vmclock({ lock: 3 }), true],
    ['ends with its counter', vmclock({ length: 112 }), true],
    ['is too short', vmclock({ length: 111 }), false],
    ['is empty', '', false],
    ['has no counter', vmclock({ flags: 0xff }), false],
    ['has another magic', vmclock({ magic: 'KLCV' }), false],
  ])('a vmclock0 that %s', (_, vmclock0, isWatched) => {
    const places = [
      ['vmclock0', 104],
      ['sysgenid', 0],
    ];
    const found = run({ vmclock0, sysgenid: sysgenid() }, renewals, places, REAL_RANDOM);
    expect(found).toEqual([isWatched, true]);
  });

  test("QEMU's vmclock0, which has no flags, tells by its disruption marker", () => {
    const places = [null, ['vmclock0', 16], null, ['vmclock0', 16]];
    const found = run({ vmclock0: vmclock({ flags: 0 }) }, renewals, places, REAL_RANDOM);
    expect(found).toEqual([false, true, false, true]);
  });

  test.each([
    ['both devices', BOTH, {}, ['/dev/sysgenid', '/dev/vmclock0']],
    ['no page that it rejects', { vmclock0: vmclock({ magic: 'KLCV' }) }, {}, []],
    ['nothing with the pool off', BOTH, { UUIDSMITH_POOL: 'off' }, []],
  ])('it maps %s', (_, devices, env, expected) => {
    const script = ({ v4 }) =>
      v4() &&
      (require('node:fs')
        .readFileSync('/proc/self/maps', 'utf8')
        .match(/\/dev\/.*/g) ??
        []);
    expect(run(devices, script, undefined, env).sort()).toEqual(expected);
  });

  test.each(['folder', 'pipe', ''])('%j in place of both devices is passed over', (content) => {
    const devices = { vmclock0: content, sysgenid: content };
    expect(run(devices, renewals, [null], REAL_RANDOM)).toEqual([false]);
  });

  test('a worker that starts after a restore, and no other, renews the shared node', () => {
    const script = async ({ Uuid }) => {
      const code = `require('node:worker_threads').parentPort.postMessage(
        require('uuidsmith').Uuid.nowV6().getNodeId().join())`;
      const inWorker = async () => {
        const worker = new (require('node:worker_threads').Worker)(code, { eval: true });
        return (await require('node:events').once(worker, 'message'))[0];
      };
      const [first, before] = [Uuid.nowV6().getNodeId().join(), await inWorker()];
      change('vmclock0', 104);
      return [first === before, first === (await inWorker())];
    };
    expect(run(BOTH, script, undefined, REAL_RANDOM)).toEqual([true, false]);
  });

  test('a generator gives up only a node that came from the built-in randomness', () => {
    const script = ({ UuidGenerator }) => {
      const random = require('node:crypto').randomFillSync;
      const options = [{}, { pool: false }, { random }, { node: [2, 0, 0, 0, 0, 1] }, { seed: 1 }];
      return options.map((each) => {
        const generator = new UuidGenerator({ ...each, clockSequence: 5 });
        const before = generator.v6();
        change('sysgenid', 0);
        const [node, after] = [generator.node.join(), generator.v6()];
        const isSound = node === after.getNodeId().join() && after.getClockSequence() === 5;
        return isSound && before < after && (node === before.getNodeId().join() ? 'kept' : 'new');
      });
    };
    const expected = ['new', 'new', 'kept', 'kept', 'kept'];
    expect(run(BOTH, script, undefined, REAL_RANDOM)).toEqual(expected);
  });

  test('clones whose kernel has not reseeded yet still part, if their clocks differ', () => {
    const script = ({ v4 }, env, millis) => {
      const before = v4();
      env.FAKE_MILLIS = millis;
      change('sysgenid', 0);
      return [before, v4()];
    };
    const [first, second] = [1, 2].map((millis) => run(BOTH, script, millis));
    expect(first.map((id, i) => id === second[i])).toEqual([true, false]);
  });
});
