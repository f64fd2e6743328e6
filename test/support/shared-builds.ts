import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { deserialize, serialize } from 'node:v8';
import { loadConfig } from '../../src/config/load.js';
import { build } from '../../src/index.js';
import { asBuilt, once } from './project.js';
import { corpus } from './tools.js';

/** A site that is built once for the whole run, by the first test file that asks. Nobody may change it. */
function shared(name, makeConfig) {
  return once(async () => {
    const folder = join(process.env.DOCGEN_TEST_SCRATCH, `shared-${name}`);
    const [output, outcome] = [join(folder, 'build'), join(folder, 'outcome')];
    if (claim(folder)) {
      const result = await makeConfig()
        .then((config) => build({ ...config, output }))
        .catch((error) => error);
      writeFileSync(`${outcome}-draft`, serialize(result));
      renameSync(`${outcome}-draft`, outcome);
    }
    while (!existsSync(outcome)) await setTimeout(50);
    const result = deserialize(readFileSync(outcome));
    if (result instanceof Error) throw result;
    return asBuilt(result, output);
  });
}

function claim(folder) {
  try {
    mkdirSync(folder);
    return true;
  } catch (error) {
    if (error.code === 'EEXIST') return false;
    throw error;
  }
}

/** `content/`, as `npm start` builds it. */
export const sample = shared('sample', async () => ({ ...(await loadConfig('site.config.ts')), strict: true }));

export const inceptus = shared('inceptusnms', async () => ({
  inputs: [corpus('inceptusnms')],
  variables: { V: 'v1_20_R2' },
  jars: false,
}));
