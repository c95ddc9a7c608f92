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
 */
export function report(title, [command, ...args], cwd) {
  inTemporaryFolder((folder) => {
    // A file, because Node under Wine cannot write to this system's pipes.
    const log = join(folder, 'log');
    const output = openSync(log, 'w');
    const { status, signal, error } = spawnSync(command, args, {
      cwd,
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
    for (const check of readdirSync(CHECKS)) {
      report(`${title}, ${check}`, [...runtime, check], project);
    }
  });
}
