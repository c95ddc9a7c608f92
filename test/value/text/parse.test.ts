import fc from 'fast-check';
import { parse, validate } from 'uuid';
import { Uuid } from 'uuidsmith';
import { describe, expect, test } from 'vitest';
import { bytesOf, expectCode, FORMATS, hex, SAMPLE, spell } from '../../support/helpers';

const DIGITS = SAMPLE.replaceAll('-', '');
const id = Uuid.fromU128(BigInt(`0x${DIGITS}`));

function expectRefused(text, options, code, details?) {
  expect([Uuid.tryParse(text, options), Uuid.isValid(text, options)]).toEqual([undefined, false]);
  return expectCode(() => Uuid.parse(text, options), code, details);
}

describe.each(FORMATS)('%s', (format) => {
  test('any bits in any case, as a string or as bytes', () => {
    fc.assert(
      fc.property(bytesOf(16), fc.infiniteStream(fc.boolean()), (bytes, upper) => {
        const text = spell(hex(bytes), format).replace(/./g, (each) =>
          upper.next().value ? each.toUpperCase() : each,
        );
        for (const input of [text, Buffer.from(text)]) {
          expect(hex(Uuid.parse(input).asBytes())).toBe(hex(bytes));
          expect(Uuid.tryParse(input, { format })).toEqual(Uuid.fromBytes(bytes));
          expect(Uuid.isValid(input)).toBe(true);
        }
      }),
    );
  });

  // U+0130 and U+012D have the low bytes of "0" and "-"; U+0131 is a lower case of "I".
  test.each(['g', '_', ' ', '\0', '\u0130', '\u012d', '\u0131', '\ud800'])(
    '%j is found wherever it stands',
    (wrong) => {
      const text = spell(DIGITS, format);
      for (let index = 0; index < text.length; index++) {
        const spoiled = text.slice(0, index) + wrong + text.slice(index + 1);
        expectRefused(spoiled, undefined, 'ERR_UUID_FORMAT', { index });
      }
    },
  );

  test('as an option it refuses the other formats', () => {
    for (const other of FORMATS.filter((each) => each !== format)) {
      expectRefused(spell(DIGITS, other), { format }, 'ERR_UUID_LENGTH');
    }
  });
});

test('every other length is refused', () => {
  for (let length = 0; length < 300; length++) {
    if ([32, 36, 38, 45].includes(length)) continue;
    expectRefused('0'.repeat(length), undefined, 'ERR_UUID_LENGTH');
    expectRefused(Buffer.alloc(length, '0'), undefined, 'ERR_UUID_LENGTH');
  }
  expectRefused('{}', undefined, 'ERR_UUID_LENGTH');
});

test('a 100 MB string is refused by its length alone', () => {
  for (const lenient of [false, true]) {
    const { message } = expectRefused('0'.repeat(1e8), { lenient }, 'ERR_UUID_LENGTH');
    expect(message).toMatch(/^[^0]*found 100000000[^0]*$/);
  }
});

test('what is not text is no id', () => {
  for (const value of [undefined, null, 36, id, [SAMPLE], { length: 36 }, new Uint16Array(36)]) {
    expect([Uuid.tryParse(value), Uuid.isValid(value)]).toEqual([undefined, false]);
    expect(() => Uuid.parse(value)).toThrow(TypeError);
  }
});

test('strict hyphenated text is what npm uuid takes, but for nil and max', () => {
  fc.assert(
    fc.property(bytesOf(16), (bytes) => {
      const text = spell(hex(bytes), 'hyphenated');
      fc.pre(!/^([0f])(-|\1)+$/.test(text));
      const ours = Uuid.tryParse(text, { strict: true })?.asBytes();
      expect(ours).toEqual(validate(text) ? parse(text) : undefined);
    }),
  );
});

test.each([
  ['00000000-0000-0000-0000-000000000000', { strict: true }, 'ERR_UUID_NIL'],
  ['00000000-0000-0000-0000-000000000000', { version: 4 }, 'ERR_UUID_NIL'],
  ['ffffffff-ffff-ffff-ffff-ffffffffffff', { strict: true }, 'ERR_UUID_VARIANT'],
  ['49C1577D-2CB7-41BB-1CF3-08D960A71AAF', { version: 7 }, 'ERR_UUID_VARIANT'],
  ['67e55044-10b1-926f-9247-bb680e5fe0c8', { strict: true }, 'ERR_UUID_VERSION'],
  ['67e55044-10b1-026f-9247-bb680e5fe0c8', { strict: true }, 'ERR_UUID_VERSION'],
  [SAMPLE, { version: 7, strict: false }, 'ERR_UUID_VERSION'],
])('%s under %j is %s', (text, options, code) => {
  expect(Uuid.isValid(text)).toBe(true);
  expectRefused(text, options, code);
});

describe('lenient', () => {
  const lenient = { lenient: true };

  test.each([
    `\ufeff${SAMPLE}\r\n`,
    ` \t"${SAMPLE}" `,
    `'{${SAMPLE}}'`,
    `\u201c${SAMPLE}\u201d\u00a0`,
    `( [${SAMPLE}] )`,
    `{${DIGITS}}`,
    `0x${DIGITS}`,
    `"0X${DIGITS.toUpperCase()}"`,
    `URN:UUID:${DIGITS}`,
    DIGITS.replace(/..(?!$)/g, '$& '),
    DIGITS.replace(/.{8}(?!$)/g, '$& - '),
    SAMPLE.padEnd(256),
  ])('takes %j', (text) => {
    expect([Uuid.parse(text, lenient), Uuid.parse(Buffer.from(text), lenient)]).toEqual([id, id]);
    expect(Uuid.isValid(text)).toBe(false);
  });

  test.each([
    ['', 'ERR_UUID_LENGTH', {}],
    ['{}', 'ERR_UUID_LENGTH', {}],
    [DIGITS.slice(1), 'ERR_UUID_LENGTH', {}],
    [`${SAMPLE} 0`, 'ERR_UUID_LENGTH', {}],
    [SAMPLE.padEnd(257), 'ERR_UUID_LENGTH', {}],
    [`{${SAMPLE}]`, 'ERR_UUID_FORMAT', { index: 0 }],
    [`-${DIGITS}`, 'ERR_UUID_FORMAT', { index: 0 }],
    [`${SAMPLE},`, 'ERR_UUID_FORMAT', { index: 36 }],
    [`  "0x${DIGITS.replace('e', '\u0130')}"`, 'ERR_UUID_FORMAT', { index: 7 }],
    [Buffer.from(`\ufeff${SAMPLE.replace('e', '_')}`), 'ERR_UUID_FORMAT', { index: 5 }],
  ])('refuses %j', (text, code, details) => {
    expectRefused(text, lenient, code, details);
  });

  test('combines with the other options', () => {
    expect(Uuid.parse(` "{${SAMPLE}}"`, { ...lenient, format: 'braced', version: 4 })).toEqual(id);
    expectRefused(` ${DIGITS}`, { ...lenient, format: 'hyphenated' }, 'ERR_UUID_LENGTH');
    expectRefused(` ${DIGITS}`, { ...lenient, version: 7 }, 'ERR_UUID_VERSION');
  });
});

describe('messages', () => {
  const messageFor = (text, code) => expectRefused(text, undefined, code).message;

  test('say what was expected and what was found', () => {
    expect(messageFor('abc', 'ERR_UUID_LENGTH')).toMatch(/32, 36, 38 or 45 characters, found 3/);
    expect(messageFor(SAMPLE.replace('-', '_'), 'ERR_UUID_FORMAT')).toMatch(
      /expected "-" at index 8, found "_"/,
    );
  });

  test('suggest lenient only where it helps', () => {
    expect(messageFor(`${SAMPLE}\n`, 'ERR_UUID_LENGTH')).toContain('lenient');
    expect(messageFor(`${SAMPLE}\r\n`, 'ERR_UUID_FORMAT')).toContain('lenient');
    expect(messageFor(`${SAMPLE}0`, 'ERR_UUID_LENGTH')).not.toContain('lenient');
  });

  test('quote at most 64 characters, escaped', () => {
    const message = messageFor(`\n\u001b\u2028\u202e${'Z'.repeat(200)}`, 'ERR_UUID_LENGTH');
    expect(message).toMatch(/^[ -~]+$/);
    expect(message.match(/Z/g)).toHaveLength(60);
  });
});

test('decode counts the index from the start of its source', () => {
  const text = `id=${SAMPLE.replace('e', 'z')};`;
  expectCode(() => Uuid.decode(text, 3), 'ERR_UUID_FORMAT', { index: 5 });
  expectCode(() => Uuid.decode(Buffer.from(text), 3), 'ERR_UUID_FORMAT', { index: 5 });
});
