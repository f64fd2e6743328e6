import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { allNeeds, missingReason } from './tools.js';

export default function setup({ config }) {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'docgen-test-')));
  process.env.DOCGEN_TEST_SCRATCH = scratch;
  return () => {
    rmSync(scratch, { recursive: true, force: true });
    if (config.mode === 'quick') return;
    for (const reason of allNeeds.map(missingReason).filter(Boolean))
      console.log(`Not run: every test that ${reason}.`);
  };
}
