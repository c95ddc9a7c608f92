// The command against what only a shell can hand it.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { v5 } from 'uuid';
import { describe, expect, test } from 'vitest';
import { CLI, linesOf, SAMPLE, temporaryFolder } from '../support/helpers';

function shell(script, { input = '', env = {} } = {}) {
  const cwd = temporaryFolder();
  const command = `uuidsmith() { "$NODE" "$CLI" "$@"; }; ${script}`;
  const variables = { ...process.env, NODE: process.execPath, CLI, ...env };
  return {
    cwd,
    ...spawnSync('sh', ['-c', command], { cwd, input, env: variables, encoding: 'utf8' }),
  };
}

const failure = (cause) => ({ status: 1, stdout: '', stderr: expect.stringMatching(cause) });

describe.skipIf(process.platform === 'win32')('in a shell', () => {
  const input = linesOf(Array(1000).fill(SAMPLE));

  test.each([
    'v7 -n 1000',
    'v4',
    'v5 a dns',
    `inspect ${SAMPLE}`,
    'convert',
    '--help',
    '--version',
  ])('%s fails when a file takes only part of its last write', (args) => {
    // Fills the file to its limit, whatever the shell's unit, and frees two bytes.
    const fill = `"$NODE" -e 'fs.truncateSync("out", fs.writeSync(1, Buffer.alloc(9999)) - 2)' > out`;
    const result = shell(`cat > in; ulimit -f 1; ${fill}; uuidsmith ${args} < in >> out`, {
      input,
    });
    expect(result).toMatchObject(failure(/^uuidsmith: cannot write standard output: EFBIG.*\n$/));
  });

  test.each([
    'find log',
    'find other link',
    'convert --inline log',
    'convert < log',
    'inspect - < log',
  ])('%s does not write to what it reads', (args) => {
    // The limit on a file's size would stop it if it did.
    const script = `cat > log; cp log other; ln log link; ulimit -f 999; uuidsmith ${args} >> log`;
    const result = shell(script, { input });
    expect(result).toMatchObject(failure(/is also the output/));
    expect(readFileSync(join(result.cwd, 'log'), 'utf8')).toBe(input);
  });

  test('files work as standard input and output', () => {
    const { cwd, status } = shell('cat > in; uuidsmith convert < in > out', { input });
    expect([status, readFileSync(join(cwd, 'out'), 'utf8')]).toEqual([0, input]);
  });

  test.each([
    ['convert < .', /cannot read standard input: EISDIR/],
    ['convert - < .', /cannot read standard input: EISDIR/],
    ['convert 0> file', /cannot read standard input: EBADF/],
    ['v4 1< .', /cannot write standard output: EBADF/],
  ])('%s fails', (args, cause) => {
    expect(shell(`uuidsmith ${args}`)).toMatchObject(failure(cause));
  });

  test.each([
    String.raw`v5 "$(printf 'caf\351')" dns`,
    String.raw`v3 -- "$(printf '\357\277\275\350')" dns`,
    String.raw`v5 "$(printf '\355\240\200')" dns`,
    String.raw`convert "$(printf 'caf\351')"`,
  ])('%s is refused', (args) => {
    expect(shell(`uuidsmith ${args}`)).toMatchObject(failure(/is not UTF-8/));
  });

  test.runIf(process.platform === 'linux')('a real U+FFFD is a name like any other', () => {
    const { stdout } = shell('"$NODE" --no-warnings "$CLI" v5 caf\ufffd dns');
    expect(stdout).toBe(`${v5('caf\ufffd', v5.DNS)}\n`);
  });

  test.each([
    { NODE_OPTIONS: '--title=other' },
    { npm_command: 'exec', npm_lifecycle_script: '"uuidsmith"' },
  ])('U+FFFD is refused where its bytes are lost: %j', (env) => {
    expect(shell('uuidsmith v5 caf\ufffd dns', { env })).toMatchObject(failure(/or holds U\+FFFD/));
  });
});
