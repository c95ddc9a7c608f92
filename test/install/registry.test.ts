import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { PLATFORMS } from '../../scripts/release/platforms.mjs';
import { HOST_PACKAGE, VERSION } from './support/facts';
import { Project } from './support/project';

test('an install brings the slim root and the binary of this platform, and no script', () => {
  const project = new Project();
  project.npm('install', 'uuidsmith');

  expect(project.installed()).toEqual(['uuidsmith', HOST_PACKAGE]);
  const files = readdirSync(project.path('node_modules/uuidsmith'), { recursive: true });
  expect(files.filter((file) => file.endsWith('.node'))).toEqual([]);
  for (const name of project.installed()) {
    const manifest = JSON.parse(readFileSync(project.path('node_modules', name, 'package.json')));
    expect(manifest.version).toBe(VERSION);
    for (const key of ['scripts', 'dependencies', 'devDependencies']) {
      expect(manifest).not.toHaveProperty(key);
    }
  }
  project.expectChecksToPass();
});

test('a lock file made here gives every platform its own package', () => {
  const project = new Project();
  project.npm('install', 'uuidsmith');

  for (const platform of PLATFORMS) {
    const [os, cpu, abi] = platform.split('-');
    const libc = os === 'linux' ? [`--libc=${abi === 'gnu' ? 'glibc' : abi}`] : [];
    rmSync(project.path('node_modules'), { recursive: true });
    project.npm('ci', `--os=${os}`, `--cpu=${cpu}`, ...libc);
    expect(project.installed()).toEqual(['uuidsmith', `@uuidsmith/${platform}`]);
  }
});
