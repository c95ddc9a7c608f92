// See `crate/src/state_file.rs`. It is native because Node has no file locks.
import { addon } from './addon';

export function readStateFile(path: string): string | undefined {
  return addon.readStateFile(path) ?? undefined;
}

/** Writes `text` if the file still holds `expected`, and says whether it did. */
export function replaceStateFile(
  path: string,
  expected: string | undefined,
  text: string,
): boolean {
  return addon.replaceStateFile(path, expected, text);
}
