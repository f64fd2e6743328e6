// Runs before each test file.
import fc from 'fast-check';
import { afterAll } from 'vitest';
import { runCleanups } from './cleanups.js';

// Every run draws the same values, so that a failure can be repeated. DOCGEN_SEED explores others.
fc.configureGlobal({ seed: Number(process.env.DOCGEN_SEED || 1) });

afterAll(runCleanups);
