// The build writes these two into the code.
declare const PACKAGE_VERSION: string;
declare const IS_COMMONJS: boolean;

/** The part that we use. TypeScript has it only along with the whole DOM. */
declare namespace WebAssembly {
  class Module {
    constructor(bytes: Uint8Array);
  }
  class Instance {
    constructor(module: Module, imports: object);
    readonly exports: unknown;
  }
  class RuntimeError extends Error {}
}
