import { Get, Module, Param, StandardSchemaValidationPipe, ValidationPipe } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { Expose, instanceToInstance, instanceToPlain, plainToInstance } from 'class-transformer';
import { Uuid } from 'uuidsmith';
import { uuidSchema } from 'uuidsmith/interop';
import { beforeAll, describe, expect, test } from 'vitest';
import { TEXTS } from '../ids';
import { Order, Orders } from './extracted/nestjs.js';

const TEXT = TEXTS[3];
const UUID_STRING = { type: 'string', format: 'uuid' };
const NOT_IDS = [
  ...['', 'junk', TEXT.slice(1), 7, true, [TEXT]],
  ...[structuredClone(Uuid.nil()), { toString: 1 }],
].map((value) => [value]);

// Decorators are called by hand, as only the extracted recipes go through tsc.
const prototype = Object.assign(Orders.prototype, { find: (id) => id.urn() });
Reflect.defineMetadata('design:paramtypes', [Uuid], prototype, 'find');
Param('id', { schema: uuidSchema() })(prototype, 'find', 0);
Get(':id')(prototype, 'find', Object.getOwnPropertyDescriptor(prototype, 'find'));
class App {}
Module({ controllers: [Orders] })(App);

describe.each([
  {},
  { whitelist: true, forbidNonWhitelisted: true },
  { transformOptions: { enableImplicitConversion: true } },
])('a Nest app whose ValidationPipe also has %j', (options) => {
  let app = null;

  beforeAll(async () => {
    app = await NestFactory.create(App, { logger: false });
    app.useGlobalPipes(
      new ValidationPipe({ transform: true, ...options }),
      new StandardSchemaValidationPipe(),
    );
    await app.listen(0, '127.0.0.1');
    return () => app.close();
  });

  async function answerTo(path, json?) {
    const headers = { 'content-type': 'application/json' };
    const post = json && { method: 'POST', headers, body: JSON.stringify(json) };
    const response = await fetch(`${await app.getUrl()}/orders${path}`, post);
    return [response.status, await response.text()];
  }

  test.each(TEXTS.slice(0, 5))('gives the handler %s as a Uuid', async (id) => {
    for (const parent of [undefined, null, TEXT]) {
      const json = { id: id.toUpperCase(), parent };
      expect(await answerTo('', json)).toEqual([201, `urn:uuid:${id}`]);
    }
  });

  test.each([...NOT_IDS, [null], [undefined]])('refuses the id %j', async (id) => {
    expect(await answerTo('', { id })).toEqual([400, expect.stringContaining('id must be a UUID')]);
  });

  test.each(NOT_IDS)('refuses the optional parent %j', async (parent) => {
    const [status, body] = await answerTo('', { id: TEXT, parent });
    expect([status, JSON.parse(body).message]).toEqual([400, ['parent must be a UUID']]);
  });

  test('takes uuidSchema for a parameter', async () => {
    expect(await answerTo(`/${TEXT}`)).toEqual([200, `urn:uuid:${TEXT}`]);
    expect(await answerTo('/junk')).toEqual([400, expect.stringContaining('expected a UUID')]);
  });

  test('publishes the fields and the parameter as uuid strings', () => {
    const { components, paths } = SwaggerModule.createDocument(app, new DocumentBuilder().build());
    expect(components.schemas.Order).toEqual({
      type: 'object',
      properties: { id: UUID_STRING, parent: UUID_STRING },
      required: ['id'],
    });
    expect(paths['/orders/{id}'].get.parameters[0].schema).toEqual(UUID_STRING);
  });
});

test('class-transformer goes both ways, and copies', () => {
  const plain = TEXTS.map((id, i) => ({ id, parent: TEXTS[i - 1] ?? null }));
  const instances = plain.map(({ id, parent }) =>
    Object.assign(new Order(), { id: Uuid.parse(id), parent: parent && Uuid.parse(parent) }),
  );
  expect(plainToInstance(Order, plain)).toStrictEqual(instances);
  expect(instanceToPlain(instances)).toStrictEqual(plain);
  expect(instanceToInstance(instances)).toStrictEqual(instances);
});

test('a field may have another name in JSON', () => {
  class Renamed extends Order {}
  Expose({ name: 'parent_id' })(Renamed.prototype, 'parent');
  const parentFrom = (value) => plainToInstance(Renamed, { parent_id: value }).parent;
  expect([TEXT, 'junk', null].map(parentFrom)).toStrictEqual([Uuid.parse(TEXT), 'junk', null]);
});
