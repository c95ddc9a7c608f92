#!/usr/bin/env node
import { messageOf } from '../error';
import { intactArguments } from './arguments';
import { print } from './output';
import { HELP, readArguments, UsageError } from './usage';

async function main(): Promise<void> {
  const { values, positionals } = readArguments(intactArguments());
  if (values.help || values.version) {
    return print([values.help ? HELP : `${PACKAGE_VERSION}\n`]);
  }
  // Loaded here, so that a missing binary is reported like any other error.
  const { run } = await import('./commands.js');
  await run(positionals, values);
}

main().catch((error: unknown) => {
  const isUsage = error instanceof UsageError;
  const hint = isUsage ? '\nTry uuidsmith --help' : '';
  process.stderr.write(`uuidsmith: ${messageOf(error)}${hint}\n`);
  process.exitCode = isUsage ? 2 : 1;
});
