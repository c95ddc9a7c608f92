// Chooses the Rust compiler for a target.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { CACHE } from './platforms.mjs';

const CARGO_HOME = process.env.CARGO_HOME ?? join(homedir(), '.cargo');
/** Where setup.sh unpacks Debian's Rust. */
export const DEBIAN_RUST = join(CACHE, 'rust/usr');

/** @param {string[]} question */
const askRustc = (...question) => String(execFileSync('rustc', ['--print', ...question])).trim();

/** @param {string} triple */
export const hasTarget = (triple) => existsSync(askRustc('target-libdir', '--target', triple));

/**
 * The usual compiler if it has the target's standard library. If not, Debian's, which comes with
 * the source of one.
 * @param {string} triple
 * @param {'unwind' | 'abort'} panic
 * @returns {{ args: string[], flags: string[], env: NodeJS.ProcessEnv }} for Cargo, rustc and both
 */
export function toolchainFor(triple, panic) {
  // Panic messages name their source files.
  const flags = [`--remap-path-prefix=${CARGO_HOME}=cargo`, `--remap-path-prefix=${CACHE}=cache`];
  if (hasTarget(triple)) {
    flags.push(`--remap-path-prefix=${askRustc('sysroot')}=rust`);
    return { args: [], flags, env: {} };
  }

  if (!existsSync(DEBIAN_RUST)) {
    throw new Error(`run "rustup target add ${triple}" or scripts/release/setup.sh`);
  }
  const bin = join(DEBIAN_RUST, 'bin');
  const features = panic === 'unwind' ? 'panic-unwind' : '';
  return {
    args: [`-Zbuild-std=std,panic_${panic}`, `-Zbuild-std-features=${features}`],
    // Debian's compiler would look for Debian's linker.
    flags: triple.startsWith('wasm')
      ? [...flags, `-Clinker=${join(askRustc('target-libdir'), '../bin/rust-lld')}`]
      : flags,
    env: {
      RUSTC: join(bin, 'rustc'),
      RUSTC_BOOTSTRAP: '1',
      LD_LIBRARY_PATH: join(DEBIAN_RUST, 'lib/x86_64-linux-gnu'),
    },
  };
}
