/// <reference types="node" preserve="true" />

export { reseed } from './boundary/reseed';
export { Builder } from './builder';
export { UuidArray } from './collections/array';
export { UuidMap } from './collections/map';
export { UuidSet } from './collections/set';
export * from './compat';
export { backend } from './compat/basics';
export { UuidError, type UuidErrorCode } from './error';
export { setDefaultGenerator } from './generator/default';
export { UuidGenerator, type UuidGeneratorOptions } from './generator/generator';
export { fileStore, type StateStore } from './generator/store';
export { type TimeLike, Timestamp } from './timestamp';
export {
  type Bytes,
  Domain,
  type Fields,
  type Format,
  type Layout,
  type ParseOptions,
  Variant,
  Version,
} from './types';
export { Uuid, type UuidLike } from './uuid';
