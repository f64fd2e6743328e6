// docgen beside javadoc, which is given docgen's own stubs of the same data.
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { CLI, corpus, filesBelow, inTurn, measure, megabytesIn, printTable, scratchFolder } from './measure.mjs';

const RUNS = 5;

export async function benchJavadoc() {
  const parchment = corpus('parchment-1.20.4');
  const scratch = scratchFolder();
  const docgen = (out, ...args) => measure(process.execPath, [CLI, 'build', ...args, '--out', out, '--quiet'], scratch);

  await docgen('first', parchment);
  const stubs = filesBelow(join(scratch, 'first/stubs')).map((file) => JSON.stringify(file));
  writeFileSync(join(scratch, 'stubs.txt'), stubs.join('\n'));
  const flags = ['-private', '-use', '-splitindex', '-quiet', '-Xdoclint:none', '-sourcepath', 'first/placeholders'];

  const [javadoc, whole, siteAlone, again, small] = await inTurn(
    RUNS,
    (round) => measure('javadoc', [...flags, '-d', `javadoc-${round}`, '@stubs.txt'], scratch),
    (round) => docgen(`whole-${round}`, parchment),
    (round) => docgen(`site-${round}`, parchment, '--no-search', '--no-stubs', '--no-jars'),
    () => docgen('whole-0', parchment),
    (round) => docgen(`small-${round}`, corpus('inceptusnms'), '--var', 'V=v1_20_R2'),
  );
  const figures = (out, { seconds, memory }) => [seconds, memory, megabytesIn(join(scratch, `${out}-0`))];
  const compared = (out, run) => [...figures(out, run), javadoc.seconds / run.seconds, run.memory / javadoc.memory];
  printTable(`All of Parchment (medians of ${RUNS} runs in turn)`, [
    ['', 'seconds', 'peak MB', 'output MB', 'times faster', 'share of memory'],
    ['javadoc -private -use -splitindex', ...figures('javadoc', javadoc)],
    ['docgen build', ...compared('whole', whole)],
    ['docgen build, the site alone', ...compared('site', siteAlone)],
    ['docgen build, over its last output', ...compared('whole', again)],
  ]);
  printTable('A small site', [
    ['', 'seconds', 'peak MB', 'output MB'],
    ['docgen build inceptusnms', ...figures('small', small)],
  ]);
  const { output } = await measure(process.execPath, [resolve('bench/stages.mjs'), parchment, 'stages'], scratch);
  printTable('The stages of one more whole build', [['', 'seconds'], ...JSON.parse(output)]);
}
