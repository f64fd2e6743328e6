// `docgen apply` over the sources of java.base, beside release 0.2.0, which parses every file whole on one core.
// Needs a JDK with its src.zip and its jmods, and this repository's history.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeJar } from '../dist/io/archives/jar-writer.js';
import { javaBaseSources, parchmentFor } from './java-base.mjs';
import { CLI, inTurn, jdkFile, measure, printTable, scratchFolder } from './measure.mjs';

const RELEASE = '10c73c5';
const RUNS = 7;

async function buildRelease(folder) {
  mkdirSync(folder);
  await measure('git', ['archive', '--output', join(folder, 'release.tar'), RELEASE]);
  await measure('tar', ['-xf', 'release.tar'], folder);
  await measure('npm', ['ci', '--prefer-offline'], folder);
  return join(folder, 'dist/cli/main.js');
}

export async function benchApply() {
  const scratch = scratchFolder();
  const release = await buildRelease(join(scratch, 'release'));
  writeJar(join(scratch, 'in.jar'), (jar) => {
    for (const [path, bytes] of javaBaseSources()) jar.add(path, bytes);
  });
  const flags = ['--parchment-mappings=parchment.json', '--parchment-conflict-prefix=p_', '--format=json'];
  const apply = (cli, jar) => () => measure(process.execPath, [cli, 'apply', ...flags, 'in.jar', jar], scratch);
  const row = async (label, classes) => {
    writeFileSync(join(scratch, 'parchment.json'), JSON.stringify({ version: '1.1.0', classes }));
    const [then, now] = await inTurn(RUNS, apply(release, 'then.jar'), apply(CLI, 'now.jar'));
    if (!readFileSync(join(scratch, 'then.jar')).equals(readFileSync(join(scratch, 'now.jar'))))
      throw new Error('The two releases wrote different jars.');
    const { changed } = JSON.parse(now.output).summary;
    return [label, String(changed), then.seconds, now.seconds, now.memory, then.seconds / now.seconds];
  };
  const all = parchmentFor(jdkFile('jmods/java.base.jmod'), 1);
  const tenth = all.filter((_, position) => position % 10 === 0);
  printTable(`apply over java.base (medians of ${RUNS} runs in turn)`, [
    ['Docs for', 'files changed', 'seconds of 0.2.0', 'seconds', 'peak MB', 'times faster'],
    await row('every class', all),
    await row('every tenth class', tenth),
  ]);
}
