// Bundles src/ into dist/. The code is CommonJS, and each ES module entry only re-exports it,
// so `import` and `require` meet one instance of every class.
import { execSync } from 'node:child_process';
import {
  chmodSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { build } from 'rolldown';
import { isCurrent, WASM } from './wasm/stamp.mjs';

/** Public entry points, by their path in src/. */
const ENTRIES = { index: 'index', compat: 'compat/index', interop: 'interop/index', http: 'http' };
const { version } = JSON.parse(readFileSync('package.json', 'utf8'));

mkdirSync('dist', { recursive: true });
for (const name of readdirSync('dist')) {
  if (!/^uuidsmith\.(node|wasm)$/.test(name)) rmSync(`dist/${name}`, { recursive: true });
}
if (existsSync(WASM) && !isCurrent(readFileSync(WASM))) {
  rmSync(WASM);
  console.error('The wasm was of other Rust source and is removed: run npm run build:wasm');
}

const { output } = await build({
  input: Object.fromEntries(
    Object.entries({ ...ENTRIES, cli: 'cli/main' }).map(([name, path]) => [name, `src/${path}.ts`]),
  ),
  platform: 'node',
  external: [/^uuidsmith-/, /\.node$/],
  makeAbsoluteExternalsRelative: false,
  transform: { define: { PACKAGE_VERSION: JSON.stringify(version) } },
  output: {
    dir: 'dist',
    format: 'cjs',
    strict: true,
    esModule: true,
    chunkFileNames: 'shared-[name].js',
    // V8 folds a module's `const`s into optimised code, and cannot do that for `var`s.
    topLevelVar: false,
    dynamicImportInCjs: false,
    comments: false,
  },
});
chmodSync('dist/cli.js', 0o755);
execSync('tsc', { stdio: 'inherit' });

for (const [name, path] of Object.entries(ENTRIES)) {
  const chunk = output.find((file) => file.fileName === `${name}.js`);
  if (chunk?.type !== 'chunk') throw new Error(`no bundle for ${name}`);
  writeFileSync(
    `dist/${name}.mjs`,
    `export { ${chunk.exports.join(', ')} } from './${name}.js';\n`,
  );
  writeFileSync(`dist/${name}.d.mts`, `export * from './types/${path}.js';\n`);
}
