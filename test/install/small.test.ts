// Bundles for browsers: what they weigh, and what they do where something is missing.
import { readFileSync } from 'node:fs';
import { createContext, runInContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { SAMPLE } from '../support/helpers';
import { expectOutcomes } from './support/app';
import { projectWithApp, tool } from './support/project';

const COMMANDS = {
  esbuild: 'page.mjs --bundle --minify --outfile=dist/main.js',
  vite: 'build',
  webpack: './page.mjs --mode=production --no-performance',
};
const VITE_CONFIG = `export default {
  build: { modulePreload: false, rolldownOptions: { input: 'page.mjs', output: { entryFileNames: 'main.js' } } },
};`;

function bundled(project, bundler, source, ...options) {
  project.write('page.mjs', source);
  project.write('vite.config.mjs', VITE_CONFIG);
  project.run(tool(bundler), ...COMMANDS[bundler].split(' '), ...options);
  return readFileSync(project.path('dist/main.js'), 'utf8');
}

/** Runs a bundle with the language's own globals and these, and gives its `result`. */
function resultOf(code, globals, options?) {
  const context = createContext({ ...globals }, options);
  runInContext(code, context);
  return context.result;
}

const WITHOUT_WASM = { crypto, WebAssembly: undefined };

test.each(Object.keys(COMMANDS))('the basics take 2.5 KB, and no wasm, under %s', (bundler) => {
  const project = projectWithApp('release');
  for (const entry of ['uuidsmith', 'uuidsmith/compat']) {
    const names = 'MAX, NIL, parse, stringify, v4, validate, version';
    const source = `import { ${names} } from '${entry}'; globalThis.result = { ${names} };`;
    const code = bundled(project, bundler, source);
    expect(gzipSync(code).length).toBeLessThanOrEqual(2500);

    const { MAX, NIL, parse, stringify, v4, validate, version } = resultOf(code, WITHOUT_WASM);
    expect([v4(), NIL, MAX].map((id) => version(id))).toEqual([4, 0, 15]);
    expect([validate('no id'), stringify(parse(SAMPLE))]).toEqual([false, SAMPLE]);
  }
});

test('edge runtimes get the basics without wasm too, and so do constants and errors', () => {
  const project = projectWithApp('release');
  const names = 'backend, UuidError, v4, Version';
  const source = `import { ${names} } from 'uuidsmith'; globalThis.result = [${names}];`;
  for (const condition of ['workerd', 'edge-light', 'worker']) {
    const options = [
      '--platform=neutral',
      `--conditions=${condition}`,
      '--external:*.wasm',
      '--external:*.wasm?module',
    ];
    expect(bundled(project, 'esbuild', source, ...options)).not.toMatch(/WebAssembly|\.wasm/);
  }
});

test('v4 follows setDefaultGenerator in a browser', () => {
  const source = `import { setDefaultGenerator, UuidGenerator, v4 } from 'uuidsmith';
    setDefaultGenerator(new UuidGenerator({ seed: 42 }));
    globalThis.result = v4();`;
  const code = bundled(projectWithApp('release'), 'vite', source);
  expect(resultOf(code, {})).toBe('e6d4cf18-4008-49a2-8b7a-8981423dc87b');
});

describe('the whole package loads, and only the calls that need it fail,', () => {
  const source = "import { outcomes } from './sandbox.mjs'; globalThis.result = outcomes();";

  test.each([
    ['without WebAssembly', WITHOUT_WASM, true, { wasm: /no WebAssembly/ }],
    ['where wasm may not be compiled', { crypto }, false, { wasm: /wasm-unsafe-eval/ }],
    ['without Web Crypto', {}, true, { randomness: /getRandomValues.*polyfill/ }],
  ])('%s', (_, globals, wasm, missing) => {
    const code = bundled(projectWithApp('release'), 'esbuild', source);
    expectOutcomes(resultOf(code, globals, { codeGeneration: { wasm } }), missing);
  });
});
