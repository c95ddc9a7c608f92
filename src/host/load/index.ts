// Loads the host in CommonJS. The ES modules have server.ts or web.ts instead, as `#host`.
import type { Host } from '../host';
import { chooseHost } from './choose';
import { findInstalled } from './installed';
import { findRequired } from './required';
import type { Search } from './search';

/** Required late, so that a process with the addon never reads it. */
const readWasm = (): string | undefined => require('./wasm.js').wasm;

function findBinary(): Search {
  // In a single-executable app, `require` has only Node's own modules, and warns about any other.
  const required = typeof require.resolve === 'function' ? findRequired() : undefined;
  // A bundler's own `module` has no file.
  const isBundled = typeof module.filename !== 'string';
  return required === undefined || (isBundled && !('binary' in required))
    ? findInstalled()
    : required;
}

export function loadHost(): Host {
  return chooseHost(findBinary, readWasm);
}
