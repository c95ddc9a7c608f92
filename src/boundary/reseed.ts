// What keeps clones of a VM apart: dropping all the randomness that is kept, when told or by itself.

import { At, Size } from '../host/generated';
import { IS_POOLED } from '../support/runtime/pooling';
import { host, operations, scratch, system } from './core';

export const POOL_END: number = At.pool + Size.pool;

/** The version 4 ids that were made ahead: in the scratch's `pool`, and as text. */
export const pools = { nextId: POOL_END, texts: '', nextText: 0 };

/** Whoever else keeps randomness drops it when this has changed. */
export const reseeds = { count: 0 };

if (!IS_POOLED) scratch.isUnpooled = true;

/**
 * Drops this thread's pooled randomness and pooled ids, moves version 7's counters on at random,
 * and replaces every node that the library chose. Call it in each thread after a VM snapshot is
 * restored: clones of one snapshot would otherwise make the same ids.
 *
 * @example
 * process.on('SIGUSR2', reseed);
 */
export function reseed(): void {
  pools.nextId = POOL_END;
  pools.texts = '';
  pools.nextText = 0;
  reseeds.count++;
  if (host.hasStarted()) operations.reseed();
}

interface CounterWord {
  readonly live: Int32Array;
  seen: number;
}

const words: CounterWord[] = (system?.restoreCounterWords() ?? []).map(({ memory, first }) => ({
  live: new Int32Array(memory),
  seen: first,
}));
// The two devices have three at most. As constants, V8 folds them into each caller.
const [a, b, c] = words;

function hasChanged(word: CounterWord | undefined): boolean {
  return word !== undefined && word.live[0] !== word.seen;
}

/**
 * Reseeds if the machine says that it has been restored since the last look, and tells whether it
 * did. Everything that draws randomness calls this first, before it writes to the scratch.
 */
export function reseedIfRestored(): boolean {
  return a !== undefined && (hasChanged(a) || hasChanged(b) || hasChanged(c)) && catchUp();
}

/** The counter is read first and noted last, so that neither a second restore nor a throw is lost. */
function catchUp(): true {
  const values = words.map(({ live }) => live[0] as number);
  reseed();
  for (const [i, word] of words.entries()) word.seen = values[i] as number;
  return true;
}
