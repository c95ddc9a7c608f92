import { IncomingMessage, ServerResponse } from 'node:http';
import { Socket } from 'node:net';
import { stringify } from 'uuid';
import { Uuid, UuidArray, UuidMap, UuidSet } from 'uuidsmith';
import { isVersion, texts } from '../data.mjs';
import { WAYS } from '../servers/middleware.mjs';
import { casesOf, rowOf } from '../sizes.mjs';
import { INPUTS, inputs, perCall } from '../timing.mjs';

const unconnected = new Socket();

/** @param {typeof WAYS[string]} way */
const request = ({ withId, currentId }) =>
  perCall(() => {
    const res = new ServerResponse(new IncomingMessage(unconnected));
    let seen;
    withId(res.req, res, () => {
      seen = currentId();
    });
    return seen && res.getHeader('x-request-id');
  }, isVersion(4));

const fives = inputs((i) => [0, 1, 2, 3, 4].map((step) => texts[(i + step) % INPUTS]));
const fiveIds = fives.map((five) => five.map((text) => Uuid.parse(text)));

const tens = inputs((i) => [...fives[i], ...fives[(i + 5) % INPUTS]]);

/** @param {(texts: string[]) => Uint8Array | UuidArray} pack */
const packing = (pack) =>
  perCall(
    (i) => pack(tens[i]),
    (ids, i) => stringify(ids instanceof UuidArray ? ids.bytes : ids, 144) === tens[i][9],
  );

/** @param {string[]} texts */
function packOneByOne(texts) {
  const bytes = new Uint8Array(texts.length * 16);
  for (let i = 0; i < texts.length; i++) Uuid.from(texts[i]).write(bytes, i * 16);
  return bytes;
}

/** @type {(size: number) => (collection: { size: number }) => boolean} */
const hasSize = (size) => (collection) => collection.size === size;

/** The work, its size and its target. @type {[string, number, number][]} */
const SIZED = [
  ['UuidSet', 100, 1.5],
  ['UuidSet', 1000, 1.5],
  ['UuidMap', 100, 1.5],
  ['UuidMap', 1000, 1.5],
  ['UuidArray.nowV7(n).toStrings()', 10, 1],
  ['UuidArray.from(texts)', 10, 1],
  ['UuidArray.parse(lines)', 10, 1],
];

/** @type {import('../suite.mjs').Suite} */
export default {
  unit: 'ns',
  cases: {
    'requestId()': request(WAYS.ours),
    'three lines by hand': request(WAYS.plain),
    'an empty UuidSet': perCall(() => new UuidSet(), hasSize(0)),
    'an empty UuidMap': perCall(() => new UuidMap(), hasSize(0)),
    'an empty Map': perCall(() => new Map(), hasSize(0)),
    'a UuidSet of 5 ids': perCall((i) => new UuidSet(fiveIds[i]), hasSize(5)),
    'a Set of 5 ready strings': perCall((i) => new Set(fives[i]), hasSize(5)),
    'UuidArray.from(texts) of 10': packing((ten) => UuidArray.from(ten)),
    'a loop that packs 10': packing(packOneByOne),
    ...Object.assign({}, ...SIZED.map(([name, size]) => casesOf(name, size))),
  },
  rows: [
    { ours: 'requestId()', peer: 'three lines by hand', atLeast: 0.9 },
    { ours: 'an empty UuidSet', peer: 'an empty Map', atLeast: 0.33 },
    { ours: 'an empty UuidMap', peer: 'an empty Map', atLeast: 0.33 },
    { ours: 'a UuidSet of 5 ids', peer: 'a Set of 5 ready strings', atLeast: 0.5 },
    { ours: 'UuidArray.from(texts) of 10', peer: 'a loop that packs 10', atLeast: 1 },
    ...SIZED.map(([name, size, atLeast]) => ({ ...rowOf(name, size), atLeast })),
  ],
};
