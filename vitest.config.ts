import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: 'test/support/global-setup.ts',
    // Generous, because javac and Chromium share the machine with the other tests. No test measures time.
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
