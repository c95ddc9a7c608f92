// See `crate/src/state_file.rs`. It is native because Node has no file locks.
import { system } from './core';

export function readStateFile(path: string): string | undefined {
  return system.readStateFile(path) ?? undefined;
}

/** Writes `text` if the file still holds `expected`, and says whether it did. */
export function replaceStateFile(
  path: string,
  expected: string | undefined,
  text: string,
): boolean {
  return system.replaceStateFile(path, expected, text);
}
