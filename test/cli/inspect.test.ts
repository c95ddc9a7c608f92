import { expect, test } from 'vitest';
import { LAYOUTS, linesOf, runCli, sampleDigits } from '../support/helpers';
import vectors from '../support/vectors.json';

const V1 = 'c232ab00-9414-11ec-b3c8-9f6bdeced846';

test('the table shows the parts of an id', () => {
  const { stdout } = runCli(['inspect', `{${V1.toUpperCase()}}`]);
  for (const row of [
    `uuid +${V1}`,
    'version +1 ',
    'variant +RFC4122',
    'time +2022-02-22T19:22:22.000Z',
    'node +9f:6b:de:ce:d8:46',
    'clockSequence +13256',
    'guid +00ab32c21494ec11b3c89f6bdeced846',
  ]) {
    expect(stdout).toMatch(new RegExp(`^${row}`, 'm'));
  }
  expect(stdout).not.toContain('undefined');
});

test('--json gives an array with every layout of each id', () => {
  const { stdout } = runCli(['inspect', '--json', ...vectors.layouts.map(({ uuid }) => uuid)]);
  expect(JSON.parse(stdout)).toMatchObject(
    vectors.layouts.map((vector) => ({
      uuid: vector.uuid,
      version: Number.parseInt(vector.uuid[14], 16),
      layouts: Object.fromEntries(LAYOUTS.map((layout) => [layout, vector[layout]])),
    })),
  );
});

test.each([[[]], [['--json']]])(
  '- reads a column, and prints the same as operands with %j',
  (flags) => {
    const ids = [V1, ...sampleDigits(500)];
    const { stdout } = runCli(['inspect', ...flags, ...ids]);
    expect(runCli(['inspect', '-', ...flags], linesOf(['id', ...ids])).stdout).toBe(stdout);
  },
);

test('- takes no ids, and stops at a bad line', () => {
  expect(runCli(['inspect', '-', '--json'], '').stdout).toBe('[]\n');
  expect(runCli(['inspect', '-'], `${V1}\noops\n`)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining(V1),
    stderr: expect.stringContaining('line 2: '),
  });
  expect(runCli(['inspect', '-', V1]).status).toBe(2);
});

test('--from is for operands and for a column', () => {
  const [text, uuid] = ['xPGSATp7IX2cVT6KQfaw1w==', '0192f1c4-7b3a-7d21-9c55-3e8a41f6b0d7'];
  for (const args of [
    [text, '--from', 'guid:base64'],
    ['-', '--from', 'guid:base64'],
    ['0xc4f192013a7b217d9c553e8a41f6b0d7', '--from', 'guid'],
  ]) {
    expect(JSON.parse(runCli(['inspect', '--json', ...args], text).stdout)).toMatchObject([
      { uuid },
    ]);
  }
});
