// A site with ten earlier versions beside one without. The versions are made from Yarn, by changing it a little at each step.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CLI, corpus, filesBelow, inTurn, measure, megabytesIn, printTable, scratchFolder } from './measure.mjs';

const EARLIER = 10;
const RUNS = 3;

/** Renames 1% of the classes and members, and drops 3% of the classes and 4% of the members. */
function earlierThan(tiny, step) {
  const [header, ...classes] = tiny.split(/^(?=c\t)/m);
  let count = step * 17;
  const fate = () => (count++ * 37) % 100;
  const renamed = (block) => block.replace(/\n/, `Old${step}\n`);
  const changed = classes.flatMap((block) => {
    const [start, ...members] = block.split(/^(?=\t[mf]\t)/m);
    const left = members.flatMap((member) => {
      const roll = fate();
      return roll < 4 ? [] : roll === 4 && !member.includes('<init>') ? renamed(member) : member;
    });
    const roll = fate();
    return roll < 3 ? [] : (roll === 3 ? renamed(start) : start) + left.join('');
  });
  return header + changed.join('');
}

export async function benchHistory() {
  const scratch = scratchFolder();
  const variables = { DOCGEN_CACHE: join(scratch, 'cache') };
  const docgen = (...args) => measure(process.execPath, [CLI, ...args, '--quiet'], scratch, variables);
  await docgen('convert', corpus('yarn-1.21.3'), '--to', 'tiny2', '--out', 'now.tiny');
  const history = [];
  const tiny = readFileSync(join(scratch, 'now.tiny'), 'utf8');
  for (let step = EARLIER; step > 0; step--) {
    // Each step starts from the full set, so that every version has Yarn's size, and classes both come and go.
    writeFileSync(join(scratch, `${step}.tiny`), earlierThan(tiny, step));
    history.unshift({ version: `1.${step}`, inputs: [`${step}.tiny`] });
  }
  const config = { version: '2.0', inputs: ['now.tiny'] };
  writeFileSync(join(scratch, 'alone.json'), JSON.stringify(config));
  writeFileSync(join(scratch, 'history.json'), JSON.stringify({ ...config, history }));
  const build = (name, run) => docgen('build', '--config', `${name}.json`, '--out', `${name}-${run}`);

  const cold = await build('history', 'cold');
  const [alone, warm] = await inTurn(
    RUNS,
    (round) => build('alone', round),
    (round) => build('history', round),
  );
  const jarOf = (out) => filesBelow(join(scratch, out)).find((path) => path.endsWith('-javadoc.jar'));
  if (!readFileSync(jarOf('history-cold')).equals(readFileSync(jarOf('history-0'))))
    throw new Error('The cache has changed the site.');
  const row = (label, out, { seconds, memory }) => [
    label,
    seconds,
    memory,
    megabytesIn(join(scratch, out, 'site')),
    seconds / alone.seconds,
  ];
  printTable(`History at Yarn's size (medians of ${RUNS} runs in turn; one run with an empty cache)`, [
    ['', 'seconds', 'peak MB', 'site MB', 'times as long'],
    row('One version', 'alone-0', alone),
    row('With ten earlier ones, from the cache', 'history-0', warm),
    row('With ten earlier ones and an empty cache', 'history-cold', cold),
  ]);
}
