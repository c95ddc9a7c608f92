// Tells why no addon loaded, and what would help.
import { messageOf } from '../error';
import { builtin } from '../runtime/node';
import type { Attempt, Search } from './addon';
import { BUNDLED, isBuildingSnapshot, type Problem } from './fallback';

const errorOf = (attempt: Attempt | undefined): unknown =>
  attempt !== undefined && 'error' in attempt ? attempt.error : undefined;

const codeOf = (error: unknown): unknown => (error as { code?: unknown } | undefined)?.code;

const isMissing = (attempt: Attempt): boolean => codeOf(errorOf(attempt)) === 'MODULE_NOT_FOUND';

function faultOf(attempt: Attempt): string {
  if ('binary' in attempt) {
    const version = String(attempt.binary.VERSION);
    return version === PACKAGE_VERSION ? 'was built from other source' : `is of version ${version}`;
  }
  return isMissing(attempt) ? 'is not installed' : `failed to load (${messageOf(attempt.error)})`;
}

/** Node looks at its flags before the arguments, so this can tell with no binary at hand. */
function areAddonsDisabled(): boolean {
  try {
    (process.dlopen as () => void)();
    return false;
  } catch (error) {
    return codeOf(error) === 'ERR_DLOPEN_DISABLED';
  }
}

/** What stands in the way of any binary, however well it is installed. */
function obstacle(errors: unknown[]): string | undefined {
  if (isBuildingSnapshot()) return 'A startup snapshot cannot hold an addon.';
  if (areAddonsDisabled()) {
    return process.permission
      ? "Addons are not allowed by Node's permission model. Pass --allow-addons."
      : 'Addons are not allowed in this process. Start it without --no-addons.';
  }
  if (errors.some((error) => codeOf(error) === 'ERR_ACCESS_DENIED')) {
    return "Node's permission model does not let it read the binary. Pass --allow-fs-read for node_modules.";
  }
  if (errors.some((error) => (error as Error | undefined)?.name === 'NotCapable')) {
    return 'Addons are not allowed by Deno. Pass --allow-ffi and --allow-read.';
  }
  if (builtin('module')?.isBuiltin('node:sea') && builtin('sea')?.isSea()) {
    return 'A single-executable app is bundled without the binary. Install uuidsmith beside it, and load that with createRequire(__filename).';
  }
  // A bundler's own `module` has no file.
  return typeof module.filename === 'string' ? undefined : BUNDLED;
}

function packageFault({ platform, packaged }: Search): string {
  const name = `@uuidsmith/${platform}`;
  if (packaged === undefined) {
    return `There is no package ${name}. To build it from source, install Rust and run: npm install --allow-git=root git+<the URL of its repository>`;
  }
  let remedy = 'Give it the version of uuidsmith, and run';
  if (isMissing(packaged)) remedy = 'Reinstall without --omit=optional, or run';
  else if ('error' in packaged) remedy = 'If its file is damaged, delete its folder and run';
  return `The package ${name} ${faultOf(packaged)}. ${remedy}: npm install ${name}@${PACKAGE_VERSION}`;
}

export function explain(search: Search): Problem {
  const { platform, local, packaged } = search;
  const besideCode = isMissing(local) ? '' : `The binary beside its code ${faultOf(local)}. `;
  const reason = obstacle([local, packaged].map(errorOf)) ?? besideCode + packageFault(search);
  const isLocalCause = packaged === undefined || (isMissing(packaged) && !isMissing(local));
  return { platform, reason, cause: errorOf(isLocalCause ? local : packaged) };
}
