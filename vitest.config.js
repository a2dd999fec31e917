import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.{js,ts}'],
    // These need Java or the registry, so `.ci/run` runs them with a config of their own.
    exclude: ['test/cluster/**', 'test/package/**'],
    // Loading the engine takes longer than most files' tests, so files share it.
    isolate: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
