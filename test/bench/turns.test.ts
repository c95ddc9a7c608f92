import { expect, test } from 'vitest';
import { inTurns } from '../../bench/turns.mjs';

const TURNS = new URL('../../bench/turns.mjs', import.meta.url);
const script = (code) => [
  process.execPath,
  '--input-type=module',
  '-e',
  `import { awaitTurn } from '${TURNS}'; ${code}`,
];

/** Prints its name and the time as each of its turns starts, and as it ends. */
const player = (name, turns) =>
  script(`for (let i = 0; i < ${turns}; i++) {
    awaitTurn();
    console.log(process.hrtime.bigint() + ' ${name}');
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    console.log(process.hrtime.bigint() + ' ${name}');
  }`);

test('processes take their turns in order, and never at once', async () => {
  const printed = await inTurns([player('a', 3), player('b', 1), player('c', 2)]);
  const marks = printed.flatMap((text) =>
    text
      .trim()
      .split('\n')
      .map((line) => line.split(' ')),
  );
  marks.sort(([a], [b]) => Number(BigInt(a) - BigInt(b)));
  expect(marks.map(([, name]) => name).join('')).toBe('aabbccaaccaa');
});

test('a process that fails ends the run', async () => {
  const failing = script('awaitTurn(); process.exit(3)');
  await expect(inTurns([player('a', 3), failing])).rejects.toThrow('failed');
});
