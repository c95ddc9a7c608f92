// What system.c is to the addon, for wasm, which takes its clock and randomness from JavaScript.
const fs = require('node:fs');

const { env } = process;
const { openSync, readSync } = fs;
let [readings, device] = [0, -1];

function fill(bytes) {
  if (env.FAKE_RANDOM === 'none') throw new Error('none');
  return bytes.fill(Number(env.FAKE_RANDOM));
}

fs.openSync = (path, ...rest) => {
  const file = openSync(path, ...rest);
  if (path === '/dev/urandom') device = file;
  return file;
};
fs.readSync = (file, bytes, ...rest) =>
  file === device ? fill(bytes).length : readSync(file, bytes, ...rest);
crypto.getRandomValues = fill;
// Bound, so that it passes for the built-in one.
Date.now = (() => Number(env.FAKE_MILLIS) + (env.FAKE_TICKING ? readings++ : 0)).bind();
Object.defineProperty(globalThis, 'performance', { value: undefined });
