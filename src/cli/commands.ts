import { convert, find } from './convert';
import { inspect } from './inspect';
import { makeIds, makeNamedId } from './make';
import { type Chunks, print } from './output';
import { choose, type Flags, UsageError } from './usage';

interface Command {
  flags: readonly (keyof Flags)[];
  operands: { min: number; max: number; description: string };
  run(operands: string[], flags: Flags): Chunks;
}

const FILES = { min: 0, max: Number.POSITIVE_INFINITY, description: 'any FILEs' };

function generating(version: 1 | 4 | 6 | 7): Command {
  return {
    flags: ['count', 'format', 'upper'],
    operands: { min: 0, max: 0, description: 'no operands' },
    run: (_, flags) => makeIds(version, flags),
  };
}

function hashing(version: 3 | 5): Command {
  return {
    flags: ['format', 'upper'],
    operands: { min: 2, max: 2, description: 'a NAME and a NAMESPACE' },
    run: ([name = '', namespace = ''], flags) => [makeNamedId(version, name, namespace, flags)],
  };
}

const COMMANDS = {
  v1: generating(1),
  v3: hashing(3),
  v4: generating(4),
  v5: hashing(5),
  v6: generating(6),
  v7: generating(7),
  inspect: {
    flags: ['from', 'json'],
    operands: { min: 1, max: Number.POSITIVE_INFINITY, description: 'one ID or more, or -' },
    run: inspect,
  },
  convert: {
    flags: ['from', 'to', 'upper', 'sort', 'unique', 'keep-empty', 'inline', 'quote'],
    operands: FILES,
    run: convert,
  },
  find: {
    flags: ['from', 'to', 'upper', 'sort', 'unique'],
    operands: FILES,
    run: find,
  },
} satisfies Record<string, Command>;

export function run([word = 'v4', ...operands]: string[], flags: Flags): Promise<void> {
  const name = choose(word, 'the command', Object.keys(COMMANDS) as (keyof typeof COMMANDS)[]);
  const command: Command = COMMANDS[name];
  const stray = Object.keys(flags).find((flag) => !command.flags.includes(flag as keyof Flags));
  if (stray !== undefined) throw new UsageError(`${name} has no option --${stray}`);
  const { min, max, description } = command.operands;
  if (operands.length < min || operands.length > max) {
    throw new UsageError(`${name} takes ${description}, got ${operands.length}`);
  }
  return print(command.run(operands, flags));
}
