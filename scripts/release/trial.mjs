// Runs the portable checks of test/install/checks on the released packages, in any runtime.
import { spawnSync } from 'node:child_process';
import {
  closeSync,
  cpSync,
  mkdtempSync,
  openSync,
  readdirSync,
  readFileSync,
  rmSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from './platforms.mjs';
import { stage } from './stage.mjs';

/** @import { Platform } from './platforms.mjs' */

const CHECKS = join(ROOT, 'test/install/checks');
/** They reach for the addon itself, or for `fileStore`. */
const NATIVE_ONLY = ['generator.cjs', 'panic.cjs'];

/** @typedef {'native' | 'wasm'} Backend */

/** @param {Backend} backend */
export const checksFor = (backend) =>
  readdirSync(CHECKS).filter((check) => backend === 'native' || !NATIVE_ONLY.includes(check));

/** @param {(folder: string) => void} action */
function inTemporaryFolder(action) {
  const folder = mkdtempSync(join(tmpdir(), 'uuidsmith-'));
  try {
    action(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/**
 * Prints the outcome of a command. If it failed, so will this process, once it has tried the rest.
 * @param {string} title
 * @param {string[]} commandLine
 * @param {string} cwd
 * @param {Backend} backend named outright, or the wasm would hide an addon that fails to load
 */
export function report(title, [command, ...args], cwd, backend) {
  inTemporaryFolder((folder) => {
    // A file, because Node under Wine cannot write to this system's pipes.
    const log = join(folder, 'log');
    const output = openSync(log, 'w');
    const { status, signal, error } = spawnSync(command, args, {
      cwd,
      env: {
        ...process.env,
        UUIDSMITH_BACKEND: backend,
        DENO_NO_UPDATE_CHECK: '1',
        DO_NOT_TRACK: '1',
      },
      stdio: ['ignore', output, output],
      timeout: 600_000,
    });
    closeSync(output);

    if (status === 0) return console.log(`${title}: passed`);
    console.log(`${title}: FAILED (${error ?? signal ?? status})\n${readFileSync(log)}`);
    process.exitCode = 1;
  });
}

/**
 * @param {string} title
 * @param {string[]} runtime the command line that runs a script
 * @param {[Platform, string]} binary
 */
export function trial(title, runtime, binary) {
  inTemporaryFolder((project) => {
    stage(join(project, 'node_modules'), [binary]);
    cpSync(CHECKS, project, { recursive: true });
    for (const backend of /** @type {const} */ (['native', 'wasm'])) {
      for (const check of checksFor(backend)) {
        report(`${title}, ${backend}, ${check}`, [...runtime, check], project, backend);
      }
    }
  });
}
