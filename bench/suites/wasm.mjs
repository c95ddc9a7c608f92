import * as uuidsmith from 'uuidsmith';
import bulk from './bulk.mjs';
import compat from './compat.mjs';
import single from './single.mjs';

const cases = Object.entries({ ...single.cases, ...compat.cases, ...bulk.cases });

/** @type {import('../suite.mjs').Suite} */
export default {
  unit: 'ns',
  backend: 'wasm',
  // A build from before the wasm would run them on its addon.
  cases: Object.fromEntries(
    cases.map(([name, run]) => [name, () => (uuidsmith.backend === 'wasm' ? run() : undefined)]),
  ),
  rows: [
    { ours: 'Uuid.newV4().toString()', peer: 'uniku v4', atLeast: 2 },
    { ours: 'v4()', peer: 'uniku v4', atLeast: 2 },
    { ours: 'Uuid.nowV7().toString()', peer: 'uniku v7', atLeast: 2 },
    { ours: 'v7()', peer: 'uniku v7', atLeast: 2 },
    { ours: 'Uuid.parse(text)', peer: 'uniku toBytes', atLeast: 2 },
    { ours: 'parse(text)', peer: 'uniku toBytes', atLeast: 2 },
    { ours: 'Uuid.newV5(ns, name).toString()', peer: 'uuid.v5(name, ns)', atLeast: 8 },
    { ours: 'v5(name, v5.DNS)', peer: 'uuid.v5(name, v5.DNS)', atLeast: 8 },
    ...['fillV7()', 'toText()', 'UuidArray.parse(bytes)', 'sort()'].map((ours) => ({ ours })),
  ],
};
