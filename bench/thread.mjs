// A worker that says when it is ready, and times version 7 when it is told to.
import { parentPort } from 'node:worker_threads';
import { Uuid } from 'uuidsmith';
import { isVersion } from './data.mjs';
import { perCall } from './timing.mjs';

const time = perCall(() => Uuid.nowV7(), isVersion(7), { millis: 400 });
parentPort?.once('message', async () => parentPort?.postMessage(await time()));
parentPort?.postMessage('ready');
