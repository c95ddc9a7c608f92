// Compiles the addon for one platform, from any of them.
import { execFileSync } from 'node:child_process';
import { delimiter, join } from 'node:path';
import { CACHE, ROOT, TRIPLES } from './platforms.mjs';
import { toolchainFor } from './toolchain.mjs';

/** @import { Platform } from './platforms.mjs' */

const TARGET_DIR = join(CACHE, 'target');
/** Zig links against the symbols of this glibc, whichever the machine has. */
const GLIBC = '2.17';

/**
 * @param {string} command
 * @param {string[]} args
 * @param {NodeJS.ProcessEnv} [env]
 */
function run(command, args, env) {
  const zig = [join(CACHE, 'zig/bin'), join(CACHE, 'zig/ziglang')];
  execFileSync(command, args, {
    cwd: ROOT,
    stdio: 'inherit',
    env: {
      ...process.env,
      PATH: [...zig, process.env.PATH].join(delimiter),
      CARGO_TARGET_DIR: TARGET_DIR,
      // These would replace the flags of .cargo/config.toml, and could tie the binary to one CPU.
      RUSTFLAGS: undefined,
      CARGO_ENCODED_RUSTFLAGS: undefined,
      ...env,
    },
  });
}

/** @param {Platform} platform */
function rustFlags(platform) {
  const flags = [];
  // A shared library has to use the musl of the process that loads it.
  if (platform.endsWith('musl')) flags.push('-Ctarget-feature=-crt-static');
  // Windows does not come with Visual C++'s runtime.
  if (platform.endsWith('msvc')) flags.push('-Ctarget-feature=+crt-static');
  return flags;
}

/**
 * @param {Platform} platform
 * @param {{ driver: string, crateType: string, suffix?: string, linkArgs?: string[] }} options
 */
function cargoRustc(platform, { driver, crateType, suffix = '', linkArgs = [] }) {
  const triple = TRIPLES[platform];
  const { args, flags, env } = toolchainFor(triple, 'unwind');
  const crate = ['--package=uuidsmith', '--release'];
  // Checkouts share the cache, and Cargo would take the crate of one for that of another.
  run('cargo', ['clean', '--quiet', ...crate, `--target=${triple}`]);
  run(
    driver,
    [
      ...['rustc', '--locked', '--lib', ...crate, ...args],
      `--crate-type=${crateType}`,
      `--target=${triple}${suffix}`,
      `--config=target.${triple}.rustflags=${JSON.stringify([...rustFlags(platform), ...flags])}`,
      ...['--', ...linkArgs.map((argument) => `-Clink-arg=${argument}`)],
    ],
    env,
  );
  return join(TARGET_DIR, triple, 'release');
}

/** @param {Platform} platform */
function forLinux(platform) {
  const suffix = platform.endsWith('gnu') ? `.${GLIBC}` : '';
  const folder = cargoRustc(platform, {
    driver: 'cargo-zigbuild',
    crateType: 'cdylib',
    suffix,
    // Otherwise a symbol of a later glibc is left undefined, without a version to give it away.
    linkArgs: ['-Wl,-z,defs'],
  });
  return join(folder, 'libuuidsmith.so');
}

/** @param {Platform} platform */
function forMacOs(platform) {
  const folder = cargoRustc(platform, {
    driver: process.platform === 'darwin' ? 'cargo' : 'cargo-zigbuild',
    crateType: 'cdylib',
    // By default a library's name is the path where it was built.
    linkArgs: ['-Wl,-install_name,@rpath/uuidsmith.node'],
  });
  return join(folder, 'libuuidsmith.dylib');
}

/** @param {Platform} platform */
function forWindows(platform) {
  const native = process.platform === 'win32';
  const crateType = native ? 'cdylib' : 'staticlib';
  const folder = cargoRustc(platform, { driver: 'cargo', crateType });
  const library = join(folder, 'uuidsmith.dll');
  if (native) return library;

  // Without Visual C++, Zig links the code to MinGW's start-up files and Windows' own C runtime.
  run('zig', [
    ...['cc', '-shared', '-s', '-O2', '-o', library],
    `--target=${TRIPLES[platform].replace('pc-windows-msvc', 'windows-gnu')}`,
    ...['scripts/release/windows/exports.def', 'scripts/release/windows/runtime.c'],
    ...[join(folder, 'uuidsmith.lib'), '-lntdll', '-luserenv', '-lws2_32'],
  ]);
  return library;
}

/**
 * @param {Platform} platform
 * @returns {string} the path of the library
 */
export function compile(platform) {
  if (platform.startsWith('linux')) return forLinux(platform);
  return platform.startsWith('darwin') ? forMacOs(platform) : forWindows(platform);
}
