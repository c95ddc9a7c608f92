/** False in the ES modules of dist/esm/. The build writes it into the code. */
declare const IS_COMMONJS: boolean;

/** Written by scripts/wasm/embed.mjs. */
declare module '#wasm' {
  export const wasm: string | WebAssembly.Module | undefined;
}
