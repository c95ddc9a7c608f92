// Runs clippy on the crate as it is compiled for wasm.
import { cargo } from './cargo.mjs';

cargo('clippy', ['--', '-Dwarnings']);
