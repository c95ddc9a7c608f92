// The platforms that have a package in npm/.
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
/** Where setup.sh puts compilers and other platforms' Node. */
export const CACHE = resolve(process.env.UUIDSMITH_CACHE || join(homedir(), '.cache/uuidsmith'));

/** Rust's target for each platform. */
export const TRIPLES = /** @type {const} */ ({
  'linux-x64-gnu': 'x86_64-unknown-linux-gnu',
  'linux-arm64-gnu': 'aarch64-unknown-linux-gnu',
  'linux-x64-musl': 'x86_64-unknown-linux-musl',
  'linux-arm64-musl': 'aarch64-unknown-linux-musl',
  'darwin-x64': 'x86_64-apple-darwin',
  'darwin-arm64': 'aarch64-apple-darwin',
  'win32-x64-msvc': 'x86_64-pc-windows-msvc',
  'win32-arm64-msvc': 'aarch64-pc-windows-msvc',
});

export const WASM_TRIPLE = 'wasm32-unknown-unknown';

/** Every package carries this file, since each has a binary or the wasm. */
export const NOTICES = 'THIRD-PARTY-NOTICES.txt';

/** @typedef {keyof typeof TRIPLES} Platform */

export const PLATFORMS = /** @type {Platform[]} */ (Object.keys(TRIPLES));

/**
 * Scoped, because npm's spam filter refuses new unscoped names with `win32` in them.
 * @param {Platform} platform
 */
export const packageOf = (platform) => `@uuidsmith/${platform}`;

/** @param {Platform} platform */
export const binaryOf = (platform) => join(ROOT, 'npm', platform, `uuidsmith.${platform}.node`);

/** The platforms named on the command line, or all of them. */
export function chosenPlatforms() {
  const names = process.argv.slice(2);
  const unknown = names.find((name) => !Object.hasOwn(TRIPLES, name));
  if (unknown) throw new Error(`no platform ${unknown}: choose from ${PLATFORMS.join(', ')}`);
  return PLATFORMS.filter((platform) => names.length === 0 || names.includes(platform));
}

/** Found another way than the loader finds it, so that each checks the other. */
export function hostPlatform() {
  const { header } = /** @type {{ header: { glibcVersionRuntime?: string } }} */ (
    process.report.getReport()
  );
  const libc = header.glibcVersionRuntime ? 'gnu' : 'musl';
  const name = `${process.platform}-${process.arch}`;
  const host = [name, `${name}-${libc}`, `${name}-msvc`].find((key) => Object.hasOwn(TRIPLES, key));
  if (!host) throw new Error(`no binary is released for ${name}`);
  return /** @type {Platform} */ (host);
}
