import { cpSync, existsSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { notices } from '../../scripts/release/notices.mjs';
import { NOTICES, PLATFORMS, packageOf, ROOT } from '../../scripts/release/platforms.mjs';
import { HOST_PACKAGE, VERSION } from './support/facts';
import { KINDS, Project, projectWithApp } from './support/project';

const NAMES = [...PLATFORMS.map(packageOf), 'uuidsmith'];

/** What the release scripts need of the checkout. The host's binary stands in for all eight. */
function builtCheckout() {
  const copy = new Project();
  const paths = ['Cargo.lock', 'Cargo.toml', 'crate/Cargo.toml', 'crate/src', 'dist', 'npm'];
  for (const path of [...paths, 'scripts', 'package.json', 'README.md', 'LICENSE', NOTICES]) {
    cpSync(join(ROOT, path), copy.path(path), { recursive: true });
  }
  for (const name of PLATFORMS) {
    cpSync(copy.path('dist/uuidsmith.node'), copy.path(`npm/${name}/uuidsmith.${name}.node`));
  }
  return copy;
}

test(`${NOTICES} is current (node scripts/release/notices.mjs rewrites it)`, () => {
  const committed = readFileSync(join(ROOT, NOTICES), 'utf8');
  expect(committed).toBe(notices());
  for (const name of ['uuid', 'napi', 'chacha20', 'sha1', 'libloading']) {
    expect(committed).toMatch(new RegExp(`^---+\n(.*, )?${name}(, .*)?$`, 'm'));
  }
});

test.each(KINDS)('the %s has the wasm, and the notices go with every binary', (kind) => {
  const project = projectWithApp(kind);
  const wasm = readFileSync(project.path('node_modules/uuidsmith/dist/uuidsmith.wasm'));
  expect(WebAssembly.validate(wasm)).toBe(true);
  for (const name of kind === 'release' ? ['uuidsmith', HOST_PACKAGE] : ['uuidsmith']) {
    expect(readdirSync(project.path('node_modules', name))).toContain(NOTICES);
  }
});

test.each([
  ['without the wasm', (copy) => rmSync(copy.path('dist/uuidsmith.wasm'))],
  ['with the wasm of other source', (copy) => copy.write('crate/src/lib.rs', '')],
])('a release refuses to go %s', (_, spoil) => {
  const copy = builtCheckout();
  spoil(copy);
  const { status, stderr } = copy.attempt('node', 'scripts/release/pack.mjs');
  expect(status).toBe(1);
  expect(stderr).toContain('run npm run build:wasm');
});

test('a build drops the wasm of other source, so that `npm pack` cannot take it', () => {
  const copy = builtCheckout();
  for (const path of ['src', 'tsconfig.json']) {
    cpSync(join(ROOT, path), copy.path(path), { recursive: true });
  }
  symlinkSync(join(ROOT, 'node_modules'), copy.path('node_modules'));
  copy.write('crate/src/lib.rs', '');
  copy.run('npm', 'run', 'build:js');

  expect(existsSync(copy.path('dist/uuidsmith.wasm'))).toBe(false);
  const { stderr } = copy.attempt('node', '--no-addons', 'dist/cli.js', 'v4');
  expect(stderr).toMatch(/built without it.*npm run build:wasm.*\n.*--no-addons/);
});

test('a prerelease gets the tag `next`, and a second run finishes a first', () => {
  const version = `${VERSION.split('-')[0]}-test.1`;
  const copy = builtCheckout();
  for (const file of ['package.json', ...PLATFORMS.map((name) => `npm/${name}/package.json`)]) {
    copy.write(file, JSON.stringify({ ...JSON.parse(readFileSync(copy.path(file))), version }));
  }
  copy.run('node', 'scripts/release/pack.mjs');
  const options = inject('publishOptions');
  const first = `./target/packages/uuidsmith-${PLATFORMS[0]}-${version}.tgz`;
  copy.run('npm', 'publish', first, '--tag=next', ...options);

  const printed = copy.run('node', 'scripts/release/publish.mjs', 'target/packages', ...options);

  expect(printed.trim().split('\n')).toEqual([
    `${NAMES[0]}@${version} is already published`,
    ...NAMES.slice(1).map((name) => `+ ${name}@${version}`),
  ]);
  expect(JSON.parse(copy.npm('view', 'uuidsmith', 'dist-tags', '--json'))).toEqual({
    latest: VERSION,
    next: version,
  });
}, 300_000);
