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

function attempt(load: NodeJS.Require | undefined, id: string): Attempt {
  try {
    return load === undefined ? { error: undefined } : { binary: load(id) as Binary };
  } catch (error) {
    return { error };
  }
}

export function findInstalled(): Search {
  const fromBundle = orUndefined(() => requireFrom(runningFile()));
  // Under pnpm, only the package itself can see its platform's package.
  const from = (name: string): NodeJS.Require | undefined =>
    orUndefined(() => requireFrom(fromBundle?.resolve(`${name}/package.json`)));
  // `overrides` installs it under npm uuid's name.
  const fromPackage = from('uuidsmith') ?? from('uuid');
  return search(
    attempt(fromPackage, './dist/local-addon'),
    (platform) => attempt(fromPackage ?? fromBundle, `@uuidsmith/${platform}`),
    true,
  );
}
