import { fileURLToPath } from 'node:url';
import { defaultExclude, defineConfig } from 'vitest/config';

const packages = fileURLToPath(new URL('./packages', import.meta.url));

const ALL = ['packages/**/*.test.ts', 'conformance/**/*.test.ts', 'docs/**/*.test.ts'];
/** These replace modules. */
const MOCKING = [
  'packages/engine/src/xslt/{transforms,xslt-processor}.test.ts',
  'docs/examples/{product-feed,sql-table}/*.test.ts',
];

export default defineConfig({
  resolve: { alias: [{ find: /^@rplkit\/(\w+)$/, replacement: `${packages}/$1/src/index.ts` }] },
  test: {
    globalSetup: './vitest.setup.ts',
    // Vitest would leave a core free, which on two cores is half of them.
    maxWorkers: '100%',
    unstubEnvs: true,
    unstubGlobals: true,
    restoreMocks: true,
    experimental: { fsModuleCache: true },
    testTimeout: 60_000,
    hookTimeout: 120_000,
    // Loading the packages anew for each file is slow, so files share them, and a test undoes what it changes.
    projects: [
      {
        extends: true,
        test: { name: 'shared', include: ALL, exclude: [...defaultExclude, ...MOCKING], isolate: false },
      },
      { extends: true, test: { name: 'isolated', include: MOCKING } },
    ],
  },
});
