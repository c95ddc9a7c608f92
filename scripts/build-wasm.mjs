// Compiles the core for wasm into dist/uuidsmith.wasm.
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { wasmFaultsOf } from './release/inspect.mjs';
import { ROOT } from './release/platforms.mjs';
import { cargo, TRIPLE } from './wasm/cargo.mjs';
import { currentStamp, WASM } from './wasm/stamp.mjs';

// A failed build must not leave an older one to be packed.
rmSync(WASM, { force: true });
const stamp = currentStamp();
cargo('build', ['--release']);

const built = readFileSync(join(ROOT, 'target', TRIPLE, 'release/uuidsmith.wasm'));
const wasm = Buffer.concat([built, stamp]);
const faults = wasmFaultsOf(wasm);
if (faults.length > 0) throw new Error(`the wasm ${faults.join(' and ')}`);

mkdirSync(dirname(WASM), { recursive: true });
writeFileSync(`${WASM}.tmp`, wasm);
renameSync(`${WASM}.tmp`, WASM);
console.error(`dist/uuidsmith.wasm: ${wasm.length} bytes`);
