// Every public function, briefly and in one process, so that a cliff shows.
import { unlessAbsent } from '../check.mjs';
import { collections } from '../functions/collections.mjs';
import { entryPoints } from '../functions/entry-points.mjs';
import { generators } from '../functions/generators.mjs';
import { publicFunctions } from '../functions/names.mjs';
import { values } from '../functions/values.mjs';

const BASE = 'Uuid#toString';
const entries = { ...values, ...collections, ...entryPoints, ...generators };

/** Why a function may take over three times as long as `toString()`. @type {Record<string, string>} */
const REASONS = {
  'Uuid.newV3': 'a block of MD5',
  'Uuid.newV5': 'a block of SHA-1',
  'Uuid.newV8FromName': 'a block of SHA-256',
  'UuidArray.newV3': 'a block of MD5',
  v3: 'a block of MD5',
  v5: 'a block of SHA-1',
  'Timestamp#toString': "Date's toISOString",
  'Timestamp#toJSON': "Date's toISOString",
  'new UuidError': 'a stack trace',
  'new UuidGenerator': 'set-up, done once',
  createEncoding: 'set-up, done once',
  fileStore: 'set-up, done once',
  'fileStore()#load': 'reads a file',
  'fileStore()#save': 'waits for the disk',
  reseed: 'a new key from the system, and the next id refills the pool',
  'requestId()()': "includes making Node's request and response",
};

async function round() {
  const untimed = publicFunctions().filter((name) => !(name in entries));
  if (untimed.length > 0) throw new Error(`bench/functions/ lacks ${untimed.join(', ')}`);

  /** @type {import('../suite.mjs').Figures} */
  const figures = {};
  for (const [name, time] of Object.entries(entries)) {
    const nanos = await unlessAbsent(time).catch((cause) => {
      throw new Error(name, { cause });
    });
    if (nanos !== undefined) figures[name] = nanos;
  }
  // Every row is divided by it, so it gets more tries than they do.
  for (let i = 0; i < 5; i++) figures[BASE] = Math.min(figures[BASE], await entries[BASE]());
  return figures;
}

/** @type {import('../suite.mjs').Suite} */
export default {
  unit: 'ns',
  round,
  rows: Object.keys(entries).map((ours) => ({
    ours,
    peer: BASE,
    atMostTimes: 3,
    reason: REASONS[ours],
  })),
};
