/// <reference types="node" preserve="true" />
export {
  fromBase32,
  fromBase58,
  fromBase64Url,
  toBase32,
  toBase58,
  toBase64Url,
} from './encodings';
export { fromBluetooth, fromI64Pair, toBluetooth, toI64Pair } from './numbers';
export { compareJava, compareSqlServer, compareTimeUuid, rangeTimeUuid } from './orders';
export { type UuidSchema, uuidSchema } from './schema';
export { fromSql, toSql } from './sql';
