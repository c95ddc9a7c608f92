// uuidsmith/compat, uuidsmith/interop and uuidsmith/http.
import { IncomingMessage, ServerResponse } from 'node:http';
import { Socket } from 'node:net';
import * as npm from 'uuid';
import * as compat from 'uuidsmith/compat';
import { getRequestId, requestId, tryGetRequestId, withRequestId } from 'uuidsmith/http';
import * as interop from 'uuidsmith/interop';
import { bytes, DIGITS, hexes, inDigits, names, reordered, texts } from '../data.mjs';
import { inputs } from '../timing.mjs';
import { gives, ofVersion } from './entry.mjs';
import { guids, halves, ids, millis, orderBy, text, v1Ids, v1Texts, v6Texts } from './samples.mjs';

const base64 = bytes.map((each) => Buffer.from(each).toString('base64'));
const base64url = bytes.map((each) => Buffer.from(each).toString('base64url'));
const base32 = hexes.map((hex) => inDigits(hex, DIGITS.base32));
const base58 = hexes.map((hex) => inDigits(hex, DIGITS.base58));
const base62 = hexes.map((hex) => inDigits(hex, DIGITS.base62));
const typeIds = base32.map((digits) => `user_${digits}`.toLowerCase());
const signed = halves.map((pair) => pair.map((half) => BigInt.asIntN(64, half)));
const bluetooth = inputs((i) => `${i.toString(16).padStart(8, '0')}-0000-1000-8000-00805f9b34fb`);
const bluetoothIds = inputs((i) => interop.fromBluetooth(i));
const unconnected = new Socket();

/** @type {(middleware: ReturnType<typeof requestId>) => ServerResponse} */
function served(middleware) {
  const response = new ServerResponse(new IncomingMessage(unconnected));
  middleware(response.req, response, () => {});
  return response;
}

const withId = requestId();
const responses = inputs(() => served(withId));
/** @param {ServerResponse} response */
const headerOf = (response) => response.getHeader('x-request-id');

/** @type {import('./entry.mjs').Entries} */
// biome-ignore format: a function on each line
export const entryPoints = {
  v1: gives(() => compat.v1(), ofVersion(1)),
  v3: gives((i) => compat.v3(names[i], npm.v3.DNS), (i) => npm.v3(names[i], npm.v3.DNS)),
  v4: gives(() => compat.v4(), ofVersion(4)),
  v5: gives((i) => compat.v5(names[i], npm.v5.DNS), (i) => npm.v5(names[i], npm.v5.DNS)),
  v6: gives(() => compat.v6(), ofVersion(6)),
  v7: gives(() => compat.v7(), ofVersion(7)),
  v1ToV6: gives((i) => compat.v1ToV6(v1Texts[i]), (i) => v6Texts[i]),
  v6ToV1: gives((i) => compat.v6ToV1(v6Texts[i]), (i) => v1Texts[i]),
  parse: gives((i) => compat.parse(texts[i]), (i) => bytes[i]),
  stringify: gives((i) => compat.stringify(bytes[i]), text),
  validate: gives((i) => compat.validate(texts[i]), () => true),
  version: gives((i) => compat.version(texts[i]), () => 4),

  toBase64: gives((i) => interop.toBase64(ids[i]), (i) => base64[i]),
  fromBase64: gives((i) => interop.fromBase64(base64[i]), text),
  toBase64Url: gives((i) => interop.toBase64Url(ids[i]), (i) => base64url[i]),
  fromBase64Url: gives((i) => interop.fromBase64Url(base64url[i]), text),
  toBase32: gives((i) => interop.toBase32(ids[i]), (i) => base32[i]),
  fromBase32: gives((i) => interop.fromBase32(base32[i]), text),
  toBase58: gives((i) => interop.toBase58(ids[i]), (i) => base58[i]),
  fromBase58: gives((i) => interop.fromBase58(base58[i]), text),
  toTypeId: gives((i) => interop.toTypeId('user', ids[i]), (i) => typeIds[i]),
  fromTypeId: gives((i) => interop.fromTypeId(typeIds[i], 'user'), text),
  createEncoding: gives(() => interop.createEncoding(DIGITS.base62), (i) => base62[i], { observe: (made, i) => made.encode(ids[i]) }),
  'createEncoding()#encode'() {
    const encoding = interop.createEncoding(DIGITS.base62);
    return gives((i) => encoding.encode(ids[i]), (i) => base62[i])();
  },
  'createEncoding()#decode'() {
    const encoding = interop.createEncoding(DIGITS.base62);
    return gives((i) => encoding.decode(base62[i]), text)();
  },
  toI64Pair: gives((i) => interop.toI64Pair(ids[i]), (i) => signed[i]),
  fromI64Pair: gives((i) => interop.fromI64Pair(signed[i][0], signed[i][1]), text),
  toBluetooth: gives((i) => interop.toBluetooth(bluetoothIds[i]), (i) => i),
  fromBluetooth: gives((i) => interop.fromBluetooth(i), (i) => bluetooth[i]),
  toSql: gives((i) => interop.toSql(ids[i], 'guid'), (i) => guids[i]),
  fromSql: gives((i) => interop.fromSql(guids[i], 'guid'), text),
  // Random ids differ in what is compared first: the last six bytes here, the high half in Java.
  compareSqlServer: gives((i) => interop.compareSqlServer(ids[i], ids[i + 1]), orderBy((i) => reordered(hexes[i], 'abcdef'))),
  compareJava: gives((i) => interop.compareJava(ids[i], ids[i + 1]), orderBy((i) => signed[i][0])),
  compareTimeUuid: gives((i) => interop.compareTimeUuid(v1Ids[i], v1Ids[i + 1]), () => -1),
  rangeTimeUuid: gives((i) => interop.rangeTimeUuid(millis[i], millis[i + 1]), (i) => `${v1Texts[i].slice(0, 19)}8080-808080808080`, { observe: ([lowest]) => lowest }),
  uuidSchema: gives(() => interop.uuidSchema(), () => 'uuidsmith', { observe: (schema) => schema['~standard'].vendor }),
  'uuidSchema()#validate'() {
    const { validate } = interop.uuidSchema()['~standard'];
    return gives((i) => validate(texts[i]), text, { observe: (outcome) => outcome.issues ?? outcome.value })();
  },
  'uuidSchema()#jsonSchema'() {
    const { input } = interop.uuidSchema()['~standard'].jsonSchema;
    return gives(() => input({ target: 'draft-07' }), () => 'uuid', { observe: (schema) => schema.format })();
  },

  requestId: gives(() => requestId(), ofVersion(4), { observe: (made) => headerOf(served(made)) }),
  'requestId()()': gives(() => served(withId), ofVersion(4), { observe: headerOf }),
  'requestId()#idFor': gives((i) => withId.idFor(responses[i].req), (i) => headerOf(responses[i])),
  getRequestId: gives((i) => getRequestId(responses[i].req), (i) => headerOf(responses[i])),
  tryGetRequestId: gives((i) => tryGetRequestId(responses[i].req), (i) => headerOf(responses[i])),
  withRequestId: gives((i) => withRequestId(ids[i], getRequestId), text),
};
