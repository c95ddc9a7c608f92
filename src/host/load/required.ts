// Finds the addon from CommonJS. Every `require` names its file outright and stands inside a `try`,
// so that bundlers take the binaries that are installed and pass over the others.
import { builtin } from '../../support/runtime/node';
import { type Attempt, type Binary, type Search, search } from './search';

/** esbuild's `file` loader, which tsup uses, gives the path of its copy in place of the addon. */
function loaded(required: Binary | string): Attempt {
  if (typeof required !== 'string') return { binary: required };
  return { binary: builtin('module')?.createRequire(__filename)(required) };
}

function requireLocal(): Attempt {
  try {
    return loaded(require('./local-addon'));
  } catch (error) {
    return { error };
  }
}

function requirePackage(platform: string): Attempt | undefined {
  try {
    switch (platform) {
      case 'linux-x64-gnu':
        return loaded(require('@uuidsmith/linux-x64-gnu'));
      case 'linux-x64-musl':
        return loaded(require('@uuidsmith/linux-x64-musl'));
      case 'linux-arm64-gnu':
        return loaded(require('@uuidsmith/linux-arm64-gnu'));
      case 'linux-arm64-musl':
        return loaded(require('@uuidsmith/linux-arm64-musl'));
      case 'darwin-x64':
        return loaded(require('@uuidsmith/darwin-x64'));
      case 'darwin-arm64':
        return loaded(require('@uuidsmith/darwin-arm64'));
      case 'win32-x64-msvc':
        return loaded(require('@uuidsmith/win32-x64-msvc'));
      case 'win32-arm64-msvc':
        return loaded(require('@uuidsmith/win32-arm64-msvc'));
      default:
        return undefined;
    }
  } catch (error) {
    return { error };
  }
}

export function findRequired(): Search {
  return search(requireLocal(), requirePackage, false);
}
