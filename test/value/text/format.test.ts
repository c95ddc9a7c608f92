import fc from 'fast-check';
import { stringify } from 'uuid';
import { Uuid } from 'uuidsmith';
import { expect, test } from 'vitest';
import { bytesOf, FORMATS, hex, SAMPLE, spell } from '../../support/helpers';

test.each(FORMATS)('%s is written as a string and into bytes, and read back', (format) => {
  fc.assert(
    fc.property(bytesOf(16), fc.boolean(), (bytes, upper) => {
      const id = Uuid.fromBytes(bytes);
      const text = spell(hex(bytes), format, upper);
      expect(id[format]({ upper })).toBe(text);
      const target = Buffer.alloc(text.length + 3, '.');
      expect(id.encode(target, 2, { format, upper })).toBe(text.length + 2);
      expect(target.toString()).toBe(`..${text}.`);
      expect([Uuid.decode(target, 2, format), Uuid.decode(`${target}`, 2, format)]).toEqual([
        id,
        id,
      ]);
    }),
  );
});

test('toString agrees with npm uuid', () => {
  fc.assert(
    fc.property(bytesOf(16), (bytes) => {
      const id = Uuid.newV8(bytes);
      expect(id.toString()).toBe(stringify(id.asBytes()));
    }),
  );
});

test('the defaults are hyphenated, in lower case, at offset 0', () => {
  const target = Buffer.alloc(36);
  expect(Uuid.parse(SAMPLE).encode(target)).toBe(36);
  expect([`${target}`, Uuid.decode(target).hyphenated()]).toEqual([SAMPLE, SAMPLE]);
});

test('a pattern takes the digits in its own case and keeps the rest', () => {
  const pattern = '$&😀(XXXXXXXX:xxxx:XXXX:xxxxxxxxxxxxxxxX)';
  expect(Uuid.parse(SAMPLE).format(pattern)).toBe('$&😀(67E55044:10b1:426F:9247bb680e5fe0c8)');
});
