import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const packages = fileURLToPath(new URL('./packages', import.meta.url));

export default defineConfig({
  resolve: { alias: [{ find: /^@rplkit\/(\w+)$/, replacement: `${packages}/$1/src/index.ts` }] },
  test: {
    include: ['packages/**/*.test.ts', 'conformance/**/*.test.ts', 'docs/**/*.test.ts'],
    globalSetup: './vitest.setup.ts',
    // Loading the packages anew for each file took a third of the time. So a test undoes what it changes.
    isolate: false,
    unstubEnvs: true,
    unstubGlobals: true,
    restoreMocks: true,
    experimental: { fsModuleCache: true },
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
});
