import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as uuidsmith from 'uuidsmith';
import { texts } from '../data.mjs';
import { gives, ofVersion } from './entry.mjs';
import { NODE, text } from './samples.mjs';

const { fileStore, reseed, Uuid, UuidGenerator } = uuidsmith;
const generator = new UuidGenerator({ node: NODE, clockSequence: 5 });
let localId = 0;

/** @type {(time: (path: string) => Promise<number>) => () => Promise<number>} */
const withFile = (time) => () => {
  const folder = mkdtempSync(join(tmpdir(), 'uuidsmith-'));
  return time(join(folder, 'state.json')).finally(() => rmSync(folder, { recursive: true }));
};

/** @type {import('./entry.mjs').Entries} */
// biome-ignore format: a function on each line
export const generators = {
  'new UuidGenerator': gives(() => new UuidGenerator(), ofVersion(7), { observe: (made) => made.v7() }),
  'UuidGenerator#node': gives(() => generator.node, () => NODE),
  'UuidGenerator#clockSequence': gives(() => generator.clockSequence, () => 5),
  'UuidGenerator#v1': gives(() => generator.v1(), ofVersion(1)),
  'UuidGenerator#v2': gives(() => generator.v2(2, localId++), ofVersion(2)),
  'UuidGenerator#v4': gives(() => generator.v4(), ofVersion(4)),
  'UuidGenerator#v6': gives(() => generator.v6(), ofVersion(6)),
  'UuidGenerator#v7': gives(() => generator.v7(), ofVersion(7)),
  setDefaultGenerator: gives(() => { uuidsmith.setDefaultGenerator(generator); return uuidsmith.setDefaultGenerator(undefined) === generator; }, () => true),
  reseed: gives(() => { reseed(); return Uuid.newV4(); }, ofVersion(4)),
  fileStore: withFile((path) => gives(() => fileStore(path), () => undefined, { observe: (store) => store.load() })()),
  'fileStore()#save': withFile((path) => {
    const store = fileStore(path);
    store.load();
    return gives((i) => { store.save(texts[i]); return store; }, text, { calls: 1, observe: (saved) => saved.load() })();
  }),
  'fileStore()#load': withFile((path) => {
    const store = fileStore(path);
    store.load();
    store.save(texts[0]);
    return gives(() => store.load(), () => texts[0])();
  }),
};
