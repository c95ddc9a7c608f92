// Finds the binary. Every `require` names its file outright and stands inside a `try`, so that
// bundlers take the binaries that are installed and pass over the others.
import { messageOf, UuidError } from '../error';
import { platformName } from './platform';

interface Binary {
  readonly VERSION?: unknown;
}

type Attempt = { binary: Binary } | { error: unknown };

/** A build from source, or from `npm pack`, has its binary beside the code. */
function requireLocal(): Attempt {
  try {
    return { binary: require('./uuidsmith.node') };
  } catch (error) {
    return { error };
  }
}

/** `undefined` if no binary is released for the platform. */
function requirePackage(platform: string): Attempt | undefined {
  try {
    switch (platform) {
      case 'linux-x64-gnu':
        return { binary: require('uuidsmith-linux-x64-gnu') };
      case 'linux-x64-musl':
        return { binary: require('uuidsmith-linux-x64-musl') };
      case 'linux-arm64-gnu':
        return { binary: require('uuidsmith-linux-arm64-gnu') };
      case 'linux-arm64-musl':
        return { binary: require('uuidsmith-linux-arm64-musl') };
      case 'darwin-x64':
        return { binary: require('uuidsmith-darwin-x64') };
      case 'darwin-arm64':
        return { binary: require('uuidsmith-darwin-arm64') };
      case 'win32-x64-msvc':
        return { binary: require('uuidsmith-win32-x64-msvc') };
      case 'win32-arm64-msvc':
        return { binary: require('uuidsmith-win32-arm64-msvc') };
      default:
        return undefined;
    }
  } catch (error) {
    return { error };
  }
}

function isUsable(attempt: Attempt | undefined): attempt is { binary: Binary } {
  return attempt !== undefined && 'binary' in attempt && attempt.binary.VERSION === PACKAGE_VERSION;
}

function isMissing(attempt: Attempt): boolean {
  return 'error' in attempt && (attempt.error as { code?: unknown })?.code === 'MODULE_NOT_FOUND';
}

function problemWith(attempt: Attempt): string {
  if ('binary' in attempt) return `is of version ${String(attempt.binary.VERSION)}`;
  return isMissing(attempt) ? 'is not installed' : `failed to load (${messageOf(attempt.error)})`;
}

export function loadBinary(): unknown {
  const local = requireLocal();
  if (isUsable(local)) return local.binary;
  const platform = platformName();
  const packaged = requirePackage(platform);
  if (isUsable(packaged)) return packaged.binary;

  const name = `uuidsmith-${platform}`;
  const sentences = [`uuidsmith ${PACKAGE_VERSION} has no usable binary for ${platform}.`];
  if (!isMissing(local)) sentences.push(`The binary beside its code ${problemWith(local)}.`);
  if (packaged === undefined) {
    sentences.push(
      `There is no package ${name}.`,
      'Install Rust, then install uuidsmith from its git repository to build it from source.',
    );
  } else {
    sentences.push(
      `The package ${name} ${problemWith(packaged)}.`,
      `Reinstall without --omit=optional, or run: npm install ${name}@${PACKAGE_VERSION}`,
    );
  }
  const cause = packaged !== undefined && 'error' in packaged ? packaged.error : undefined;
  throw new UuidError('ERR_UUID_BINARY', sentences.join(' '), { cause });
}
