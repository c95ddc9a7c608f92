// Files whose lines are all alike take a loop of their own. Here one or two lines are not.
import fc from 'fast-check';
import { UuidArray } from 'uuidsmith';
import { expect, test } from 'vitest';
import { FORMATS, hex, sampleDigits, spell } from '../support/helpers';

const DIGITS = sampleDigits(4200).map((each) => each.replace(/(.{12}).(.{3})./, '$14$2a'));
const GROUPS = '[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}';
const PATTERNS = {
  hyphenated: GROUPS,
  simple: '[0-9a-f]{32}',
  urn: `urn:uuid:${GROUPS}`,
  braced: `\\{${GROUPS}\\}`,
};

/** The digits of all the ids, or the number of the first bad line. */
function model(text, { format, version }) {
  const pattern = new RegExp(`^(?:${PATTERNS[format] ?? Object.values(PATTERNS).join('|')})$`, 'i');
  let all = '';
  for (const [i, line] of text.split(/\r\n|\r|\n/).entries()) {
    if (line.trim() === '') continue;
    const digits = line.toLowerCase().replace(/urn:uuid:|[-{}]/g, '');
    if (!pattern.test(line) || (version && !/^.{12}4...[89ab]/.test(digits))) return i + 1;
    all += digits;
  }
  return all;
}

function parsed(text, options) {
  try {
    return hex(UuidArray.parse(Buffer.from(text), options).bytes);
  } catch (error) {
    return error.line ?? error;
  }
}

const ENDS = ['\n', '\r\n', '\r'];
const character = fc.constantFrom('', ...'07fFgG/:@`-{} \r\n\u007fé');
const oddity = fc.oneof(
  fc.tuple(fc.nat(), character, fc.nat(1)).map(([place, put, cut]) => (line) => {
    const at = place % line.length;
    return line.slice(0, at) + put + line.slice(at + cut);
  }),
  fc.constantFrom(...ENDS, '', '\n\n').map((end) => (line) => line.trimEnd() + end),
  fc.constantFrom(...FORMATS).map((format) => () => `${spell(DIGITS[0], format, true)}\n`),
  fc.constant((line) =>
    line.replace(/[0-9a-f](?=[0-9a-f]{3}-?[0-9a-f]{4}-?[0-9a-f]{12}\W*$)/, '7'),
  ),
);

/** `place` says where an odd line stands, given the length of the others. */
function expectAsModel(count, place, numRuns) {
  const file = fc.record({
    count,
    format: fc.constantFrom(...FORMATS),
    end: fc.constantFrom(...ENDS),
    odd: fc.array(fc.tuple(fc.nat(), oddity), { maxLength: 2 }),
    only: fc.constantFrom(undefined, undefined, 'same', 'same', 'simple'),
    version: fc.constantFrom(undefined, 4),
  });
  fc.assert(
    fc.property(file, ({ count, format, end, odd, only, version }) => {
      const lines = DIGITS.slice(0, count).map((each) => spell(each, format) + end);
      const { length } = lines[0];
      for (const [number, change] of odd) {
        const at = place(number, length) % count;
        lines[at] = change(lines[at]);
      }
      const [text, options] = [
        lines.join(''),
        { format: only === 'same' ? format : only, version },
      ];
      expect(parsed(text, options)).toBe(model(text, options));
    }),
    { numRuns },
  );
}

test('an odd or bad line may stand anywhere', () => {
  expectAsModel(fc.integer({ min: 1, max: 40 }), (number) => number, 4000);
});

test('also where the text is cut into pieces for the core', () => {
  const nearCut = (number, length) => Math.floor(2 ** 17 / length) - 2 + (number % 5);
  expectAsModel(fc.constant(DIGITS.length), nearCut, 60);
});
