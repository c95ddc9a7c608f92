// The wasm is built apart from the rest, so it carries a digest of the source it was built from.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../release/platforms.mjs';

export const WASM = join(ROOT, 'dist/uuidsmith.wasm');

/** A custom section, which engines pass over, for the crate as it is now. */
export function currentStamp() {
  const sources = readdirSync(join(ROOT, 'crate/src'), { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.rs'))
    .map((path) => `crate/src/${path.replaceAll('\\', '/')}`);
  const hash = createHash('sha256');
  for (const path of ['Cargo.lock', 'Cargo.toml', 'crate/Cargo.toml', ...sources.sort()]) {
    hash.update(`${path}\0${readFileSync(join(ROOT, path))}\0`);
  }
  const content = Buffer.concat([Buffer.from('\x06source'), hash.digest()]);
  return Buffer.concat([Buffer.of(0, content.length), content]);
}

/** @param {Buffer} wasm */
export function isCurrent(wasm) {
  const stamp = currentStamp();
  return stamp.equals(wasm.subarray(-stamp.length));
}
