// Compiles the addon for this machine into dist/uuidsmith.node.
import { copyFileSync, mkdirSync, renameSync } from 'node:fs';
import { NapiCli } from '@napi-rs/cli';

const { task } = await new NapiCli().build({
  manifestPath: 'crate/Cargo.toml',
  outputDir: 'target/addon',
  release: true,
});
await task;

// A rename, because writing over a library crashes the processes that have it loaded.
mkdirSync('dist', { recursive: true });
copyFileSync('target/addon/uuidsmith.node', 'dist/uuidsmith.node.tmp');
renameSync('dist/uuidsmith.node.tmp', 'dist/uuidsmith.node');
