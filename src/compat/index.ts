// The exports of npm `uuid` 14, with its signatures, results and error classes.
export { v3, v5 } from './named';
export { v4 } from './random';
export { v1ToV6, v6ToV1 } from './repack';
export { parse, stringify } from './text';
export { v1, v6, v7 } from './timed';
export type * from './types';
export { MAX, NIL, validate, version } from './valid';
