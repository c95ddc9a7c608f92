import { unlessWithheld } from '../support/runtime/node';
import { scratch } from './core';

/** Gives a function that takes a new handle from the scratch, and frees it once `owner` is gone. */
export function handleKeeper(drop: () => unknown): (owner: object) => number {
  function free(handle: number): void {
    scratch.handle = handle;
    drop();
  }
  // Some edge runtimes have no finalisers, and a Temporal workflow forbids them. There a handle's
  // few hundred bytes are never freed.
  const registry = unlessWithheld(() => new FinalizationRegistry(free));
  return (owner) => {
    registry?.register(owner, scratch.handle);
    return scratch.handle;
  };
}
