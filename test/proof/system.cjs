// What system.c is to the addon, for wasm, which takes its clock and randomness from JavaScript.
const { env } = process;
let readings = 0;

crypto.getRandomValues = (bytes) => {
  if (env.FAKE_RANDOM === 'none') throw new Error('none');
  return bytes.fill(Number(env.FAKE_RANDOM));
};
// Bound, so that it passes for the built-in one.
Date.now = (() => Number(env.FAKE_MILLIS) + (env.FAKE_TICKING ? readings++ : 0)).bind();
Object.defineProperty(globalThis, 'performance', { value: undefined });
