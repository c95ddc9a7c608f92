// Loads the host in CommonJS. The ES modules have server.ts or web.ts instead, as `#host`.
import type { Host } from '../host';
import { chooseHost } from './choose';
import { findInstalled, isSingleExecutable } from './installed';
import { lacksRequire } from './problem';
import { findRequired } from './required';
import type { Search } from './search';

/** Required late, so that a process with the addon never reads it. */
const readWasm = (): string | undefined => require('./wasm.js').wasm;

function findBinary(): Search {
  // In a single-executable app, `require` has only Node's own modules, and warns about any other.
  if (typeof require.resolve !== 'function' && isSingleExecutable()) return findInstalled();
  const required = findRequired();
  // A bundler's own `module` has no file.
  if ('binary' in required || typeof module.filename === 'string') return required;
  const installed = findInstalled();
  return 'binary' in installed || !lacksRequire(required) ? installed : required;
}

export function loadHost(): Host {
  return chooseHost(findBinary, readWasm);
}
