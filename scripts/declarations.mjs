// Lets the declarations compile in a project without @types/node.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Node's `Buffer` where its types are installed. Elsewhere the results are `Uint8Array`s. */
const BUFFER = `type Buffer = typeof globalThis extends { Buffer: { isBuffer(value: unknown): value is infer B } } ? B : Uint8Array;
export {};
`;
const NODE_TYPES = '/// <reference types="node" preserve="true" />';

/** @param {string} folder */
export function makeNodeTypesOptional(folder) {
  for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
    if (!name.endsWith('.d.ts')) continue;
    const path = join(folder, name);
    const text = readFileSync(path, 'utf8');
    const usesBuffer = /\bBuffer\b/.test(text.replace(/\/\*.*?\*\//gs, ''));
    const optional = text.replace(NODE_TYPES, '// @ts-ignore They may not be installed.\n$&');
    writeFileSync(path, usesBuffer ? optional + BUFFER : optional);
  }
}
