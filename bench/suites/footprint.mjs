import { execSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { rolldown } from 'rolldown';
import { Uuid, UuidArray, UuidSet } from 'uuidsmith';
import { v4 } from 'uuidsmith/compat';
import { scaled } from '../quick.mjs';

/** Bytes alive in the heap and in array buffers. */
function liveBytes() {
  if (!globalThis.gc) throw new Error('needs --expose-gc');
  // Array buffers that one collection finds dead are counted until the next.
  for (let i = 0; i < 3; i++) globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/**
 * What each of many values keeps alive. That is what dropping them frees, because the growth
 * from making them also holds the code that V8 compiled meanwhile.
 * @type {(count: number, make: () => unknown) => number}
 */
function bytesEach(count, make) {
  const kept = Array.from({ length: count }, () => make());
  const withThem = liveBytes();
  kept.fill(undefined);
  return (withThem - liveBytes()) / kept.length;
}

/** @param {number} count */
function discard(count) {
  let last = '';
  for (let i = 0; i < count; i++) last = (i % 2 ? Uuid.newV4() : Uuid.nowV7()).toString();
  if (!Uuid.isValid(last)) throw new Error('not an id');
  return process.memoryUsage.rss();
}

function growth() {
  const warm = discard(scaled(5e6));
  return Math.max(0, discard(scaled(50e6)) - warm) / 1e6;
}

/** The others are dropped, so that memory which they share shows. @type {(count: number, make: () => unknown) => () => unknown} */
const oneIn = (count, make) => () => Array.from({ length: count }, () => make()).at(-1);

/** @type {(count: number, make: (ids: UuidArray) => unknown) => number} */
function bytesOfSet(count, make) {
  const ids = UuidArray.newV4(scaled(count));
  return bytesEach(1, () => make(ids)) / ids.length;
}

/** @param {(ids: UuidArray) => unknown} make */
const bytesOfSmallSet = (make) => bytesEach(scaled(50_000), () => make(UuidArray.newV4(17)));

const LINES = scaled(1e8);
const PLAIN = '"$NODE" "$CLI"';
const COMMAND = '"$NODE" --import "$PEAK" "$CLI"';

/** The most resident megabytes of the COMMAND in a pipeline. @param {string} pipeline */
function peakOf(pipeline) {
  const env = {
    ...process.env,
    NODE: process.execPath,
    CLI: fileURLToPath(new URL('../../dist/cli.js', import.meta.url)),
    PEAK: `data:text/javascript,process.on('exit', () => console.error(process.resourceUsage().maxRSS))`,
  };
  const printed = execSync(`{ ${pipeline} | wc -l; } 2>&1`, { env, encoding: 'utf8' });
  const [kibibytes, lines] = printed.trim().split(/\s+/).map(Number);
  if (lines !== LINES) throw new Error(printed);
  return (kibibytes * 1024) / 1e6;
}

/** The gzipped bytes of a minified bundle for browsers. @param {string} source its entry */
async function bundleBytes(source) {
  const input = fileURLToPath(new URL('entry.mjs', import.meta.url));
  /** @type {import('rolldown').Plugin} */
  const entry = {
    name: 'entry',
    resolveId: (id) => (id === input ? id : undefined),
    load: (id) => (id === input ? source : undefined),
  };
  const bundle = await rolldown({ input, platform: 'browser', plugins: [entry] });
  const { output } = await bundle.generate({ minify: true });
  return gzipSync(output[0].code).length;
}

const BASICS = 'v4, validate, version, NIL, MAX';
const [SMALL_BUNDLE, WHOLE_BUNDLE] = ['a bundle of the basics', 'a bundle of everything'];

/** @type {import('../suite.mjs').Suite} */
export default {
  unit: 'B',
  // biome-ignore format: a case on each line
  cases: {
    'a kept Uuid': () => bytesEach(1e6, Uuid.newV4),
    'growth over 50 million discarded ids': growth,
    'a kept string of v4()': () => bytesEach(scaled(20_000), oneIn(1000, v4)),
    'a kept UuidArray of one id': () => bytesEach(scaled(40_000), oneIn(100, () => UuidArray.newV4(1))),
    'a kept UuidSet of 17 ids': () => bytesOfSmallSet((ids) => new UuidSet(ids)),
    'a Set of 17 strings': () => bytesOfSmallSet((ids) => new Set(Array.from(ids, String))),
    'a UuidSet of a million, for each id': () => bytesOfSet(1e6, (ids) => new UuidSet(ids)),
    'a UuidSet of ten million, for each id': () => bytesOfSet(1e7, (ids) => new UuidSet(ids)),
    'a Set of strings': () => bytesOfSet(1e6, (ids) => new Set(ids.toStrings())),
    'uuidsmith v7 -n 100000000': () => peakOf(`${COMMAND} v7 -n ${LINES}`),
    'uuidsmith convert, of as many': () => peakOf(`${PLAIN} v7 -n ${LINES} | ${COMMAND} convert --to urn`),
    [SMALL_BUNDLE]: () => bundleBytes(`export { ${BASICS} } from 'uuidsmith';`),
    'the same of uuid': () => bundleBytes(`export { ${BASICS} } from 'uuid';`),
    "uniku's uuidv4, which has the like": () => bundleBytes("export * from 'uniku/uuid/v4';"),
    [WHOLE_BUNDLE]: () => bundleBytes("export * from 'uuidsmith'; export * from 'uuidsmith/interop';"),
    'all of uuid': () => bundleBytes("export * from 'uuid';"),
    "uniku's uuidv4 and uuidv7": () => bundleBytes("export * from 'uniku/uuid/v4'; export * from 'uniku/uuid/v7';"),
  },
  // biome-ignore format: a row on each line
  rows: [
    { ours: 'a kept Uuid', atMost: 64, shown: 'page' },
    { ours: 'growth over 50 million discarded ids', unit: 'MB', atMost: 5 },
    { ours: 'a kept string of v4()', atMost: 480, shown: 'page' },
    { ours: 'a kept UuidArray of one id', shown: 'page' },
    { ours: 'a kept UuidSet of 17 ids', peer: 'a Set of 17 strings', shown: 'page' },
    { ours: 'a UuidSet of a million, for each id', peer: 'a Set of strings', atLeast: 1.67, shown: 'page' },
    { ours: 'a UuidSet of ten million, for each id' },
    { ours: 'uuidsmith v7 -n 100000000', unit: 'MB', atMost: 150 },
    { ours: 'uuidsmith convert, of as many', unit: 'MB', atMost: 150 },
    { ours: SMALL_BUNDLE, peer: 'the same of uuid', atMost: 2500, shown: 'page' },
    { ours: SMALL_BUNDLE, peer: "uniku's uuidv4, which has the like" },
    { ours: WHOLE_BUNDLE, peer: 'all of uuid', shown: 'page' },
    { ours: WHOLE_BUNDLE, peer: "uniku's uuidv4 and uuidv7" },
  ],
};
