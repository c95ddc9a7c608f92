// Stands for index.ts in the ES modules, in browsers and edge runtimes.
import { wasm } from '#wasm';
import type { Host } from '../host';
import { wasmHost } from '../wasm';
import { wasmSource } from './compile';

export function loadHost(): Host {
  return wasmHost(wasmSource(() => wasm));
}
