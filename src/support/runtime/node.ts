// The library's one way to Node's own modules. They load late, and only Node has them.

export interface Builtins {
  async_hooks: typeof import('node:async_hooks');
  buffer: typeof import('node:buffer');
  crypto: typeof import('node:crypto');
  events: typeof import('node:events');
  fs: typeof import('node:fs');
  module: typeof import('node:module');
  os: typeof import('node:os');
  path: typeof import('node:path');
  sea: typeof import('node:sea');
  util: typeof import('node:util');
  v8: typeof import('node:v8');
  vm: typeof import('node:vm');
  worker_threads: typeof import('node:worker_threads');
}

/** `undefined` outside Node and its like, even where a bundler supplies a stand-in. */
export const nodeProcess: NodeJS.Process | undefined = globalThis.process?.versions?.node
  ? globalThis.process
  : undefined;

/** `undefined` outside Node. */
export function builtin<Name extends keyof Builtins>(name: Name): Builtins[Name] | undefined {
  if (nodeProcess === undefined) return undefined;
  const id = `node:${name}`;
  // A bundle that is an ES module has no `require`, and Node before 20.16 has nothing else.
  if (nodeProcess.getBuiltinModule) return nodeProcess.getBuiltinModule(id) as Builtins[Name];
  return IS_COMMONJS ? require(id) : nodeProcess.mainModule?.require(id);
}

/** A variable that is set and not empty. */
export function environment(name: string): string | undefined {
  if (wouldDenoAsk({ name: 'env', variable: name })) return undefined;
  return orUndefined(() => nodeProcess?.env[name]) || undefined;
}

/** Deno stops to ask for a permission that it was not given. */
export function wouldDenoAsk(permission: object): boolean {
  const { Deno } = globalThis as {
    Deno?: { permissions?: { querySync?(of: object): { state: string } } };
  };
  return Deno?.permissions?.querySync?.(permission).state === 'prompt';
}

/** For what a sandbox or a platform may not have, or may refuse. */
export function orUndefined<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
