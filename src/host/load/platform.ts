import { builtin } from '../../support/runtime/node';

/** The name of this process's platform as napi-rs spells it, such as `linux-x64-gnu`. */
export function platformName(): string {
  const name = `${process.platform}-${process.arch}`;
  if (process.platform === 'linux') return `${name}-${runsOnMusl() ? 'musl' : 'gnu'}`;
  return process.platform === 'win32' ? `${name}-msvc` : name;
}

/** Alpine's file is ld-musl-*.so.1. Elsewhere that links to a libc.so, a name glibc never maps. */
const MUSL_FILE = /\/(?:ld-musl-[^/\n]+|libc\.so(?: \(deleted\))?)$/m;

/** Asks which C library this very process uses: a machine can have both installed. */
function runsOnMusl(): boolean {
  try {
    return MUSL_FILE.test(builtin('fs')?.readFileSync('/proc/self/maps', 'latin1') ?? '');
  } catch {
    return reportsMusl();
  }
}

/** Without /proc only the diagnostic report knows, and it is slow. */
function reportsMusl(): boolean {
  try {
    const { header } = process.report.getReport() as { header: { glibcVersionRuntime?: string } };
    return header.glibcVersionRuntime === undefined;
  } catch {
    // A sandbox such as Deno's can withhold both, and glibc is the likelier.
    return false;
  }
}
