// Runs the portable checks of test/install/checks on the released packages, in any runtime.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from './platforms.mjs';
import { stage } from './stage.mjs';

/** @import { Platform } from './platforms.mjs' */

const CHECKS = join(ROOT, 'test/install/checks');

/**
 * Prints the outcome of a command. If it failed, so will this process, once it has tried the rest.
 * @param {string} title
 * @param {string[]} commandLine
 * @param {string} cwd
 */
export function report(title, [command, ...args], cwd) {
  const { status, signal, error, stdout, stderr } = spawnSync(command, args, {
    cwd,
    timeout: 600_000,
  });
  console.log(`${title}: ${status === 0 ? 'passed' : 'FAILED'}`);
  if (status === 0) return;
  console.log(error?.message ?? `${stdout}${stderr}ended with ${signal ?? status}`);
  process.exitCode = 1;
}

/**
 * @param {string} title
 * @param {string[]} runtime the command line that runs a script
 * @param {[Platform, string][]} binaries
 */
export function trial(title, runtime, binaries) {
  const project = mkdtempSync(join(tmpdir(), 'uuidsmith-'));
  try {
    stage(join(project, 'node_modules'), binaries);
    cpSync(CHECKS, project, { recursive: true });
    for (const check of readdirSync(CHECKS)) {
      report(`${title}, ${check}`, [...runtime, check], project);
    }
  } finally {
    rmSync(project, { recursive: true });
  }
}
