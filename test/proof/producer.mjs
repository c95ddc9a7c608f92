// node producer.mjs VERSION COUNT PREFIX: four threads each write COUNT ids to a file PREFIX-n.
import { writeFileSync } from 'node:fs';
import { isMainThread, Worker, workerData } from 'node:worker_threads';
import { Uuid, UuidArray } from 'uuidsmith';

if (isMainThread) {
  const [version, count, prefix] = process.argv.slice(2);
  for (let n = 0; n < 4; n++) {
    const workerData = { version, count: Number(count), file: `${prefix}-${n}` };
    new Worker(new URL(import.meta.url), { workerData });
  }
} else {
  const { version, count, file } = workerData;
  const method = { 4: 'newV4', 6: 'nowV6', 7: 'nowV7' }[version];
  const bytes = new Uint8Array(count * 16);
  // Nine in ten are made singly, and the rest in batches between them.
  for (let offset = 0; offset < bytes.length; offset += 1600) {
    for (let i = 0; i < 900; i++) offset = Uuid[method]().write(bytes, offset);
    bytes.set(UuidArray[method](100).bytes, offset);
  }
  writeFileSync(file, bytes);
}
