/// <reference types="node" preserve="true" />
export { ALPHABETS, createEncoding, type Encoding, type EncodingOptions } from './alphabets';
export {
  fromBase32,
  fromBase58,
  fromBase64,
  fromBase64Url,
  toBase32,
  toBase58,
  toBase64,
  toBase64Url,
} from './bases';
export { fromBluetooth, fromI64Pair, toBluetooth, toI64Pair } from './numbers';
export { compareJava, compareSqlServer, compareTimeUuid, rangeTimeUuid } from './orders';
export { type UuidSchema, uuidSchema } from './schema';
export { fromSql, toSql } from './sql';
export { fromTypeId, toTypeId } from './typeid';
