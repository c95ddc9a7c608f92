import { addonHost } from '../boundary/addon';
import type { Host } from '../boundary/host';
import { wasmHost } from '../boundary/wasm';
import { loadBinary } from './addon';

export function loadHost(): Host {
  if (process.env.UUIDSMITH_BACKEND !== 'wasm') return addonHost(loadBinary());
  const { readFileSync }: typeof import('node:fs') = require('node:fs');
  return wasmHost(new WebAssembly.Module(readFileSync(`${__dirname}/uuidsmith.wasm`)));
}
