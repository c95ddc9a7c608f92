import * as npm from 'uuid';
import * as compat from 'uuidsmith/compat';
import { bytes, isVersion, names, sameBytes, texts } from '../data.mjs';
import { peers, V4_PEERS } from '../peers.mjs';
import { inputs, perCall, read } from '../timing.mjs';

const v1Texts = inputs(() => npm.v1());
const v6Bytes = v1Texts.map((text) => npm.parse(npm.v1ToV6(text)));
const target = new Uint8Array(16);

/** The same calls, for either library. @param {typeof npm} library */
function calls({ parse, stringify, v1, v1ToV6, v3, v4, v5, v6, v6ToV1, v7, validate, version }) {
  /** @type {(index: number) => npm.Version1Options} */
  const fixed = (i) => ({ random: bytes[i], msecs: 1.7e12 + i });
  // biome-ignore format: a case on each line
  return {
    'v4()': perCall(() => read(v4()), isVersion(4)),
    'v7()': perCall(() => read(v7()), isVersion(7)),
    'v5(name, v5.DNS)': perCall((i) => read(v5(names[i], v5.DNS)), (text, i) => text === npm.v5(names[i], v5.DNS)),
    'v3(name, v3.DNS)': perCall((i) => read(v3(names[i], v3.DNS)), (text, i) => text === npm.v3(names[i], v3.DNS)),
    // These two call Date.now(), for fake timers. v7() does so only when one has replaced it, and under Bun.
    'v1()': perCall(() => read(v1()), isVersion(1)),
    'v6()': perCall(() => read(v6()), isVersion(6)),
    'v4(undefined, buf)': perCall(() => v4(undefined, target), (buf) => isVersion(4)(npm.stringify(buf))),
    'v4({ random })': perCall((i) => read(v4({ random: bytes[i] })), (text, i) => text === texts[i]),
    'v1({ random, msecs })': perCall((i) => read(v1(fixed(i))), (text, i) => text === npm.v1(fixed(i))),
    'v7({ random, msecs })': perCall((i) => read(v7(fixed(i))), (text, i) => text === npm.v7(fixed(i))),
    'parse(text)': perCall((i) => parse(texts[i]), sameBytes),
    'stringify(bytes)': perCall((i) => read(stringify(bytes[i])), (text, i) => text === texts[i]),
    'validate(text)': perCall((i) => validate(texts[i]), Boolean),
    'version(text)': perCall((i) => version(texts[i]), (number) => number === 4),
    'v1ToV6(text)': perCall((i) => read(v1ToV6(v1Texts[i])), (text, i) => text === npm.stringify(v6Bytes[i])),
    'v6ToV1(bytes)': perCall((i) => v6ToV1(v6Bytes[i]), (v1Bytes, i) => npm.stringify(v1Bytes) === v1Texts[i]),
  };
}

const [ours, theirs] = [calls(compat), calls(npm)];
const BUILT_IN = 'crypto.randomUUID()';
/** @param {string} name */
const versus = (name) => ({ ours: name, peer: `uuid.${name}`, atLeast: 1 });

/** @type {import('../suite.mjs').Suite} */
export default {
  unit: 'ns',
  cases: {
    ...ours,
    ...Object.fromEntries(Object.entries(theirs).map(([name, each]) => [`uuid.${name}`, each])),
    ...peers,
  },
  // biome-ignore format: a row on each line
  rows: [
    // One calls the other, so they get one row, with the faster of the two.
    { ours: 'v4()', peer: [BUILT_IN, 'uuid.v4()'], against: BUILT_IN, atLeast: 5, shown: 'readme' },
    { ours: 'uuid.v4()', peer: BUILT_IN, isControl: true },
    { ours: 'v4()', peer: V4_PEERS },
    { ours: 'v4()', peer: '@napi-rs/uuid', atLeast: 2.5, shown: 'chart' },
    { ours: 'v7()', peer: 'uuid.v7()', shown: 'readme' },
    { ours: 'v7()', peer: ['uniku v7', 'crypto.randomUUIDv7()'], shown: 'chart' },
    { ours: 'v7()', peer: 'crypto.randomUUIDv7()', atLeast: 3 },
    { ours: 'v7()', peer: 'uniku v7', atLeast: 4 },
    { ...versus('v5(name, v5.DNS)'), atLeast: 10, shown: 'readme' },
    { ...versus('parse(text)'), shown: 'page' },
    { ...versus('validate(text)'), shown: 'page' },
    ...['v1()', 'v6()', 'v6ToV1(bytes)'].map((name) => ({ ...versus(name), atLeast: 0 })),
    ...['v3(name, v3.DNS)', 'stringify(bytes)', 'version(text)', 'v1ToV6(text)'].map(versus),
    ...Object.keys(ours).filter((name) => name.includes('random') || name.includes('buf')).map(versus),
  ],
};
