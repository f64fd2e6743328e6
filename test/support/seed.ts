import fc from 'fast-check';

// Every run draws the same values, so that a failure can be repeated. DOCGEN_SEED explores others.
fc.configureGlobal({ seed: Number(process.env.DOCGEN_SEED || 1) });
