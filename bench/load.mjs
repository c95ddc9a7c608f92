// Prints the milliseconds that a fresh process takes to load a package.
import { createRequire } from 'node:module';

const [system, name] = process.argv.slice(2);
const require = createRequire(import.meta.url);
const start = performance.now();
const loaded = system === 'import' ? await import(name) : require(name);
const time = performance.now() - start;
if (Object.keys(loaded).length === 0) throw new Error(`${name} has no exports`);
console.log(time);
