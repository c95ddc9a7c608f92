import { spawnSync } from 'node:child_process';
import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import { Uuid } from 'uuidsmith';
import { uuidSchema } from 'uuidsmith/interop';
import { describe, expect, test } from 'vitest';
import { FORMATS, ROOT, SAMPLE, spell, unhex } from '../support/helpers';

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

describe('the JSON Schema', () => {
  const converterOf = (options?) => uuidSchema(options)['~standard'].jsonSchema;
  const ajv = addFormats(new Ajv());
  const texts = FORMATS.map((format) => spell(id.simple(), format)).flatMap((text) => [
    ...[text, text.toUpperCase(), ` ${text}`, `${text}0`],
    ...Array.from(text, (_, i) => `${text.slice(0, i)}g${text.slice(i + 1)}`),
  ]);

  test.each(['draft-2020-12', 'draft-07', 'openapi-3.0'])('for %s is a uuid string', (target) => {
    for (const options of [undefined, { format: 'hyphenated' }, { version: 7 }]) {
      const { input, output } = converterOf(options);
      for (const schema of [input({ target }), output({ target })]) {
        expect(schema).toStrictEqual({ type: 'string', format: 'uuid' });
      }
    }
  });

  test.each(['simple', 'urn', 'braced'])('for %s fits what goes in and comes out', (format) => {
    const { input, output } = converterOf({ format });
    const fits = ajv.compile(input({ target: 'draft-07' }));
    const valid = texts.filter((text) => validate(text, { format }).issues === undefined);
    expect(valid).toHaveLength(2);
    expect(texts.filter((text) => fits(text))).toEqual(valid);
    const json = validate(valid[0], { format }).value.toJSON();
    expect(ajv.validate(output({ target: 'draft-07' }), json)).toBe(true);
  });

  test('is refused for an unknown target, as the standard asks', () => {
    expect(() => converterOf().input({ target: 'xsd' })).toThrow('target must be one of');
  });
});

test('its type fits both standards', () => {
  const tsc = 'npx tsc --ignoreConfig --strict --noEmit --module nodenext test/interop/schema.mts';
  const { status, stdout } = spawnSync(tsc, { cwd: ROOT, shell: true, encoding: 'utf8' });
  expect([stdout, status]).toEqual(['', 0]);
});
