// Chooses the host under Node: the addon, or else the wasm. The ES modules have bundled.ts instead.
import { addonHost } from '../boundary/addon';
import type { Host } from '../boundary/host';
import { findBinary } from './addon';
import { chosenBackend, fallBack, startWasm } from './fallback';
import { explain } from './problem';

/** Required late, so that a process with the addon never reads it. */
const readWasm = (): string | undefined => require('./wasm.js').wasm;

export function loadHost(): Host {
  if (chosenBackend() === 'wasm') return startWasm(readWasm);
  const found = findBinary();
  return 'binary' in found ? addonHost(found.binary) : fallBack(explain(found), readWasm);
}
