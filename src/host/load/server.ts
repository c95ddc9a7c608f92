// Stands for index.ts in the ES modules, in a bundle that may run under Node. Such a bundle carries
// no addon, so it looks for one that is installed.
import { wasm } from '#wasm';
import { UuidError } from '../../support/error';
import { builtin, nodeProcess } from '../../support/runtime/node';
import type { Host } from '../host';
import { chooseHost } from './choose';
import { findInstalled } from './installed';
import { loadHost as loadWebHost } from './web';

export function loadHost(): Host {
  if (nodeProcess === undefined) return loadWebHost();
  // Otherwise a `Uint8Array` would pass for a `Buffer`.
  if (builtin('buffer') === undefined) {
    const message = 'in a bundle that is an ES module, uuidsmith needs Node 20.16 or later';
    throw new UuidError('ERR_UUID_BINARY', message);
  }
  return chooseHost(findInstalled, () => wasm);
}
