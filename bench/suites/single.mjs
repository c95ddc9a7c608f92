import crypto from 'node:crypto';
import { createRequire } from 'node:module';
import { v4 as napiV4 } from '@napi-rs/uuid';
import * as npm from 'uuid';
import { Builder, Uuid } from 'uuidsmith';
import { uuidv7 } from 'uuidv7';
import { bytes, isVersion, names, sameBytes, texts } from '../data.mjs';
import { perCall, read } from '../timing.mjs';

const ids = bytes.map((each) => Uuid.fromBytes(each));
const fields = ids.map((id) => id.asFields());
const { randomUUIDv7 } = /** @type {{ randomUUIDv7?: () => string }} */ (crypto);
const DNS = Uuid.NAMESPACE_DNS;
const DNS_BYTES = npm.parse(npm.v5.DNS);

/** @type {(result: unknown, index: number) => boolean} */
const isInput = (result, i) => String(result) === texts[i];

function emptyNativeCall() {
  const addon = createRequire(import.meta.url)('../../dist/uuidsmith.node');
  const [nothing] = addon.bindOperations(new Uint8Array(addon.SCRATCH_BYTES));
  return perCall(
    () => nothing(),
    (result) => result === undefined,
  )();
}

/** @type {import('../suite.mjs').Suite} */
export default {
  unit: 'ns',
  // biome-ignore format: a case on each line
  cases: {
    'Uuid.newV4()': perCall(() => Uuid.newV4(), isVersion(4)),
    'Uuid.newV4().toString()': perCall(() => read(Uuid.newV4().toString()), isVersion(4)),
    'crypto.randomUUID()': perCall(() => read(crypto.randomUUID()), isVersion(4)),
    '@napi-rs/uuid': perCall(() => read(napiV4()), isVersion(4)),
    'Uuid.nowV7().toString()': perCall(() => read(Uuid.nowV7().toString()), isVersion(7)),
    'uuidv7()': perCall(() => read(uuidv7()), isVersion(7)),
    ...(randomUUIDv7 && { 'crypto.randomUUIDv7()': perCall(() => read(randomUUIDv7()), isVersion(7)) }),
    'Uuid.nowV1().toString()': perCall(() => read(Uuid.nowV1().toString()), isVersion(1)),
    'uuid.v1()': perCall(() => read(npm.v1()), isVersion(1)),
    'Uuid.nowV6().toString()': perCall(() => read(Uuid.nowV6().toString()), isVersion(6)),
    'uuid.v6()': perCall(() => read(npm.v6()), isVersion(6)),
    'Uuid.newV5(ns, name).toString()': perCall((i) => read(Uuid.newV5(DNS, names[i]).toString()), (text, i) => text === npm.v5(names[i], DNS_BYTES)),
    'uuid.v5(name, ns)': perCall((i) => read(npm.v5(names[i], DNS_BYTES)), isVersion(5)),
    'Uuid.newV3(ns, name).toString()': perCall((i) => read(Uuid.newV3(DNS, names[i]).toString()), (text, i) => text === npm.v3(names[i], DNS_BYTES)),
    'uuid.v3(name, ns)': perCall((i) => read(npm.v3(names[i], DNS_BYTES)), isVersion(3)),
    'Uuid.parse(text)': perCall((i) => Uuid.parse(texts[i]), isInput),
    'uuid.parse(text)': perCall((i) => npm.parse(texts[i]), sameBytes),
    'id.toString()': perCall((i) => read(ids[i].toString()), isInput),
    'uuid.stringify(bytes)': perCall((i) => read(npm.stringify(bytes[i])), isInput),
    'Uuid.isValid(text)': perCall((i) => Uuid.isValid(texts[i]), Boolean),
    'uuid.validate(text)': perCall((i) => npm.validate(texts[i]), Boolean),
    'Builder.fromRandomBytes(bytes)': perCall((i) => Builder.fromRandomBytes(bytes[i]).intoUuid(), isInput),
    'id.asU128()': perCall((i) => ids[i].asU128(), (number, i) => number === BigInt(`0x${texts[i].replaceAll('-', '')}`)),
    'Uuid.fromFields(…)': perCall((i) => Uuid.fromFields(fields[i][0], fields[i][1], fields[i][2], fields[i][3]), isInput),
    'id.toBytesLe()': perCall((i) => ids[i].toBytesLe(), (le, i) => le[0] === bytes[i][3] && le[15] === bytes[i][15]),
    'an empty native call': emptyNativeCall,
  },
  rows: [
    { ours: 'Uuid.newV4()', peer: 'crypto.randomUUID()', atLeast: 6, headline: true },
    { ours: 'Uuid.newV4().toString()', peer: 'crypto.randomUUID()', atLeast: 2.5, headline: true },
    { ours: 'Uuid.newV4().toString()', peer: '@napi-rs/uuid', atLeast: 1.3 },
    { ours: 'Uuid.nowV7().toString()', peer: 'uuidv7()', atLeast: 8, headline: true },
    { ours: 'Uuid.nowV7().toString()', peer: 'crypto.randomUUIDv7()', atLeast: 1.8 },
    { ours: 'Uuid.nowV1().toString()', peer: 'uuid.v1()', atLeast: 20 },
    { ours: 'Uuid.nowV6().toString()', peer: 'uuid.v6()', atLeast: 20 },
    {
      ours: 'Uuid.newV5(ns, name).toString()',
      peer: 'uuid.v5(name, ns)',
      atLeast: 15,
      headline: true,
    },
    { ours: 'Uuid.newV3(ns, name).toString()', peer: 'uuid.v3(name, ns)', atLeast: 10 },
    { ours: 'Uuid.parse(text)', peer: 'uuid.parse(text)', atLeast: 6, headline: true },
    { ours: 'id.toString()', peer: 'uuid.stringify(bytes)', atLeast: 4 },
    { ours: 'Uuid.isValid(text)', peer: 'uuid.validate(text)', atLeast: 1 },
    { ours: 'Builder.fromRandomBytes(bytes)' },
    { ours: 'id.asU128()' },
    { ours: 'Uuid.fromFields(…)' },
    { ours: 'id.toBytesLe()' },
    { ours: 'an empty native call' },
  ],
};
