import { host } from './core';

/** Which build of the core this thread runs: the addon, or the same Rust as WebAssembly. */
export const backend: 'native' | 'wasm' = host.backend;
