import { Uuid } from 'uuidsmith';
import { uuidSchema } from 'uuidsmith/interop';
import { expect, test } from 'vitest';
import { SAMPLE, unhex } from '../support/helpers';

const id = Uuid.parse(SAMPLE);
const validate = (value, options?) => uuidSchema(options)['~standard'].validate(value);

test('text and a Uuid give a Uuid', () => {
  expect(uuidSchema()['~standard']).toMatchObject({ version: 1, vendor: 'uuidsmith' });
  for (const value of [SAMPLE, id.urn(), id]) expect(validate(value)).toStrictEqual({ value: id });
  expect(validate(` ${SAMPLE}`, { lenient: true })).toStrictEqual({ value: id });
});

test('anything else is an issue that names the cause', () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  for (const [value, cause, options] of [
    ['nope', 'found 4 in "nope"'],
    [id.urn(), '36 characters', { format: 'hyphenated' }],
    [SAMPLE, 'version 7', { version: 7 }],
    [id, 'version 7', { version: 7 }],
    [null, 'must be a string, got null'],
    [unhex(SAMPLE), 'must be a string'],
    [structuredClone(id), 'must be a string'],
    [proxy, 'revoked'],
  ]) {
    expect(validate(value, options)).toEqual({
      issues: [{ message: expect.stringContaining(cause) }],
    });
  }
});

test('bad options throw when the schema is made', () => {
  expect(() => uuidSchema({ version: 9 })).toThrow(TypeError);
});
