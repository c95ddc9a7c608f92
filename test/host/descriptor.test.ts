// The descriptor of /dev/urandom that wasm keeps open.
import { spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { IS_NATIVE, ROOT } from '../support/helpers';

/** How many more descriptors of the device are open after `script`, which may not use Web Crypto. */
function keptAfter(script) {
  const program = `
    const fs = require('node:fs');
    const isDevice = (file) => {
      try { return fs.readlinkSync('/proc/self/fd/' + file) === '/dev/urandom'; } catch {}
    };
    const count = () => fs.readdirSync('/proc/self/fd').filter(isDevice).length;
    const before = count();
    globalThis.crypto.getRandomValues = () => { throw new Error('Web Crypto was used'); };
    (${script})().then(() => console.log(count() - before));`;
  const limited = ['-c', 'ulimit -n 256 && exec "$0" -e "$1"', process.execPath, program];
  const { stdout, stderr } = spawnSync('sh', limited, { cwd: ROOT, encoding: 'utf8' });
  expect(stderr).toBe('');
  return Number.parseInt(stdout, 10);
}

describe.runIf(!IS_NATIVE && process.platform === 'linux')('on wasm', () => {
  test('400 loads in one thread share one', () => {
    const script = async () => {
      const { loadCopy } = require('./test/support/load-copy.cjs');
      for (let i = 0; i < 400; i++) loadCopy().v4();
    };
    expect(keptAfter(script)).toBe(1);
  });

  test('workers leave none behind, whether they end or are ended', () => {
    const script = async () => {
      const { once } = require('node:events');
      const code = `require('uuidsmith').v4();
        const { parentPort, workerData } = require('node:worker_threads');
        parentPort.postMessage(0);
        if (workerData) setInterval(() => {}, 1000);`;
      for (const workerData of [false, true]) {
        const worker = new (require('node:worker_threads').Worker)(code, {
          eval: true,
          workerData,
        });
        const exited = once(worker, 'exit');
        await once(worker, 'message');
        if (workerData) worker.terminate();
        await exited;
      }
    };
    expect(keptAfter(script)).toBe(0);
  });

  test("a worker borrows its parent's, and leaves that open", () => {
    const script = async () => {
      require('uuidsmith').v4();
      for (const trackUnmanagedFds of [true, false]) {
        const { Worker } = require('node:worker_threads');
        const worker = new Worker("require('uuidsmith').v4()", { eval: true, trackUnmanagedFds });
        await require('node:events').once(worker, 'exit');
      }
    };
    expect(keptAfter(script)).toBe(1);
  });
});
