import { type ParseArgsConfig, parseArgs } from 'node:util';
import { messageOf, quote } from '../support/error';

/** A mistake on the command line, as opposed to bad data. */
export class UsageError extends Error {}

const OPTIONS = {
  count: { type: 'string', short: 'n' },
  format: { type: 'string' },
  upper: { type: 'boolean' },
  inline: { type: 'boolean' },
  quote: { type: 'boolean' },
  'keep-empty': { type: 'boolean' },
  sort: { type: 'boolean' },
  unique: { type: 'boolean' },
  to: { type: 'string' },
  from: { type: 'string' },
  json: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean' },
} as const satisfies ParseArgsConfig['options'];

export type Flags = {
  [Name in keyof typeof OPTIONS]?: (typeof OPTIONS)[Name]['type'] extends 'string'
    ? string
    : boolean;
};

export function readArguments(args: string[]): { values: Flags; positionals: string[] } {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    throw new UsageError(messageOf(error));
  }
}

export function choose<T extends string>(value: string, what: string, choices: readonly T[]): T {
  const choice = choices.find((each) => each === value);
  if (choice !== undefined) return choice;
  throw new UsageError(`${what} must be one of ${choices.join(', ')}, got ${quote(value)}`);
}
