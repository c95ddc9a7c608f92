import * as npm from 'uuid';
import { Builder, Timestamp, Uuid, UuidError } from 'uuidsmith';
import { bytes, hexes, names, texts } from '../data.mjs';
import { gives, ofVersion } from './entry.mjs';
import {
  fields,
  fieldsLe,
  guids,
  halves,
  ids,
  millis,
  NODE,
  numbers,
  numbersLe,
  orderBy,
  stamped,
  text,
  ticks,
  twins,
  v1Ids,
  v1Texts,
  v2Ids,
  v2Texts,
  v6Ids,
  v6Texts,
  v7At,
} from './samples.mjs';

const DNS = Uuid.NAMESPACE_DNS;
const PATTERN = 'x'.repeat(32);
const GREGORIAN = { node: NODE, clockSequence: 5 };
const TEN_ZEROS = new Uint8Array(10);
const target = Buffer.alloc(texts.length * 36);
const builders = bytes.map((each) => Builder.fromBytes(each));
const changing = bytes.map((each) => Builder.fromBytes(each));
const times = millis.map((each) => Timestamp.from(each));
let localId = 0;

/** @param {number} i */
const iso = (i) => new Date(millis[i]).toISOString();

/** What `Uuid` and `Builder` are both made from. @type {(name: string, Class: typeof Uuid | typeof Builder) => import('./entry.mjs').Entries} */
// biome-ignore format: a function on each line
const makers = (name, Class) => ({
  [`${name}.nil`]: gives(() => Class.nil(), () => npm.NIL),
  [`${name}.fromBytes`]: gives((i) => Class.fromBytes(bytes[i]), text),
  [`${name}.fromBytesLe`]: gives((i) => Class.fromBytesLe(guids[i]), text),
  [`${name}.fromSlice`]: gives((i) => Class.fromSlice(bytes[i]), text),
  [`${name}.fromSliceLe`]: gives((i) => Class.fromSliceLe(guids[i]), text),
  [`${name}.fromFields`]: gives((i) => Class.fromFields(...fields[i]), text),
  [`${name}.fromFieldsLe`]: gives((i) => Class.fromFieldsLe(...fieldsLe[i]), text),
  [`${name}.fromU128`]: gives((i) => Class.fromU128(numbers[i]), text),
  [`${name}.fromU128Le`]: gives((i) => Class.fromU128Le(numbersLe[i]), text),
});

/** @type {import('./entry.mjs').Entries} */
// biome-ignore format: a function on each line
export const values = {
  ...makers('Uuid', Uuid),
  'Uuid.max': gives(() => Uuid.max(), () => npm.MAX),
  'Uuid.newV4': gives(() => Uuid.newV4(), ofVersion(4)),
  'Uuid.nowV1': gives(() => Uuid.nowV1(), ofVersion(1)),
  'Uuid.nowV2': gives(() => Uuid.nowV2(2, localId++), ofVersion(2)),
  'Uuid.nowV6': gives(() => Uuid.nowV6(), ofVersion(6)),
  'Uuid.nowV7': gives(() => Uuid.nowV7(), ofVersion(7)),
  'Uuid.newV1': gives((i) => Uuid.newV1(millis[i], GREGORIAN), (i) => v1Texts[i]),
  'Uuid.newV6': gives((i) => Uuid.newV6(millis[i], GREGORIAN), (i) => v6Texts[i]),
  'Uuid.newV7': gives((i) => Uuid.newV7(millis[i]), ofVersion(7)),
  'Uuid.newV3': gives((i) => Uuid.newV3(DNS, names[i]), (i) => npm.v3(names[i], npm.v3.DNS)),
  'Uuid.newV5': gives((i) => Uuid.newV5(DNS, names[i]), (i) => npm.v5(names[i], npm.v5.DNS)),
  'Uuid.newV8': gives((i) => Uuid.newV8(bytes[i]), stamped(8)),
  'Uuid.newV8FromName': gives((i) => Uuid.newV8FromName(DNS, names[i]), ofVersion(8)),
  'Uuid.rangeV7': gives((i) => Uuid.rangeV7(millis[i], millis[i + 1]), (i) => [v7At(i, '0008'.padEnd(19, '0')), v7At(i + 1, 'fffb'.padEnd(19, 'f'))]),
  'Uuid.parse': gives((i) => Uuid.parse(texts[i]), text),
  'Uuid.parseStr': gives((i) => Uuid.parseStr(texts[i]), text),
  'Uuid.tryParse': gives((i) => Uuid.tryParse(texts[i]), text),
  'Uuid.isValid': gives((i) => Uuid.isValid(texts[i]), () => true),
  'Uuid.from': gives((i) => Uuid.from(texts[i]), text),
  'Uuid.isUuid': gives((i) => Uuid.isUuid(ids[i]), () => true),
  'Uuid.fromU64Pair': gives((i) => Uuid.fromU64Pair(halves[i][0], halves[i][1]), text),
  'Uuid.read': gives((i) => Uuid.read(guids[i], 0, 'guid'), text),
  'Uuid.decode': gives((i) => Uuid.decode(texts[i]), text),
  'Uuid.compare': gives((i) => Uuid.compare(ids[i], ids[i + 1]), orderBy(text)),
  'Uuid#hyphenated': gives((i) => ids[i].hyphenated(), text),
  'Uuid#simple': gives((i) => ids[i].simple(), (i) => hexes[i]),
  'Uuid#urn': gives((i) => ids[i].urn(), (i) => `urn:uuid:${texts[i]}`),
  'Uuid#braced': gives((i) => ids[i].braced(), (i) => `{${texts[i]}}`),
  'Uuid#format': gives((i) => ids[i].format(PATTERN), (i) => hexes[i]),
  'Uuid#toString': gives((i) => ids[i].toString(), text),
  'Uuid#toJSON': gives((i) => ids[i].toJSON(), text),
  'Uuid#toPostgres': gives((i) => ids[i].toPostgres(), text),
  'Uuid#toBSON': gives((i) => ids[i].toBSON(), text),
  'Uuid#toSqlString': gives((i) => ids[i].toSqlString(), (i) => `'${texts[i]}'`),
  'Uuid#encode': gives((i) => ids[i].encode(target, i * 36), text, { observe: (end, i) => target.toString('latin1', i * 36, end) }),
  'Uuid#write': gives((i) => ids[i].write(target, i * 16, 'guid'), (i) => guids[i], { observe: (end, i) => target.subarray(i * 16, end) }),
  'Uuid#asBytes': gives((i) => ids[i].asBytes(), (i) => bytes[i]),
  'Uuid#toBytesLe': gives((i) => ids[i].toBytesLe(), (i) => guids[i]),
  'Uuid#toBuffer': gives((i) => ids[i].toBuffer(), (i) => bytes[i]),
  'Uuid#asFields': gives((i) => ids[i].asFields(), (i) => fields[i]),
  'Uuid#toFieldsLe': gives((i) => ids[i].toFieldsLe(), (i) => fieldsLe[i]),
  'Uuid#asU128': gives((i) => ids[i].asU128(), (i) => numbers[i]),
  'Uuid#toU128Le': gives((i) => ids[i].toU128Le(), (i) => numbersLe[i]),
  'Uuid#asU64Pair': gives((i) => ids[i].asU64Pair(), (i) => halves[i]),
  'Uuid#toV1': gives((i) => v6Ids[i].toV1(), (i) => v1Texts[i]),
  'Uuid#toV6': gives((i) => v1Ids[i].toV6(), (i) => v6Texts[i]),
  'Uuid#getVersion': gives((i) => ids[i].getVersion(), () => 4),
  'Uuid#getVersionNum': gives((i) => ids[i].getVersionNum(), () => 4),
  'Uuid#getVariant': gives((i) => ids[i].getVariant(), () => 'RFC4122'),
  'Uuid#getTimestamp': gives((i) => v1Ids[i].getTimestamp(), iso),
  'Uuid#getNodeId': gives((i) => v1Ids[i].getNodeId(), () => NODE),
  'Uuid#getClockSequence': gives((i) => v1Ids[i].getClockSequence(), () => 5),
  'Uuid#getDomain': gives((i) => v2Ids[i].getDomain(), () => 2),
  'Uuid#getLocalId': gives((i) => v2Ids[i].getLocalId(), () => 7),
  'Uuid#isNil': gives((i) => ids[i].isNil(), () => false),
  'Uuid#isMax': gives((i) => ids[i].isMax(), () => false),
  'Uuid#equals': gives((i) => ids[i].equals(twins[i]), () => true),
  'Uuid#compare': gives((i) => ids[i].compare(ids[i + 1]), orderBy(text)),

  ...makers('Builder', Builder),
  'Builder.fromGregorianTimestamp': gives((i) => Builder.fromGregorianTimestamp(ticks[i], 5, NODE), (i) => v1Texts[i]),
  'Builder.fromDceSecurity': gives((i) => Builder.fromDceSecurity(ticks[i], 5, NODE, 2, 7), (i) => v2Texts[i]),
  'Builder.fromMd5Bytes': gives((i) => Builder.fromMd5Bytes(bytes[i]), stamped(3)),
  'Builder.fromRandomBytes': gives((i) => Builder.fromRandomBytes(bytes[i]), text),
  'Builder.fromSha1Bytes': gives((i) => Builder.fromSha1Bytes(bytes[i]), stamped(5)),
  'Builder.fromSortedGregorianTimestamp': gives((i) => Builder.fromSortedGregorianTimestamp(ticks[i], 5, NODE), (i) => v6Texts[i]),
  'Builder.fromUnixTimestampMillis': gives((i) => Builder.fromUnixTimestampMillis(millis[i], TEN_ZEROS), (i) => v7At(i, '0008'.padEnd(19, '0'))),
  'Builder.fromCustomBytes': gives((i) => Builder.fromCustomBytes(bytes[i]), stamped(8)),
  'Builder#setVersion': gives((i) => changing[i].setVersion(8), stamped(8)),
  'Builder#setVariant': gives((i) => builders[i].setVariant('RFC4122'), text),
  'Builder#withVersion': gives((i) => builders[i].withVersion(8), stamped(8)),
  'Builder#withVariant': gives((i) => builders[i].withVariant('RFC4122'), text),
  'Builder#asUuid': gives((i) => builders[i].asUuid(), text),
  'Builder#intoUuid': gives((i) => builders[i].intoUuid(), text),

  'Timestamp.now': gives(() => Timestamp.now(), () => true, { observe: (now) => Math.abs(now.toMillis() - Date.now()) < 5000 }),
  'Timestamp.from': gives((i) => Timestamp.from(millis[i]), iso),
  'Timestamp.fromUnix': gives((i) => Timestamp.fromUnix(1.7e9, i * 1e6), iso),
  'Timestamp.fromGregorian': gives((i) => Timestamp.fromGregorian(ticks[i]), iso),
  'Timestamp#toUnix': gives((i) => times[i].toUnix(), (i) => [1.7e9, i * 1e6]),
  'Timestamp#toGregorian': gives((i) => times[i].toGregorian(), (i) => ticks[i]),
  'Timestamp#toMillis': gives((i) => times[i].toMillis(), (i) => millis[i]),
  'Timestamp#toDate': gives((i) => times[i].toDate(), iso, { observe: (date) => date.toISOString() }),
  'Timestamp#toString': gives((i) => times[i].toString(), iso),
  'Timestamp#toJSON': gives((i) => times[i].toJSON(), iso),

  'new UuidError': gives((i) => new UuidError('ERR_UUID_NIL', texts[i]), text, { observe: (error) => error.message }),
};
