/** The version in package.json. The build writes it into the code. */
declare const PACKAGE_VERSION: string;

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
