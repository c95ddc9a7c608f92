// The clocks that wasm borrows. They are taken once, so that fake timers reach them no more than
// they reach the addon's.
import { builtin } from '../support/runtime/node';

/** The last reading within a millisecond that a double still tells from the next one. */
const ALMOST_ONE = 0.999;

/** Bun fakes the built-in one from within. */
function isReal(clock: unknown): boolean {
  if ('Bun' in globalThis) return false;
  return (
    typeof clock === 'function' && /\[native code\]/.test(Function.prototype.toString.call(clock))
  );
}

/** Where timers are fake already, a new realm still has a real `Date`. */
function realDateNow(): () => number {
  return isReal(Date.now) ? Date.now : (builtin('vm')?.runInNewContext('Date.now') ?? Date.now);
}

export function clocks(): { wholeMillis: () => number; fineMillis: () => number } {
  const wholeMillis = realDateNow();
  const { performance } = globalThis;
  const elapsed = performance?.now.bind(performance) ?? (() => 0);
  let origin = performance?.timeOrigin ?? 0;

  /** Only `Date` is the system clock. The monotonic one adds the fraction, and is held to it. */
  function fineMillis(): number {
    const whole = wholeMillis();
    const fine = origin + elapsed();
    if (fine >= whole && fine < whole + 1) return fine;
    const held = fine < whole ? whole : Math.min(fine, wholeMillis() + ALMOST_ONE);
    origin += held - fine;
    return held;
  }

  return { wholeMillis, fineMillis };
}
