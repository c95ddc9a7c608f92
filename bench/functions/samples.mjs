// The same ids in each shape that a function takes or gives, worked out without uuidsmith.
import * as npm from 'uuid';
import { Uuid } from 'uuidsmith';
import { bytes, flat, hexes, hyphenate, ORDERS, reordered, texts } from '../data.mjs';
import { inputs } from '../timing.mjs';

export const ids = bytes.map((each) => Uuid.fromBytes(each));
export const twins = bytes.map((each) => Uuid.fromBytes(each));
export const guids = hexes.map((hex) => Buffer.from(reordered(hex, ORDERS.guid), 'hex'));
export const numbers = hexes.map((hex) => BigInt(`0x${hex}`));
export const numbersLe = hexes.map((hex) => BigInt(`0x${reordered(hex, ORDERS.reversed)}`));
export const halves = numbers.map((number) => [number >> 64n, BigInt.asUintN(64, number)]);

/** @type {(id: Buffer) => import('uuidsmith').Fields} */
const fieldsOf = (id) => [
  id.readUInt32BE(0),
  id.readUInt16BE(4),
  id.readUInt16BE(6),
  id.subarray(8),
];
export const fields = bytes.map((each) => fieldsOf(Buffer.from(each)));
export const fieldsLe = guids.map(fieldsOf);

export const NODE = Uint8Array.of(1, 2, 3, 4, 5, 6);
export const millis = inputs((i) => 1.7e12 + i);
export const ticks = millis.map((each) => (BigInt(each) + 12_219_292_800_000n) * 10_000n);
export const v1Texts = millis.map((msecs) =>
  flat(npm.v1({ msecs, nsecs: 0, clockseq: 5, node: NODE })),
);
export const v6Texts = v1Texts.map((text) => flat(npm.v1ToV6(text)));
/** Local id 7, clock sequence 5, domain 2. */
export const v2Texts = v1Texts.map(
  (text) => `00000007-${text.slice(9, 14)}2${text.slice(15, 19)}8502${text.slice(23)}`,
);
export const [v1Ids, v2Ids, v6Ids] = [v1Texts, v2Texts, v6Texts].map((all) =>
  all.map((text) => Uuid.parse(text)),
);

/** @param {number} i */
export const text = (i) => texts[i];
/** @type {(version: number) => (index: number) => string} */
export const stamped = (version) => (i) =>
  `${texts[i].slice(0, 14)}${version}${texts[i].slice(15)}`;
/** @type {(index: number, rest: string) => string} */
export const v7At = (i, rest) => hyphenate(`${millis[i].toString(16).padStart(12, '0')}7${rest}`);
/** The order of an id and the next. @type {(key: (index: number) => string | bigint) => (index: number) => number} */
export const orderBy = (key) => (i) => (key(i) < key(i + 1) ? -1 : 1);
