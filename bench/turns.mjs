// The cases of a row run in processes of their own, and take turns at the machine.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readSync, writeSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { isMainThread } from 'node:worker_threads';

/** The descriptor on which a process asks for its turn, and is given it. */
export const BATON = 3;
const takesTurns = isMainThread && process.env.BENCH_TURNS === 'true';

/**
 * Waits until the others rest, as they then do until the next call. It blocks, because an event
 * loop would collect garbage while nobody is timing it.
 */
export function awaitTurn() {
  if (!takesTurns) return;
  writeSync(BATON, '.');
  if (readSync(BATON, Buffer.alloc(1)) === 0) throw new Error('the benchmark has stopped');
}

/**
 * Starts the commands together, gives them turns in this order, and gives what each printed.
 * @param {string[][]} commands
 * @param {{ cwd?: string, env?: NodeJS.ProcessEnv }} [options]
 */
export async function inTurns(commands, { cwd, env } = {}) {
  const players = commands.map(([command, ...args]) => {
    const child = spawn(command, args, {
      cwd,
      env: { ...process.env, ...env, BENCH_TURNS: 'true' },
      stdio: ['ignore', 'pipe', 'inherit', 'pipe'],
    });
    const baton = /** @type {import('node:stream').Duplex} */ (child.stdio[BATON]);
    const printed = text(/** @type {import('node:stream').Readable} */ (child.stdout));
    const ended = once(child, 'close').then(([status]) => {
      if (status !== 0) throw new Error(`${args.slice(-3).join(' ')} failed`);
      return false;
    });
    const wantsTurn = () => Promise.race([once(baton, 'data').then(() => true), ended]);
    return { child, baton, printed, wantsTurn };
  });
  try {
    const wanting = await Promise.all(players.map(({ wantsTurn }) => wantsTurn()));
    while (wanting.includes(true)) {
      for (const [i, { baton, wantsTurn }] of players.entries()) {
        if (!wanting[i]) continue;
        baton.write('.');
        wanting[i] = await wantsTurn();
      }
    }
    return await Promise.all(players.map(({ printed }) => printed));
  } finally {
    for (const { child } of players) child.kill();
  }
}
