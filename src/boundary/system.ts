// What depends on the host.
import type { System } from '../host/host';
import { UuidError } from '../support/error';
import { host, system } from './core';

/** Which build of the core this thread runs: the addon, or the same Rust as WebAssembly. */
export const backend: 'native' | 'wasm' = host.backend;

/** See `crate/src/state_file.rs`. It is native because Node has no file locks. */
export function stateFiles(): Pick<System, 'readStateFile' | 'replaceStateFile'> {
  if (system !== undefined) return system;
  throw new UuidError(
    'ERR_UUID_BINARY',
    'fileStore needs the native addon to lock its file, and this thread runs on wasm; ' +
      'load the addon, or give the generator a store of your own',
  );
}
