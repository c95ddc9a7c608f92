// Stands for index.ts in the ES modules, in browsers and edge runtimes.
import { wasm } from '#wasm';
import type { Host } from '../boundary/host';
import { wasmHost } from '../boundary/wasm';
import { wasmSource } from './wasm';

export function loadHost(): Host {
  return wasmHost(wasmSource(() => wasm));
}
