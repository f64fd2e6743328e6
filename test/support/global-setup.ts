import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { allNeeds, missingReason } from './tools.js';

export default function setup({ vite }) {
  // The temporary folder lies behind a link on macOS, and may have a short name such as RUNNER~1 on Windows.
  const scratch = realpathSync.native(mkdtempSync(join(tmpdir(), 'docgen-test-')));
  process.env.DOCGEN_TEST_SCRATCH = scratch;
  // Whatever a test forgets, it reaches neither the real service, nor a proxy, nor the user's cache.
  process.env.DOCGEN_CACHE = join(scratch, 'cache');
  process.env.DOCGEN_MINECRAFT_MANIFEST = 'unset';
  for (const name of Object.keys(process.env)) if (/proxy$/i.test(name)) delete process.env[name];
  // No test needs them, and Node would read them at each of several hundred starts.
  delete process.env.NODE_EXTRA_CA_CERTS;
  return () => {
    rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
    if (vite.config.mode === 'quick') return;
    for (const reason of allNeeds.map(missingReason).filter(Boolean))
      console.log(`Not run: every test that ${reason}.`);
  };
}
