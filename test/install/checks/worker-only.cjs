// Only workers load the addon, so it may be unloaded as each one ends, of itself or by force.
const assert = require('node:assert/strict');
const { once } = require('node:events');
const { isMainThread, parentPort, Worker, workerData } = require('node:worker_threads');

async function startWorkers() {
  // Stays so if the event loop runs dry before the last worker has answered.
  process.exitCode = 1;
  for (const lingers of [false, true, false, true]) {
    const worker = new Worker(__filename, { workerData: { lingers } });
    const exited = once(worker, 'exit');
    const [versions] = await once(worker, 'message');
    assert.deepEqual(versions, [4, 7]);
    if (lingers) worker.terminate();
    await exited;
  }
  process.exitCode = 0;
}

if (isMainThread) {
  startWorkers();
} else {
  const { Uuid } = require('uuidsmith');
  parentPort.postMessage([Uuid.newV4().getVersionNum(), Uuid.nowV7().getVersionNum()]);
  if (workerData.lingers) setInterval(() => Uuid.newV4(), 1);
}
