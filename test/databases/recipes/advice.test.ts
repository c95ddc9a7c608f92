// Holds true what the manual says of other libraries in a sentence.
import { createHash } from 'node:crypto';
import { DuckDBInstance } from '@duckdb/node-api';
import { ROOT_CONTEXT } from '@opentelemetry/api';
import {
  createComposableProbabilitySampler,
  createCompositeSampler,
} from '@opentelemetry/sampler-composite';
import mongoose from 'mongoose';
import { v7 as v7Of11 } from 'uuid-11.0.0';
import { v7 as v7Of14 } from 'uuid-14.0.1';
import { Uuid, UuidGenerator, v7 } from 'uuidsmith';
import { expect, onTestFinished, test } from 'vitest';
import { readPage } from '../../support/blocks';
import { firstMisorder } from '../../support/helpers';
import { TEXTS } from '../ids';
import { oldV7 } from './extracted/keys-derived-with-v7.js';

const thousand = (make) => Array.from({ length: 1000 }, (_, i) => make(i));

test.each([
  ['11.0.0', v7Of11],
  ['14.0.1', v7Of14],
])('`seq` gets back the ids of uuid %s', (_, theirs) => {
  const options = thousand((i) => ({
    msecs: 1.7e12 + i,
    random: createHash('md5').update(`${i}`).digest(),
  }));
  const old = options.map((each) => theirs(each));
  expect(options.map((each) => v7(each))).not.toEqual(old);
  expect(options.map(({ msecs, random }) => oldV7(msecs, random))).toEqual(old);
});

test("Mongoose's keys are in order only if v7 is in an arrow function", () => {
  function keysBy(make) {
    const schema = new mongoose.Schema({ _id: { type: String, default: make } });
    return thousand(() => new mongoose.Document({}, schema)._id);
  }
  expect(firstMisorder(keysBy(v7))).not.toBe(-1);
  expect(firstMisorder(keysBy(() => v7()))).toBe(-1);
});

test("the manual's expression reads DuckDB's values", async () => {
  const [, expression] = readPage('docs/libraries.md').match(/DuckDB's Node API with `(.*?)`/);
  const read = new Function('Uuid', 'value', `return ${expression}`);
  const database = await DuckDBInstance.create(':memory:', {
    autoinstall_known_extensions: 'false',
  });
  onTestFinished(() => database.closeSync());
  const connection = await database.connect();
  for (const text of TEXTS) {
    const [[value]] = (await connection.runAndReadAll('SELECT $1::UUID', [text])).getRows();
    expect(read(Uuid, value).toString()).toBe(text);
  }
});

test('a sampler of 56 bits decides alike for version 7 ids of one millisecond', () => {
  const sampler = createCompositeSampler(createComposableProbabilitySampler(0.5));
  const generator = new UuidGenerator({ seed: 1, clock: () => 1.7e12 });
  const decisionOn = (id) =>
    sampler.shouldSample(ROOT_CONTEXT, id.simple(), '', 0, {}, []).decision;
  const decisionsOn = (make) => new Set(thousand(make).map(decisionOn));
  expect(decisionsOn(() => generator.v7()).size).toBe(1);
  expect(decisionsOn(() => generator.v4()).size).toBe(2);
});
