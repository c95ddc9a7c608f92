// Stands for index.ts in the ES modules, which go where no addon can. The conditions of `#wasm` in
// package.json tell whether that is a bundle for Node, or a browser or an edge runtime.
import { isFallback, wasm } from '#wasm';
import type { Host } from '../boundary/host';
import { UuidError } from '../error';
import { builtin, nodeProcess } from '../runtime/node';
import { BUNDLED, chosenBackend, fallBack, startWasm } from './fallback';

export function loadHost(): Host {
  const read = () => wasm;
  if (!isFallback || nodeProcess === undefined) return startWasm(read);
  // Otherwise a `Uint8Array` would pass for a `Buffer`.
  if (builtin('buffer') === undefined) {
    const message = 'in a bundle that is an ES module, uuidsmith needs Node 20.16 or later';
    throw new UuidError('ERR_UUID_BINARY', message);
  }
  return chosenBackend() === 'wasm' ? startWasm(read) : fallBack({ reason: BUNDLED }, read);
}
