import { expect, test } from 'vitest';
import { refusal, resolve } from '../../bench/rows.mjs';
import { compare, median, twoFigures } from '../../bench/statistics.mjs';

const HEADLINE = { ours: 'ours', peer: 'peer', shown: 'chart' };
const withRatios = (ratios) => ratios.map((ratio) => ({ ours: 10, peer: 10 * ratio }));

test('the median is the middle figure, or halfway between two', () => {
  expect(median([100, 9, 20])).toBe(20);
  expect(median([100, 9, 20, 10])).toBe(15);
});

test('a ratio is the median of the pairs, and not a ratio of medians or of bests', () => {
  const ours = [10, 20, 40, 10, 30];
  const peer = [30, 100, 120, 30, 25];
  // The medians would give 1.5, and the bests 2.5.
  expect(compare(ours.map((each, i) => [each, peer[i]])).ratio).toBe(3);
});

test.each([
  [7.64, '7.6'],
  [13.1, '13'],
  [9.97, '10'],
  [1, '1.0'],
  [0.0449, '0.045'],
  [1234, '1,200'],
])('%f to two figures is %s', (figure, text) => {
  expect(twoFigures(figure)).toBe(text);
});

test('a row takes the fastest of its peers, and passes over one that is absent', () => {
  const row = { ours: 'ours', peer: ['absent', 'slow', 'fast'] };
  expect(resolve(row, [{ ours: 1, slow: 9, fast: 4 }])).toMatchObject({ peer: 'fast', ratio: 4 });
});

test.each([
  [[4, 4, 4, 4, 4], undefined],
  [[1, 3.5, 4, 4.5, 20], undefined],
  [[4, 4, 4, 4], 'too few'],
  [[3.4, 3.4, 4, 4, 4], 'differ too widely'],
  [[4, 4, 4, 4.7, 4.7], 'differ too widely'],
  [[3.4, 3.4, 4, 4, 4, 4, 4, 4], undefined],
  [[], 'no figure'],
])('the refusal of a headline whose pairs give %j is: %s', (ratios, why) => {
  expect(refusal(resolve(HEADLINE, withRatios(ratios)))).toEqual(
    why && expect.stringContaining(why),
  );
});

test('a row that is no headline is written though it is unsteady', () => {
  const result = resolve({ ...HEADLINE, shown: 'page' }, withRatios([1, 2, 3, 4, 5]));
  expect([result.isSteady, refusal(result)]).toEqual([false, undefined]);
});

test('a wrapper that beats what it calls is refused', () => {
  const control = { ours: 'ours', peer: 'peer', isControl: true };
  expect(refusal(resolve(control, withRatios(Array(5).fill(405 / 231))))).toMatch('1.8 times');
  expect(refusal(resolve(control, withRatios(Array(5).fill(0.95))))).toBeUndefined();
});
