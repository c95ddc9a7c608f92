/** Written by scripts/wasm/embed.mjs. */
declare module '#wasm' {
  export const wasm: string | WebAssembly.Module | undefined;
}
