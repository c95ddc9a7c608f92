// Node turns the bytes of an argument that are not UTF-8 into U+FFFD, so two names could become one.
import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { quote } from '../support/error';
import { orUndefined } from '../support/runtime/node';

const REPLACEMENT = '\ufffd';

/** The bytes of the last `count` arguments, or none where they cannot be had. */
function originalBytes(count: number): Buffer[] {
  // npx is a Node program too, and hands on what it has already replaced.
  const { npm_command: npmCommand, npm_lifecycle_script: script = '' } = process.env;
  if (npmCommand === 'exec' && /^\W?uuidsmith\W?$/.test(script)) return [];
  const line = orUndefined(() => readFileSync('/proc/self/cmdline', 'latin1')) ?? '';
  const last = line.split('\0').slice(-count - 1, -1);
  return last.map((text) => Buffer.from(text, 'latin1'));
}

/** The command's arguments, if each is certain to be what was typed. */
export function intactArguments(): string[] {
  const args = process.argv.slice(2);
  if (!args.some((text) => text.includes(REPLACEMENT))) return args;
  const originals = originalBytes(args.length);
  args.forEach((text, i) => {
    if (!text.includes(REPLACEMENT)) return;
    const bytes = originals[i];
    // A process's title overwrites them.
    const isKnown = bytes?.toString() === text;
    if (isKnown && isUtf8(bytes)) return;
    const doubt = isKnown ? '' : ', or holds U+FFFD, which looks the same here';
    throw new Error(`the argument ${quote(text)} is not UTF-8${doubt}`);
  });
  return args;
}
