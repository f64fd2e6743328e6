import { defineConfig } from 'vitest/config';

/** These start the command line dozens of times, or write large files. */
const SLOW = [
  'test/cli/**',
  'test/commands/{apply,downloads,serve}.test.ts',
  'test/io/output/interrupted-builds.test.ts',
];

export default defineConfig(({ mode }) => ({
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: 'test/support/global-setup.ts',
    setupFiles: 'test/support/seed.ts',
    // Generous, because javac and Chromium share the machine with the other tests. No test measures time.
    testTimeout: 600_000,
    hookTimeout: 600_000,
    // Most of a short test's time goes into loading the source, so a quick run loads it once for each core.
    ...(mode === 'quick' && { exclude: SLOW, isolate: false, maxWorkers: '100%' }),
  },
}));
