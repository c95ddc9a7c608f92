// The library's one way to Node's own modules. They load late, and only Node has them.

export interface Builtins {
  buffer: typeof import('node:buffer');
  crypto: typeof import('node:crypto');
  os: typeof import('node:os');
  path: typeof import('node:path');
  v8: typeof import('node:v8');
  vm: typeof import('node:vm');
  worker_threads: typeof import('node:worker_threads');
}

/** `undefined` outside Node. */
export function builtin<Name extends keyof Builtins>(name: Name): Builtins[Name] | undefined {
  const id = `node:${name}`;
  if (globalThis.process?.versions?.node === undefined) return undefined;
  return (process.getBuiltinModule?.(id) ?? require(id)) as Builtins[Name];
}
