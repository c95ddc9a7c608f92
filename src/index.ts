/// <reference types="node" preserve="true" />

export { reseed } from './boundary/reseed';
export { UuidArray } from './collections/array';
export { UuidMap } from './collections/map';
export { UuidSet } from './collections/set';
export * from './compat';
export { backend } from './compat/basics';
export { setDefaultGenerator } from './generator/default';
export { UuidGenerator, type UuidGeneratorOptions } from './generator/generator';
export { fileStore, type StateStore } from './generator/store';
export { UuidError, type UuidErrorCode } from './support/error';
export {
  type Bytes,
  Domain,
  type Fields,
  type Format,
  type Layout,
  type ParseOptions,
  Variant,
  Version,
} from './support/types';
export { Builder } from './value/builder';
export { type TimeLike, Timestamp } from './value/timestamp';
export { Uuid, type UuidLike } from './value/uuid';
