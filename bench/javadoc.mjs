// docgen beside javadoc, which is given docgen's own stubs of the same data.
import { rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { CLI, corpus, filesBelow, measure, median, megabytesIn, printTable, scratchFolder } from './measure.mjs';

const RUNS = 3;

export async function benchJavadoc() {
  const parchment = corpus('parchment-1.20.4');
  const scratch = scratchFolder();
  let builds = 0;
  const docgen = async (...args) => {
    const runs = [];
    for (let run = 0; run < RUNS; run++) {
      const out = join(scratch, `docgen-${builds++}`);
      runs.push({
        ...(await measure(process.execPath, [CLI, 'build', ...args, '--out', out, '--quiet'], scratch)),
        out,
      });
    }
    const middle = median(runs, ({ seconds }) => seconds);
    return { ...middle, size: megabytesIn(middle.out) };
  };

  const whole = await docgen(parchment);
  const siteAlone = await docgen(parchment, '--no-search', '--no-stubs', '--no-jars');
  const small = await docgen(corpus('inceptusnms'), '--var', 'V=v1_20_R2');

  const list = join(scratch, 'sources');
  writeFileSync(
    list,
    filesBelow(join(whole.out, 'stubs'))
      .map((file) => JSON.stringify(file))
      .join('\n'),
  );
  const site = join(scratch, 'javadoc');
  const flags = [
    '-private',
    '-use',
    '-splitindex',
    '-quiet',
    '-Xdoclint:none',
    '-sourcepath',
    join(whole.out, 'placeholders'),
  ];
  const javadoc = {
    ...(await measure('javadoc', [...flags, '-d', site, `@${list}`], scratch)),
    size: megabytesIn(site),
  };
  rmSync(site, { recursive: true });

  const row = (name, { seconds, memory, size }) => [name, seconds, memory, size];
  const compared = (name, run) => [...row(name, run), javadoc.seconds / run.seconds, run.memory / javadoc.memory];
  printTable(`All of Parchment (docgen: the median of ${RUNS} runs; javadoc: one run)`, [
    ['', 'seconds', 'peak MB', 'output MB', 'times faster', 'share of memory'],
    row('javadoc -private -use -splitindex', javadoc),
    compared('docgen build', whole),
    compared('docgen build, the site alone', siteAlone),
  ]);
  printTable('A small site', [['', 'seconds', 'peak MB', 'output MB'], row('docgen build inceptusnms', small)]);
  const { output } = await measure(
    process.execPath,
    [resolve('bench/stages.mjs'), parchment, join(scratch, 'stages')],
    scratch,
  );
  printTable('The stages of one more whole build', [['', 'seconds'], ...JSON.parse(output)]);
}
