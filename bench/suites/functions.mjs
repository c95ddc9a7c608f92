// Every public function, briefly and in one process, so that a cliff shows.
import { unlessAbsent } from '../check.mjs';
import { collections } from '../functions/collections.mjs';
import { entryPoints } from '../functions/entry-points.mjs';
import { generators } from '../functions/generators.mjs';
import { publicFunctions } from '../functions/names.mjs';
import { values } from '../functions/values.mjs';

const BASE = 'Uuid#toString';
const entries = { ...values, ...collections, ...entryPoints, ...generators };

/** Why a function may be under a third as fast as `toString()`. */
// biome-ignore format: a reason on each line
const NAMES_BY_REASON = {
  'a block of MD5': ['Uuid.newV3', 'UuidArray.newV3', 'v3'],
  'a block of SHA-1': ['Uuid.newV5', 'v5'],
  'a block of SHA-256': ['Uuid.newV8FromName'],
  "a search among the period's local ids": ['Uuid.nowV2', 'UuidGenerator#v2'],
  'two ids, each from a time that is checked': ['Uuid.rangeV7', 'rangeTimeUuid'],
  'a string of several pieces, which V8 has to join': ['Uuid#format', 'Uuid#toSqlString'],
  'Date.now(), for fake timers, as well as an id and its string': ['v1', 'v6', 'v7'],
  "npm uuid's validation, a conversion and a new result": ['parse', 'stringify', 'v1ToV6'],
  'a new typed array beside the conversion': ['v6ToV1', 'toSql', 'toBluetooth', 'UuidArray.view'],
  'new typed arrays; includes an add': ['UuidSet#clear', 'UuidMap#clear'],
  'includes an add, and its share of rebuilding': ['UuidSet#delete', 'UuidMap#delete'],
  'a walk, a string and a join for each id': ['UuidSet#toPostgres', 'UuidSet#toSqlString'],
  'a string and a pair for each entry': ['UuidMap#toJSON', 'UuidMap#toBSON'],
  "Date's toISOString": ['Timestamp#toString', 'Timestamp#toJSON'],
  'a stack trace': ['new UuidError'],
  'set-up, done once': ['new UuidGenerator', 'createEncoding', 'fileStore'],
  'reads a file': ['fileStore()#load'],
  'waits for the disk': ['fileStore()#save'],
  'a new key from the system, and the next id refills the pool': ['reseed'],
  "includes making Node's request and response": ['requestId()()'],
};

/** @param {string} name */
const reasonFor = (name) =>
  Object.entries(NAMES_BY_REASON).find(([, names]) => names.includes(name))?.[0];

/** @param {string} name */
const beside = (name) => `${BASE}, beside ${name}`;

/** @param {boolean} peersFirst */
async function round(peersFirst) {
  const untimed = publicFunctions().filter((name) => !(name in entries));
  if (untimed.length > 0) throw new Error(`bench/functions/ lacks ${untimed.join(', ')}`);

  /** @type {import('../suite.mjs').Figures} */
  const figures = {};
  for (const [name, time] of Object.entries(entries)) {
    if (peersFirst) figures[beside(name)] = await entries[BASE]();
    const nanos = await unlessAbsent(time).catch((cause) => {
      throw new Error(name, { cause });
    });
    if (nanos !== undefined) figures[name] = nanos;
    figures[beside(name)] ??= await entries[BASE]();
  }
  return figures;
}

/** @type {import('../suite.mjs').Suite} */
export default {
  unit: 'ns',
  round,
  rows: Object.keys(entries).map((ours) => {
    return { ours, peer: beside(ours), against: BASE, atLeast: 1 / 3, reason: reasonFor(ours) };
  }),
};
