// The peers' cases that several suites share.
import crypto from 'node:crypto';
import { v4 as lukeedV4 } from '@lukeed/uuid/secure';
import { v4 as napiV4 } from '@napi-rs/uuid';
import { uuidv4 as unikuV4 } from 'uniku/uuid/v4';
import { uuidv7 as unikuV7 } from 'uniku/uuid/v7';
import * as npm from 'uuid';
import { uuidv7 } from 'uuidv7';
import { bytes, isInput, isVersion, names, sameBytes, texts } from './data.mjs';
import { perCall, read } from './timing.mjs';

const DNS = npm.parse(npm.v5.DNS);
/** Newer Nodes have it. */
const { randomUUIDv7 } = /** @type {typeof crypto & { randomUUIDv7: () => string }} */ (crypto);

export const V4_PEERS = ['crypto.randomUUID()', '@lukeed/uuid/secure', '@napi-rs/uuid', 'uniku v4'];
export const V7_PEERS = ['uniku v7', 'uuidv7()', 'crypto.randomUUIDv7()'];

// biome-ignore format: a case on each line
export const peers = {
  'crypto.randomUUID()': perCall(() => read(crypto.randomUUID()), isVersion(4)),
  '@lukeed/uuid/secure': perCall(() => read(lukeedV4()), isVersion(4)),
  '@napi-rs/uuid': perCall(() => read(napiV4()), isVersion(4)),
  'uniku v4': perCall(() => read(unikuV4()), isVersion(4)),
  'uniku v7': perCall(() => read(unikuV7()), isVersion(7)),
  'uuidv7()': perCall(() => read(uuidv7()), isVersion(7)),
  'crypto.randomUUIDv7()': perCall(() => read(randomUUIDv7()), isVersion(7)),
  'uuid.v1()': perCall(() => read(npm.v1()), isVersion(1)),
  'uuid.v6()': perCall(() => read(npm.v6()), isVersion(6)),
  'uuid.v5(name, ns)': perCall((i) => read(npm.v5(names[i], DNS)), isVersion(5)),
  'uuid.v3(name, ns)': perCall((i) => read(npm.v3(names[i], DNS)), isVersion(3)),
  'uuid.parse(text)': perCall((i) => npm.parse(texts[i]), sameBytes),
  'uniku toBytes': perCall((i) => unikuV4.toBytes(texts[i]), sameBytes),
  'uuid.stringify(bytes)': perCall((i) => read(npm.stringify(bytes[i])), isInput),
  'uniku fromBytes': perCall((i) => read(unikuV4.fromBytes(bytes[i])), isInput),
  'uuid.validate(text)': perCall((i) => npm.validate(texts[i]), Boolean),
  'uniku isValid': perCall((i) => unikuV4.isValid(texts[i]), Boolean),
};
