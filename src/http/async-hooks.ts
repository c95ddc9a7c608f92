// The CommonJS build has this in place of node:async_hooks, because a bundler that turns that build
// into an ES module takes `require` away.
import { type Builtins, builtin } from '../support/runtime/node';

export const { AsyncLocalStorage } = builtin('async_hooks') as Builtins['async_hooks'];
