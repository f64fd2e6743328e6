// A site with ten earlier versions beside one without. The versions are made from Yarn, by changing it a little at each step.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CLI, corpus, measure, megabytesIn, printTable, scratchFolder } from './measure.mjs';

const EARLIER = 10;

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
  const docgen = (...args) => measure(process.execPath, [CLI, ...args, '--quiet'], scratch);
  await docgen('convert', corpus('yarn-1.21.3'), '--to', 'tiny2', '--out', 'now.tiny');
  const history = [];
  const tiny = readFileSync(join(scratch, 'now.tiny'), 'utf8');
  for (let step = EARLIER; step > 0; step--) {
    // Each step starts from the full set, so that every version has Yarn's size, and classes both come and go.
    writeFileSync(join(scratch, `${step}.tiny`), earlierThan(tiny, step));
    history.unshift({ version: `1.${step}`, inputs: [`${step}.tiny`] });
  }
  const row = async (label, out, config) => {
    writeFileSync(
      join(scratch, 'site.config.json'),
      JSON.stringify({ version: '2.0', inputs: ['now.tiny'], ...config }),
    );
    const { seconds, memory } = await docgen('build', '--out', out);
    return [label, seconds, memory, megabytesIn(join(scratch, out, 'site'))];
  };
  const [alone, all] = [await row('One version', 'alone', {}), await row('With ten earlier ones', 'all', { history })];
  printTable("History at Yarn's size (one run each)", [
    ['', 'seconds', 'peak MB', 'site MB', 'times the memory', 'times the size'],
    alone,
    [...all, all[2] / alone[2], all[3] / alone[3]],
  ]);
}
