import { defineConfig } from 'vitest/config';

// These tests need SETSQL_TEST_GATEWAY, the URL that `node bin/dev/flink.js start` prints.
export default defineConfig({
  test: { include: ['test/cluster/*.test.js'], fileParallelism: false, testTimeout: 300_000, hookTimeout: 60_000 },
});
