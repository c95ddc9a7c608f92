// A call that goes through a whole collection is timed for each id in it.
import { v3, v5 } from 'uuid';
import { Uuid, UuidArray, UuidMap, UuidSet } from 'uuidsmith';
import { names, texts } from '../data.mjs';
import { INPUTS } from '../timing.mjs';
import { gives, ofVersion } from './entry.mjs';
import { ids, text } from './samples.mjs';

const DNS = Uuid.NAMESPACE_DNS;
const pairs = ids.map((id, i) => /** @type {const} */ ([id, i]));
const lines = texts.map((each) => `${each}\n`).join('');
const file = Buffer.from(lines);
const [array, changing] = [UuidArray.from(ids), UuidArray.from(ids)];
const [set, map] = [new UuidSet(ids), new UuidMap(pairs)];
const [spareSet, spareMap] = [new UuidSet(), new UuidMap()];

const all = () => texts;
const sorted = () => texts.toSorted();
const entries = () => texts.map((each, i) => [each, i]);
const postgres = () => `{${texts.join()}}`;
const sql = () => texts.map((each) => `'${each}'`).join(', ');

/** @type {(call: () => unknown, expected: RegExp | (() => unknown)) => () => Promise<number>} */
const whole = (call, expected) => async () =>
  (await gives(call, expected, { calls: 2 })()) / INPUTS;

/** @type {(collection: { forEach(visit: (value: unknown) => void): void }) => unknown[]} */
function visited(collection) {
  /** @type {unknown[]} */
  const seen = [];
  collection.forEach((value) => {
    seen.push(value);
  });
  return seen;
}

/** @type {(collection: { clear(): void, size: number }) => number} */
function sizeOnceCleared(collection) {
  collection.clear();
  return collection.size;
}

/** @type {import('./entry.mjs').Entries} */
// biome-ignore format: a function on each line
export const collections = {
  'UuidArray.newV4': whole(() => UuidArray.newV4(INPUTS), ofVersion(4)),
  'UuidArray.nowV1': whole(() => UuidArray.nowV1(INPUTS), ofVersion(1)),
  'UuidArray.nowV6': whole(() => UuidArray.nowV6(INPUTS), ofVersion(6)),
  'UuidArray.nowV7': whole(() => UuidArray.nowV7(INPUTS), ofVersion(7)),
  'UuidArray.newV3': whole(() => UuidArray.newV3(DNS, names), () => names.map((name) => v3(name, v3.DNS))),
  'UuidArray.newV5': whole(() => UuidArray.newV5(DNS, names), () => names.map((name) => v5(name, v5.DNS))),
  'UuidArray.from': whole(() => UuidArray.from(ids), all),
  'UuidArray.view': gives(() => UuidArray.view(array.bytes), () => texts.at(-1), { observe: (view) => view.at(-1) }),
  'UuidArray.parse': whole(() => UuidArray.parse(lines), all),
  'UuidArray.find': whole(() => UuidArray.find(lines), all),
  'UuidArray#at': gives((i) => array.at(i), text),
  'UuidArray#set': gives((i) => { changing.set(i, ids[i + 1]); return i; }, (i) => texts[i + 1], { observe: (i) => changing.at(i) }),
  'UuidArray#indexOf': whole(() => array.indexOf(ids[INPUTS - 1]), () => INPUTS - 1),
  'UuidArray#fillV4': whole(() => changing.fillV4(), ofVersion(4)),
  'UuidArray#fillV7': whole(() => changing.fillV7(), ofVersion(7)),
  'UuidArray#sort': whole(() => UuidArray.from(array).sort(), sorted),
  'UuidArray#unique': whole(() => array.unique(), sorted),
  'UuidArray#toStrings': whole(() => array.toStrings(), all),
  'UuidArray#toText': whole(() => array.toText(), () => file),
  'UuidArray#toJSON': whole(() => array.toJSON(), all),
  'UuidArray#toBSON': whole(() => array.toBSON(), all),
  'UuidArray#toPostgres': whole(() => array.toPostgres(), postgres),
  'UuidArray#toSqlString': whole(() => array.toSqlString(), sql),
  'UuidArray#[Symbol.iterator]': whole(() => [...array], all),

  'new UuidSet': whole(() => new UuidSet(ids), all),
  'UuidSet#size': gives(() => set.size, () => INPUTS),
  'UuidSet#add': gives((i) => spareSet.add(ids[i]), () => true, { observe: (same, i) => same.has(ids[i]) }),
  'UuidSet#has': gives((i) => set.has(ids[i]), () => true),
  'UuidSet#delete': gives((i) => spareSet.add(ids[i]).delete(ids[i]), () => true),
  'UuidSet#clear': gives((i) => sizeOnceCleared(spareSet.add(ids[i])), () => 0),
  'UuidSet#forEach': whole(() => visited(set), all),
  'UuidSet#values': whole(() => [...set.values()], all),
  'UuidSet#keys': whole(() => [...set.keys()], all),
  'UuidSet#entries': whole(() => [...set.entries()], () => texts.map((each) => [each, each])),
  'UuidSet#toJSON': whole(() => set.toJSON(), all),
  'UuidSet#toBSON': whole(() => set.toBSON(), all),
  'UuidSet#toPostgres': whole(() => set.toPostgres(), postgres),
  'UuidSet#toSqlString': whole(() => set.toSqlString(), sql),
  'UuidSet#[Symbol.iterator]': whole(() => [...set], all),

  'new UuidMap': whole(() => new UuidMap(pairs), entries),
  'UuidMap#size': gives(() => map.size, () => INPUTS),
  'UuidMap#get': gives((i) => map.get(ids[i]), (i) => i),
  'UuidMap#set': gives((i) => spareMap.set(ids[i], i), (i) => i, { observe: (same, i) => same.get(ids[i]) }),
  'UuidMap#has': gives((i) => map.has(ids[i]), () => true),
  'UuidMap#delete': gives((i) => spareMap.set(ids[i], i).delete(ids[i]), () => true),
  'UuidMap#clear': gives((i) => sizeOnceCleared(spareMap.set(ids[i], i)), () => 0),
  'UuidMap#forEach': whole(() => visited(map), () => texts.keys()),
  'UuidMap#keys': whole(() => [...map.keys()], all),
  'UuidMap#values': whole(() => [...map.values()], () => texts.keys()),
  'UuidMap#entries': whole(() => [...map.entries()], entries),
  'UuidMap#toJSON': whole(() => map.toJSON(), entries),
  'UuidMap#toBSON': whole(() => map.toBSON(), entries),
  'UuidMap#[Symbol.iterator]': whole(() => [...map], entries),
};
