// Tells a faked `Date.now` from one that is only wrapped, as Next.js and tracers wrap it.
import { now } from '../boundary/generate';
import { builtin, orUndefined } from '../support/runtime/node';

/** While nobody has replaced it, the core reads the same clock, and faster. Bun fakes it from within. */
export const BUILT_IN_NOW: (() => number) | undefined =
  !('Bun' in globalThis) && /^function now\(\) \{\s*\[native code/.test(`${Date.now}`)
    ? Date.now
    : undefined;

let realNow = BUILT_IN_NOW;

/** What `Date.now()` gives unfaked. The core's clock comes last: on Windows, V8's strays from it. */
export function realMillis(): number {
  realNow ??= orUndefined(() => builtin('vm')?.runInNewContext('Date.now')) ?? (() => now().millis);
  return (realNow as () => number)();
}
