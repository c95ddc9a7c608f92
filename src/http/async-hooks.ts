// Stands for node:async_hooks in CommonJS. A bundler that makes an ES module of that leaves it no `require`.
import { type Builtins, builtin } from '../support/runtime/node';

export const { AsyncLocalStorage } = builtin('async_hooks') as Builtins['async_hooks'];
