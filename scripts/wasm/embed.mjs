// Writes the modules through which the code gets dist/uuidsmith.wasm. A bundler would leave a
// file behind, and none could be fetched synchronously, so most hold it as base64.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { NOTICES, ROOT } from '../release/platforms.mjs';
import { WASM } from './stamp.mjs';

const NOTICE = `/*! The core of uuidsmith. The licences of its parts are in the package's ${NOTICES} */`;

export function embedWasm() {
  const isBuilt = existsSync(WASM);
  const text = isBuilt ? `'${readFileSync(WASM, 'base64')}'` : 'undefined';
  const asText = `export const wasm = ${text};`;
  /** @param {string} path */
  const imported = (path) => (isBuilt ? `export { default as wasm } from '${path}';` : asText);
  const chosen = 'export const isFallback = false;';

  // The conditions of `#wasm` in package.json choose among the ES modules.
  const modules = {
    'wasm.js': [NOTICE, `exports.wasm = ${text};`],
    'esm/wasm-browser.mjs': [NOTICE, asText, chosen],
    'esm/wasm-server.mjs': [
      "export { wasm } from './wasm-browser.mjs';",
      'export const isFallback = true;',
    ],
    // These two runtimes compile nothing from bytes.
    'esm/wasm-workerd.mjs': [NOTICE, imported('../uuidsmith.wasm'), chosen],
    'esm/wasm-edge-light.mjs': [NOTICE, imported('../uuidsmith.wasm?module'), chosen],
  };
  mkdirSync(join(ROOT, 'dist/esm'), { recursive: true });
  for (const [path, lines] of Object.entries(modules)) {
    writeFileSync(join(ROOT, 'dist', path), `${lines.join('\n')}\n`);
  }
}
