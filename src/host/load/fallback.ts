// The rest of index.ts, for when a plain `require` has not given the addon. It is a file of its own in dist/.
import type { Host } from '../host';
import { chooseHost } from './choose';
import { findInstalled, isSingleExecutable } from './installed';
import { holdsBinary } from './problem';
import type { Search } from './search';

/** Required late, so that a process which never starts the wasm never reads it. */
const readWasm = (): string | undefined => require('./wasm.js').wasm;

function findBinary(findRequired: () => Search): Search {
  // In a single-executable app, `require` has only Node's own modules, and warns about any other.
  if (typeof require.resolve !== 'function' && isSingleExecutable()) return findInstalled();
  const required = findRequired();
  // A bundler's own `module` has no file.
  if ('binary' in required || typeof module.filename === 'string') return required;
  const installed = findInstalled();
  return 'binary' in installed || !holdsBinary(required) ? installed : required;
}

export function fallBack(findRequired: () => Search): Host {
  return chooseHost(() => findBinary(findRequired), readWasm);
}
