// Publishes the tarballs of pack.mjs. A second run skips those that are out.
// Usage: publish.mjs FOLDER [NPM_OPTION...]
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { PLATFORMS, packageOf } from './platforms.mjs';

const [folder, ...options] = process.argv.slice(2);
if (!folder) throw new Error('usage: publish.mjs FOLDER [NPM_OPTION...]');

const versions = readdirSync(folder).flatMap(
  (file) => file.match(/^uuidsmith-(\d.*)\.tgz$/)?.[1] ?? [],
);
if (versions.length !== 1) throw new Error(`${folder} must hold one version of uuidsmith`);
const [version] = versions;

// The root goes last, so nobody gets it without a binary.
const packages = [...PLATFORMS.map(packageOf), 'uuidsmith'].map((name) => ({
  name,
  tarball: resolve(folder, `${name.replace('@', '').replace('/', '-')}-${version}.tgz`),
}));
const missing = packages.find(({ tarball }) => !existsSync(tarball));
if (missing) throw new Error(`${folder} has no tarball of ${missing.name}@${version}`);

// npm refuses a prerelease without a tag, since it would become `latest`.
const tag = /^[\d.]+-/.test(version) ? ['--tag=next'] : [];

for (const { name, tarball } of packages) {
  const known = spawnSync('npm', ['view', `${name}@${version}`, 'version', ...options]);
  if (known.status === 0 && String(known.stdout).trim() === version) {
    console.log(`${name}@${version} is already published`);
    continue;
  }
  execFileSync('npm', ['publish', tarball, '--access=public', ...tag, ...options], {
    stdio: 'inherit',
  });
}
