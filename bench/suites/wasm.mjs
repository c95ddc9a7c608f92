// Text and arrays have to be copied into and out of the wasm's memory.
import bulk from './bulk.mjs';
import compat from './compat.mjs';
import single from './single.mjs';

/** @type {import('../suite.mjs').Suite} */
export default {
  unit: 'ns',
  backend: 'wasm',
  cases: { ...single.cases, ...compat.cases, ...bulk.cases },
  rows: [
    { ours: 'Uuid.newV4().toString()', peer: 'uniku v4', atLeast: 2 },
    { ours: 'v4()', peer: 'uniku v4', atLeast: 2, shown: 'page' },
    { ours: 'Uuid.nowV7().toString()', peer: 'uniku v7', atLeast: 2 },
    { ours: 'v7()', peer: 'uniku v7', atLeast: 2, shown: 'page' },
    { ours: 'Uuid.parse(text)', peer: 'uniku toBytes', atLeast: 2 },
    { ours: 'parse(text)', peer: 'uniku toBytes', atLeast: 2 },
    { ours: 'Uuid.newV5(ns, name).toString()', peer: 'uuid.v5(name, ns)', atLeast: 8 },
    { ours: 'v5(name, v5.DNS)', peer: 'uuid.v5(name, v5.DNS)', atLeast: 8 },
    ...['fillV7()', 'toText()', 'UuidArray.parse(bytes)', 'sort()'].map((ours) => ({ ours })),
  ],
};
