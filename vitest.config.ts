import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { dirname, relative, resolve, sep } from 'node:path';
import { defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';

/** These start the command line dozens of times, or write large files. A quick run leaves them out. */
const SLOW = [
  'test/cli/**',
  'test/commands/{apply,downloads,serve}.test.ts',
  'test/io/output/interrupted-builds.test.ts',
];

/** These work through a large real input, or install packages, for about a minute each. */
const LONGEST = /\/(real-\w+|jdk|jdk-sources|publishing|round-trip|accessibility)\.test\.ts$/;

/** The one more fills the time in which a test waits for a browser, a server or the disk. */
const WORKERS = availableParallelism() + 1;

/** A long file that started last would keep one core busy, and leave the others idle. */
class LongestFirst extends BaseSequencer {
  async sort(files) {
    const sorted = await super.sort(files);
    const isLong = ({ moduleId }) => LONGEST.test(moduleId);
    return [...sorted.filter(isLong), ...sorted.filter((file) => !isLong(file))];
  }
}

/**
 * The npm scripts build first, so their tests load the compiled modules. Node runs those much faster than the modules
 * that vitest has rewritten. `npx vitest run` tests the source as it stands.
 */
const compiledModules = {
  name: 'compiled-modules',
  enforce: 'pre',
  resolveId(path, importer) {
    if (!importer || !path.startsWith('.')) return undefined;
    const inSource = relative('src', resolve(dirname(importer), path));
    const compiled = resolve('dist', inSource);
    return !inSource.startsWith('..') && existsSync(compiled) ? compiled.replaceAll(sep, '/') : undefined;
  },
};

export default defineConfig(({ mode }) => ({
  plugins: ['all', 'quick'].includes(mode) ? [compiledModules] : [],
  test: {
    server: { deps: { external: [/\/dist\//] } },
    include: ['test/**/*.test.ts'],
    ...(mode === 'quick' && { exclude: SLOW }),
    globalSetup: 'test/support/global-setup.ts',
    setupFiles: 'test/support/setup.ts',
    // Most of a short test's time goes into loading the source, so a run loads it once for each worker.
    isolate: false,
    maxWorkers: WORKERS,
    // Where the pool may end an idle worker early, it sometimes does so twice, and that aborts the run.
    minWorkers: WORKERS,
    sequence: { sequencer: LongestFirst },
    // Generous, because javac and Chromium share the machine with the other tests. No test measures time.
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
}));
