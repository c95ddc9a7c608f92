// Finds the addon from a bundle that has none: at run time, from the bundle's own file, as Node would.
import { builtin, orUndefined } from '../../support/runtime/node';
import { type Attempt, type Binary, type Search, search } from './search';

/**
 * The file that this code runs from. Only the stack knows: bundlers replace `import.meta.url` and
 * `__filename` with a path of the machine that built the bundle, or with one that never was.
 */
function runningFile(): string | undefined {
  const { prepareStackTrace, stackTraceLimit } = Error;
  const trace: { stack?: NodeJS.CallSite[] } = {};
  try {
    Error.prepareStackTrace = (_, sites) => sites;
    Error.stackTraceLimit = 20;
    Error.captureStackTrace(trace);
    // A development server's module may name no file, and then its caller's will do.
    const names = trace.stack?.map((site) => site.getScriptNameOrSourceURL() ?? '');
    const file = names?.find(
      (name) => name.startsWith('file:') || builtin('path')?.isAbsolute(name),
    );
    // Node names code that has no file as if it were in the working folder.
    return /(?:\[|%5B)(?:eval|stdin)\d*(?:\]|%5D)$/.test(file ?? '') ? undefined : file;
  } finally {
    Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  }
}

function requireFrom(file: string | undefined): NodeJS.Require | undefined {
  // A single-executable app has no file but the runtime's.
  if (file === undefined || isSingleExecutable()) return undefined;
  const load = builtin('module')?.createRequire(file);
  // Where it finds no node_modules, Bun downloads what is required.
  const wouldDownload =
    process.versions.bun &&
    !load?.resolve.paths('uuidsmith')?.some((path) => builtin('fs')?.existsSync(path));
  return wouldDownload ? undefined : load;
}

export function isSingleExecutable(): boolean {
  return !!builtin('module')?.isBuiltin('node:sea') && !!builtin('sea')?.isSea();
}

interface Package {
  readonly manifest: { name?: unknown; version?: unknown; optionalDependencies?: object };
  /** Requires from within it. */
  readonly load: NodeJS.Require | undefined;
}

/** Reads the manifest as text, so that nothing of the package runs. */
function packageAt(from: NodeJS.Require | undefined, folder: string): Package | undefined {
  return orUndefined(() => {
    const path = from?.resolve(`${folder}/package.json`);
    if (path === undefined) return undefined;
    const manifest = { ...JSON.parse(builtin('fs')?.readFileSync(path, 'utf8') ?? '') };
    return { manifest, load: requireFrom(path) };
  });
}

/** This very release, as it is installed. `overrides` installs it under npm uuid's name. */
function ownPackage(from: NodeJS.Require | undefined): Package | undefined {
  const ownAt = (folder: string): Package | undefined => {
    const found = packageAt(from, folder);
    const { name, version } = found?.manifest ?? {};
    return name === 'uuidsmith' && version === PACKAGE_VERSION ? found : undefined;
  };
  return ownAt('uuidsmith') ?? ownAt('uuid');
}

/** Outside a bundle, `module` has the file, even where `Error` is frozen and the stack will not tell. */
const requireFromHere = (): NodeJS.Require | undefined =>
  orUndefined(() => requireFrom((IS_COMMONJS && module.filename) || runningFile()));

/** A release depends on the platforms' packages, and a tarball of `npm pack` does not. */
export function dependsOn(name: string): boolean {
  return name in (ownPackage(requireFromHere())?.manifest.optionalDependencies ?? {});
}

function attempt(load: NodeJS.Require | undefined, id: string): Attempt {
  try {
    return load === undefined ? { error: undefined } : { binary: load(id) as Binary };
  } catch (error) {
    return { error };
  }
}

function attemptPackage(places: (NodeJS.Require | undefined)[], name: string): Attempt {
  const found = places
    .map((from) => packageAt(from, name))
    .filter((each) => each?.manifest.name === name);
  const usable = found.find((each) => each?.manifest.version === PACKAGE_VERSION);
  if (usable === undefined && found[0] !== undefined) return { version: found[0].manifest.version };
  return attempt(usable?.load, './');
}

export function findInstalled(): Search {
  const fromBundle = requireFromHere();
  const fromPackage = ownPackage(fromBundle)?.load;
  return search(
    attempt(fromPackage, './dist/local-addon'),
    // Under pnpm, only the package itself can see its platform's package.
    (platform) => attemptPackage([fromPackage, fromBundle], `@uuidsmith/${platform}`),
    true,
  );
}
