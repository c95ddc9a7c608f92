import * as npm from 'uuid';
import { Uuid } from 'uuidsmith';
import { bytes, isInput, isVersion, names, texts } from '../data.mjs';
import { floor } from '../floor.mjs';
import { peers, V4_PEERS, V7_PEERS } from '../peers.mjs';
import { perCall, read } from '../timing.mjs';

const ids = bytes.map((each) => Uuid.fromBytes(each));
const DNS = Uuid.NAMESPACE_DNS;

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
  },
  // biome-ignore format: a row on each line
  rows: [
    { ours: 'Uuid.newV4().toString()', peer: V4_PEERS, headline: true },
    { ours: 'Uuid.newV4().toString()', peer: 'crypto.randomUUID()', atLeast: 2.5 },
    { ours: 'Uuid.newV4().toString()', peer: '@napi-rs/uuid', atLeast: 1.3, detail: true },
    { ours: 'Uuid.newV4()', peer: 'crypto.randomUUID()', atLeast: 6, detail: true },
    { ours: 'Uuid.nowV7().toString()', peer: V7_PEERS, headline: true },
    { ours: 'Uuid.nowV7().toString()', peer: 'uniku v7', atLeast: 4.5, detail: true },
    { ours: 'Uuid.nowV7().toString()', peer: 'crypto.randomUUIDv7()', atLeast: 3, detail: true },
    { ours: 'Uuid.nowV1().toString()', peer: 'uuid.v1()' },
    { ours: 'Uuid.nowV6().toString()', peer: 'uuid.v6()' },
    { ours: 'Uuid.newV5(ns, name).toString()', peer: 'uuid.v5(name, ns)', atLeast: 15, headline: true },
    { ours: 'Uuid.newV3(ns, name).toString()', peer: 'uuid.v3(name, ns)', atLeast: 10 },
    { ours: 'Uuid.parse(text)', peer: ['uniku toBytes', 'uuid.parse(text)'], headline: true },
    { ours: 'Uuid.parse(text)', peer: 'uuid.parse(text)', atLeast: 6, detail: true },
    { ours: 'id.toString()', peer: ['uniku fromBytes', 'uuid.stringify(bytes)'] },
    { ours: 'id.toString()', peer: 'uuid.stringify(bytes)', atLeast: 4, detail: true },
    { ours: 'Uuid.isValid(text)', peer: ['uniku isValid', 'uuid.validate(text)'] },
    { ours: 'Uuid.isValid(text)', peer: 'uuid.validate(text)', atLeast: 1, detail: true },
    { ours: 'Uuid.newV4()' },
    ...Object.keys(floor).map((ours) => ({ ours })),
  ],
};
