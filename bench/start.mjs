// `check` on one small file, beside Node doing nothing.
import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CLI, median, printTable, scratchFolder } from './measure.mjs';

const RUNS = 31;

export function benchStart() {
  const root = scratchFolder();
  mkdirSync(join(root, 'docs/a'), { recursive: true });
  const methods = { size: { return: { type: 'int' }, comment: 'How many things it holds.' } };
  writeFileSync(
    join(root, 'docs/a/Box.json'),
    JSON.stringify({ class: { type: 'class', comment: 'A box.' }, methods }),
  );
  // Extra certificates slow down every start of Node, and so flatter the ratio.
  if (process.env.NODE_EXTRA_CA_CERTS) compare('Starting with NODE_EXTRA_CA_CERTS', root, process.env);
  compare('Starting', root, { ...process.env, NODE_EXTRA_CA_CERTS: undefined });
}

function compare(title, root, env) {
  const time = (args) => {
    const start = performance.now();
    const { status, stderr } = spawnSync(process.execPath, args, { cwd: root, env });
    if (status !== 0) throw new Error(String(stderr));
    return performance.now() - start;
  };
  const commands = [
    ['-e', '0'],
    [CLI, 'check'],
    [CLI, '--help'],
  ];
  const runs = Array.from({ length: RUNS }, () => commands.map(time));
  const [node, check, help] = commands.map((_, position) => median(runs.map((run) => run[position])));
  printTable(`${title} (medians of ${RUNS} runs, taken in turn)`, [
    ['', 'ms', 'times Node'],
    ['node -e 0', node],
    ['docgen check, one small file', check, check / node],
    ['docgen --help', help, help / node],
  ]);
}
