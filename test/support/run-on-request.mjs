// A child process that runs docgen on request, so that a test can outlive a hang or a crash of it.
import { join } from 'node:path';
import { build, convert } from '../../dist/index.js';

process.on('message', async ({ inputs, output, converts }) => {
  try {
    const { diagnostics } = await build({ inputs, output, search: false, jars: false });
    if (converts) await convert({ inputs, to: 'tiny2', out: join(output, 'converted.tiny') });
    process.send({ faults: diagnostics.filter(({ severity }) => severity !== 'info').map(({ message }) => message) });
  } catch (error) {
    process.send({ thrown: String(error?.stack ?? error) });
  }
});
