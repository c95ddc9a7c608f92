// See `crate/src/state_file.rs`. It is native because Node has no file locks.

import type { System } from '../host/host';
import { UuidError } from '../support/error';
import { system } from './core';

export function stateFiles(): Pick<System, 'readStateFile' | 'replaceStateFile'> {
  if (system !== undefined) return system;
  throw new UuidError(
    'ERR_UUID_BINARY',
    'fileStore needs the native addon to lock its file, and this thread runs on wasm; ' +
      'load the addon, or give the generator a store of your own',
  );
}
