import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const root = fileURLToPath(new URL('..', import.meta.url));

function project(name: string, include: string[], exclude: string[] = []) {
  return {
    root,
    test: {
      name,
      include,
      exclude,
      // Vitest would leave a core idle, which on a small machine is half of them.
      maxWorkers: '100%',
      // Node reads that file at each start, which triples it, and the tests start thousands.
      env: name === 'unit' ? { NODE_EXTRA_CA_CERTS: '' } : {},
      testTimeout: 60_000,
      hookTimeout: 120_000,
      // Tests import the built package, and Node loads it as it does for users.
      server: { deps: { external: [/\/dist\//] } },
    },
  };
}

export default defineConfig({
  root,
  test: {
    projects: [
      project('databases', ['test/databases/*.test.ts']),
      project('clones', ['test/clones/*.test.ts']),
      project('unit', ['test/**/*.test.ts'], ['test/{install,databases,clones}/**']),
    ],
  },
});
