import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{src,workers,tests}/**/*.test.ts'],
    setupFiles: ['src/testing/setup.ts'],
    reporters: ['default', './src/testing/skipReporter.ts'],
    testTimeout: 120_000,
    isolate: false,
    maxWorkers: '100%',
  },
});
