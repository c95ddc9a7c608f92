import * as npm from 'uuid';
import { Uuid } from 'uuidsmith';
import { bytes, isInput, isVersion, names, sameBytes, texts } from '../data.mjs';
import { floor } from '../floor.mjs';
import { peers, V4_PEERS, V7_PEERS } from '../peers.mjs';
import { perCall, read } from '../timing.mjs';

const ids = bytes.map((each) => Uuid.fromBytes(each));
const DNS = Uuid.NAMESPACE_DNS;
/** As a driver has them: many ids in one packet. */
const packet = Buffer.concat(bytes);

/** @type {(buffer: Buffer, offset: number) => string} */
function sliceHex(buffer, offset) {
  const hex = buffer.toString('hex', offset, offset + 16);
  return `${hex.slice(0, 8)}-${hex.slice(8, 12)}-${hex.slice(12, 16)}-${hex.slice(16, 20)}-${hex.slice(20)}`;
}

/** @type {import('../suite.mjs').Suite} */
export default {
  unit: 'ns',
  // biome-ignore format: a case on each line
  cases: {
    ...peers,
    ...floor,
    'Uuid.newV4()': perCall(() => Uuid.newV4(), isVersion(4)),
    'Uuid.newV4().toString()': perCall(() => read(Uuid.newV4().toString()), isVersion(4)),
    'Uuid.nowV7().toString()': perCall(() => read(Uuid.nowV7().toString()), isVersion(7)),
    'Uuid.nowV1().toString()': perCall(() => read(Uuid.nowV1().toString()), isVersion(1)),
    'Uuid.nowV6().toString()': perCall(() => read(Uuid.nowV6().toString()), isVersion(6)),
    'Uuid.newV5(ns, name).toString()': perCall((i) => read(Uuid.newV5(DNS, names[i]).toString()), (text, i) => text === npm.v5(names[i], npm.v5.DNS)),
    'Uuid.newV3(ns, name).toString()': perCall((i) => read(Uuid.newV3(DNS, names[i]).toString()), (text, i) => text === npm.v3(names[i], npm.v3.DNS)),
    'Uuid.parse(text)': perCall((i) => Uuid.parse(texts[i]), isInput),
    'id.toString()': perCall((i) => read(ids[i].toString()), isInput),
    'Uuid.isValid(text)': perCall((i) => Uuid.isValid(texts[i]), Boolean),
    'Uuid.parse(text).toBuffer()': perCall((i) => Uuid.parse(texts[i]).toBuffer(), sameBytes),
    'hex by hand, to bytes': perCall((i) => Buffer.from(texts[i].replaceAll('-', ''), 'hex'), sameBytes),
    'Uuid.read(bytes, offset).toString()': perCall((i) => read(Uuid.read(packet, i * 16).toString()), isInput),
    'hex by hand, to text': perCall((i) => read(sliceHex(packet, i * 16)), isInput),
  },
  // biome-ignore format: a row on each line
  rows: [
    { ours: 'Uuid.newV4().toString()', peer: V4_PEERS },
    { ours: 'Uuid.newV4().toString()', peer: 'crypto.randomUUID()', atLeast: 2.5 },
    { ours: 'Uuid.newV4().toString()', peer: '@napi-rs/uuid', atLeast: 1.3, shown: 'chart' },
    { ours: 'Uuid.newV4()', peer: 'crypto.randomUUID()', atLeast: 6 },
    { ours: 'Uuid.nowV7().toString()', peer: V7_PEERS },
    { ours: 'Uuid.nowV7().toString()', peer: 'uniku v7', atLeast: 4.5 },
    { ours: 'Uuid.nowV7().toString()', peer: 'crypto.randomUUIDv7()', atLeast: 3 },
    { ours: 'Uuid.nowV1().toString()', peer: 'uuid.v1()' },
    { ours: 'Uuid.nowV6().toString()', peer: 'uuid.v6()' },
    { ours: 'Uuid.newV5(ns, name).toString()', peer: 'uuid.v5(name, ns)', atLeast: 15 },
    { ours: 'Uuid.newV3(ns, name).toString()', peer: 'uuid.v3(name, ns)', atLeast: 10 },
    { ours: 'Uuid.parse(text)', peer: 'uniku toBytes', shown: 'chart' },
    { ours: 'Uuid.parse(text)', peer: 'uuid.parse(text)', atLeast: 6 },
    { ours: 'id.toString()', peer: ['uniku fromBytes', 'uuid.stringify(bytes)'] },
    { ours: 'id.toString()', peer: 'uuid.stringify(bytes)', atLeast: 4 },
    { ours: 'Uuid.isValid(text)', peer: ['uniku isValid', 'uuid.validate(text)'] },
    { ours: 'Uuid.isValid(text)', peer: 'uuid.validate(text)', atLeast: 1 },
    // The targets of the driver's path are for Node 24.
    { ours: 'Uuid.parse(text).toBuffer()', peer: 'hex by hand, to bytes', against: 'by hand', atLeast: 3, shown: 'page' },
    { ours: 'Uuid.read(bytes, offset).toString()', peer: 'hex by hand, to text', against: 'by hand', atLeast: 5, shown: 'page' },
    // The least that a call can cost. A time-based string pays for the clock and for the string.
    ...Object.keys(floor).map((ours) => ({ ours })),
  ],
};
