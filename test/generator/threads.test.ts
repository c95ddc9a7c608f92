import { once } from 'node:events';
import { createRequire } from 'node:module';
import { Worker } from 'node:worker_threads';
import { Uuid } from 'uuidsmith';
import { expect, onTestFinished, test } from 'vitest';
import { firstMisorder, IS_NATIVE } from '../support/helpers';

const entry = createRequire(import.meta.url).resolve('uuidsmith');

test.runIf(IS_NATIVE).each(['nowV6', 'nowV7'])('%s is in order across threads', async (method) => {
  // The threads take turns by spinning, so most neighbours share a millisecond.
  const code = `
    const { parentPort, workerData: { entry, method, turn, me } } = require('node:worker_threads');
    const { Uuid } = require(entry);
    const ids = [];
    for (let step = me; step < 4000; step += 2) {
      for (let spins = 0; Atomics.load(turn, 0) !== step; spins++) {
        if (spins > 1000) Atomics.wait(turn, 0, step - 1);
      }
      ids.push(Uuid[method]());
      Atomics.store(turn, 0, step + 1);
      Atomics.notify(turn, 0);
    }
    parentPort.postMessage(ids);`;
  const turn = new Int32Array(new SharedArrayBuffer(4));
  const [even, odd] = await Promise.all(
    [0, 1].map(async (me) => {
      const worker = new Worker(code, { eval: true, workerData: { entry, method, turn, me } });
      onTestFinished(async () => void (await worker.terminate()));
      return (await once(worker, 'message'))[0];
    }),
  );
  const inTurn = even.flatMap((id, i) => [Uuid.from(id), Uuid.from(odd[i])]);
  expect(inTurn).toHaveLength(4000);
  expect(firstMisorder([...inTurn, Uuid[method]()])).toBe(-1);
});
