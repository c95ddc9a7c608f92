import { type ParseArgsConfig, parseArgs } from 'node:util';
import { messageOf, quote } from '../error';

export const HELP = `Usage:
  uuidsmith [v1|v4|v6|v7] [-n COUNT] [--format FORMAT] [--upper]
  uuidsmith v3|v5 NAME dns|url|oid|x500|NAMESPACE [--format FORMAT] [--upper]
  uuidsmith inspect ID...|- [--json]
  uuidsmith convert [FILE] [--from FORM] [--to FORM] [--upper] [--sort | --unique]
  uuidsmith convert [FILE] --inline [--from FORM] [--to FORM] [--upper]
  uuidsmith find [FILE] [--from FORM] [--to FORM] [--upper] [--sort | --unique]
  uuidsmith --help | --version

With no arguments, prints one version 4 id.
convert reads one column of ids, from FILE or standard input; so does inspect -.
With --inline, it converts each id in any text, and keeps every other byte.
find lists the ids in any text. --unique sorts too.

FORMAT  hyphenated (default), simple, urn, braced
FORM    a FORMAT
        base64, base64url, base32, base58, base58-flickr, base62, base36
        rfc, guid, reversed, java-legacy, mysql-swapped: bytes as 32 hex digits
        time, for --to: ISO 8601, or nothing for an id without one

Exit codes: 0, 1 for bad data, 2 for bad usage.
`;

/** A mistake on the command line, as opposed to bad data. */
export class UsageError extends Error {}

const OPTIONS = {
  count: { type: 'string', short: 'n' },
  format: { type: 'string' },
  upper: { type: 'boolean' },
  inline: { type: 'boolean' },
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
