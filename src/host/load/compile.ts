// Compiles the wasm, or tells why it cannot be.

import { messageOf, UuidError } from '../../support/error';
import type { WasmSource } from '../wasm';

/** Gives base64, or a module that the runtime has compiled, or `undefined` if none was built. */
export type ReadWasm = () => string | WebAssembly.Module | undefined;

const BASE64 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';

/** Some sandboxes have no `atob`. The text has no padding. */
function bytesOfBase64(text: string): Uint8Array {
  const values = new Uint8Array(128);
  for (let i = 0; i < 64; i++) values[BASE64.charCodeAt(i)] = i;
  const bytes = new Uint8Array((text.length * 3) >>> 2);
  for (let i = 0, at = 0, bits = 0; i < text.length; i++) {
    bits = (bits << 6) | (values[text.charCodeAt(i)] as number);
    if (i % 4 !== 0) bytes[at++] = bits >>> (6 - 2 * (i % 4));
  }
  return bytes;
}

function compile(read: ReadWasm): WebAssembly.Module {
  if (typeof WebAssembly === 'undefined') {
    throw new Error(
      'this runtime has no WebAssembly, as under --jitless. Turn it on, or keep to v4, validate, version, parse and stringify, which in a browser need none',
    );
  }
  const wasm = read();
  if (wasm === undefined) {
    throw new Error('this copy was built without it, which takes npm run build:wasm');
  }
  return typeof wasm === 'string' ? new WebAssembly.Module(bytesOfBase64(wasm)) : wasm;
}

/** Each engine words its refusal to compile in its own way. */
function remedyFor(refusal: string): string {
  if (/Content.Security.Policy|CSP|unsafe-eval/.test(refusal)) {
    return " Add 'wasm-unsafe-eval' to script-src in the Content-Security-Policy.";
  }
  if (/disallowed by embedder/.test(refusal)) {
    return " In a page, add 'wasm-unsafe-eval' to script-src. For an edge runtime, bundle with its export condition: in Nitro, with { experimental: { wasm: true }, wasm: { esmImport: true, lazy: false } }.";
  }
  return '';
}

/** `addon` is why there is none, where one was looked for. */
export function wasmSource(read: ReadWasm, addon?: Error): WasmSource {
  return {
    compile: () => compile(read),
    failure(error) {
      const refusal = messageOf(error).replace(/\.?\s*$/, '.');
      const failure = `uuidsmith cannot start its wasm: ${refusal}${remedyFor(refusal)}`;
      const message = addon === undefined ? failure : `${failure}\n${addon.message}`;
      return new UuidError('ERR_UUID_BINARY', message, { cause: addon?.cause ?? error });
    },
  };
}
