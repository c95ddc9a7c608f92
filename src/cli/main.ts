#!/usr/bin/env node
import { messageOf } from '../support/error';
import { intactArguments } from './arguments';
import { helpOn } from './help';
import { print, warn } from './output';
import { readArguments, UsageError } from './usage';

async function main(): Promise<void> {
  const { values, positionals } = readArguments(intactArguments());
  const [command, topic] = positionals;
  if (command === 'help') return print([helpOn(topic)]);
  if (values.help) return print([helpOn(command)]);
  if (values.version) return print([`${PACKAGE_VERSION}\n`]);
  // Loaded here, so that a missing binary is reported like any other error.
  const { run } = await import('./commands.js');
  await run(positionals, values);
}

main().catch((error: unknown) => {
  const isUsage = error instanceof UsageError;
  const hint = isUsage ? '\nTry uuidsmith --help' : '';
  warn(messageOf(error) + hint);
  process.exitCode = isUsage ? 2 : 1;
});
