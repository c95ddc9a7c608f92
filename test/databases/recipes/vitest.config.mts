import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  // From the checkout's root, the name `uuidsmith` resolves to the built package.
  root: fileURLToPath(new URL('../../..', import.meta.url)),
  test: {
    include: ['test/databases/recipes/*.test.ts'],
    globalSetup: 'test/databases/recipes/extract.ts',
    testTimeout: 60_000,
    hookTimeout: 120_000,
    server: { deps: { external: [/\/dist\//] } },
  },
});
