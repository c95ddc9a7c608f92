// node churn.mjs ROUNDS: starts and terminates workers in mid-generation, and prints what it saw.
// Only workers load the addon, so each one that ends may be its last user.
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { isMainThread, parentPort, Worker } from 'node:worker_threads';

async function churn(round) {
  const worker = new Worker(new URL(import.meta.url));
  const [id] = await once(worker, 'message');
  await sleep(round % 5);
  await worker.terminate();
  return id;
}

if (isMainThread) {
  const rounds = Number(process.argv[2]);
  const [ids, megabytes] = [[], []];
  for (let round = 0; round < rounds; round += 2) {
    ids.push(...(await Promise.all([churn(round), churn(round + 1)])).sort());
    globalThis.gc();
    megabytes.push(process.memoryUsage.rss() / 1e6);
  }
  console.log(JSON.stringify({ ids, megabytes }));
} else {
  const { Uuid, UuidArray, UuidGenerator } = await import('uuidsmith');
  parentPort.postMessage(Uuid.nowV6().toString());
  for (;;) {
    for (let i = 0; i < 500; i++) Uuid.parse(`${(i % 2 ? Uuid.nowV7 : Uuid.newV4)()}`);
    UuidArray.parse(UuidArray.nowV6(2000).toText()).fillV7().sort();
    new UuidGenerator({ seed: 1 }).v7();
  }
}
