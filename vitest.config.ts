import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    setupFiles: ['test/support/seed.ts', 'test/support/load-order.ts'],
    // Only a hang should time out: speed is measured in bench/.
    testTimeout: 120_000,
    hookTimeout: 60_000,
    // The sources keep no state between questions, and loading them once halves the run.
    isolate: false,
    maxWorkers: 2,
  },
});
