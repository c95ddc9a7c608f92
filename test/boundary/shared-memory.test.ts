// Another thread can write to shared memory at any moment, so native code must only see copies.
import { Hash } from 'node:crypto';
import { Uuid } from 'uuidsmith';
import { expect, onTestFinished, test, vi } from 'vitest';
import { IS_NATIVE, runNode, SAMPLE } from '../support/helpers';

const CALLS = [
  'Uuid.newV3(id, name)',
  'Uuid.newV5(id, name)',
  'Uuid.newV8FromName(id, name)',
  'v5(name, id)',
  'UuidArray.newV5(id, [name])',
  'new UuidGenerator({ seed: name })',
  'UuidArray.parse(lines)',
  'ids.indexOf(id)',
  'ids.fillV4()',
  'ids.fillV7()',
  'ids.sort()',
  'ids.unique()',
  'ids.toText()',
];

// Wasm can read no memory but its own.
test.runIf(IS_NATIVE)('the addon is never given a SharedArrayBuffer', () => {
  const script = `
    const { dlopen } = process;
    const given = new Set();
    const watched = (operation) => (...args) => {
      for (const each of args) if (each?.buffer) given.add(each.buffer.constructor.name);
      return operation(...args);
    };
    process.dlopen = (module, ...rest) => {
      dlopen(module, ...rest);
      const addon = module.exports;
      module.exports = { ...addon, bindOperations: (memory) => addon.bindOperations(memory).map(watched) };
    };
    const { Uuid, UuidArray, UuidGenerator, v5 } = require('uuidsmith');
    const shared = (text) => Buffer.from(new SharedArrayBuffer(text.length * 4096)).fill(text);
    const id = '${SAMPLE}';
    const [name, lines, ids] = [shared('name'), shared(id + '\\n'), UuidArray.view(shared('ids'))];
    for (const call of ${JSON.stringify(CALLS)}) {
      given.clear();
      eval(call);
      console.log(call, ...given);
    }`;
  const { stdout, stderr } = runNode(['-e', script]);
  expect(stderr).toBe('');
  expect(stdout.trim().split('\n')).toEqual(CALLS.map((call) => `${call} ArrayBuffer`));
});

test('nor is node:crypto', () => {
  const update = vi.spyOn(Hash.prototype, 'update');
  onTestFinished(() => update.mockRestore());
  Uuid.newV8FromName(SAMPLE, new Uint8Array(new SharedArrayBuffer(9)), 'sha3-256');
  const buffers = update.mock.calls.map(([bytes]) => bytes.buffer);
  expect(buffers).toEqual([expect.any(ArrayBuffer), expect.any(ArrayBuffer)]);
});
