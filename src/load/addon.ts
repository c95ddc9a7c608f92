// Finds the addon. Every `require` names its file outright and stands inside a `try`, so that
// bundlers take the binaries that are installed and pass over the others.
import { FINGERPRINT } from '../boundary/generated';
import { builtin } from '../runtime/node';
import { platformName } from './platform';

interface Binary {
  readonly VERSION?: unknown;
  readonly FINGERPRINT?: unknown;
}

export type Attempt = { binary: Binary } | { error: unknown };

/** What was tried in vain. `packaged` is `undefined` if no binary is released for the platform. */
export interface Search {
  platform: string;
  local: Attempt;
  packaged: Attempt | undefined;
}

/** esbuild's `file` loader, which tsup uses, gives the path of its copy in place of the addon. */
function loaded(required: Binary | string): Attempt {
  if (typeof required !== 'string') return { binary: required };
  return { binary: builtin('module')?.createRequire(__filename)(required) };
}

/** A build from source, or from `npm pack`, has its binary beside the code. */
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

function isUsable(attempt: Attempt | undefined): attempt is { binary: Binary } {
  const binary = attempt !== undefined && 'binary' in attempt ? attempt.binary : undefined;
  return binary?.VERSION === PACKAGE_VERSION && binary.FINGERPRINT === FINGERPRINT;
}

export function findBinary(): { binary: Binary } | Search {
  // In a single-executable app, `require` has only Node's own modules, and warns about any other.
  if (typeof require.resolve !== 'function') {
    return { platform: platformName(), local: { error: undefined }, packaged: undefined };
  }
  const local = requireLocal();
  if (isUsable(local)) return local;
  const platform = platformName();
  const packaged = requirePackage(platform);
  return isUsable(packaged) ? packaged : { platform, local, packaged };
}
