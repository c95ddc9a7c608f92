// Makes ids of every kind, waits until the VM is cloned, and prints those that it makes then.
const { once } = require('node:events');
const { readSync } = require('node:fs');
const { isMainThread, parentPort, Worker } = require('node:worker_threads');
const { reseed } = require('uuidsmith');
const { makers } = require('./makers.cjs');

const round = () =>
  Object.fromEntries(Object.entries(makers).map(([name, make]) => [name, `${make()}`]));

async function main() {
  const before = round();
  const worker = process.permission ? undefined : new Worker(__filename);
  const replyOf = async () => worker && (await once(worker, 'message'))[0];
  await replyOf();
  console.log('ready');
  readSync(0, Buffer.alloc(1));

  worker?.postMessage('go');
  const [restored, inWorker] = [round(), await replyOf()];
  reseed();
  console.log(JSON.stringify({ before, restored, inWorker, reseeded: round() }));
}

if (isMainThread) {
  main();
} else {
  parentPort.postMessage(round());
  parentPort.once('message', () => parentPort.postMessage(round()));
}
