import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';

export const CLI = resolve('dist/cli/main.js');

export function corpus(name) {
  const folder = resolve(process.env.DOCGEN_CORPUS ?? '', name);
  if (existsSync(folder)) return folder;
  console.error(`This benchmark needs ${name} in the folder that DOCGEN_CORPUS names.`);
  process.exit(2);
}

export function jdkFile(path) {
  const candidates = process.env.PATH.split(delimiter).flatMap((folder) => [
    join(folder, 'javac'),
    join(folder, 'javac.exe'),
  ]);
  const javac = candidates.find((file) => existsSync(file));
  const file = javac && resolve(realpathSync(javac), '../..', path);
  if (file && existsSync(file)) return file;
  console.error(`This benchmark needs a JDK on the PATH that has ${path}.`);
  process.exit(1);
}

/** A folder that is removed when the benchmark ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'docgen-bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** The resident memory of a process and all below it, in MB. It is 0 where there is no Linux /proc. */
function memoryOf(pid) {
  try {
    const own = Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1] ?? 0) / 1024;
    const children = readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').split(' ').filter(Boolean);
    return children.reduce((sum, child) => sum + memoryOf(child), own);
  } catch {
    return 0;
  }
}

/** Runs a command to its end. Memory is the peak of the whole process tree, sampled 20 times a second. */
export async function measure(command, args, cwd, variables = {}) {
  const start = performance.now();
  const child = spawn(command, args, { cwd, env: { ...process.env, ...variables }, stdio: ['ignore', 'pipe', 'pipe'] });
  let output = '';
  let memory = 0;
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (chunk) => {
      output += chunk;
    });
  }
  const sampler = setInterval(() => {
    memory = Math.max(memory, memoryOf(child.pid));
  }, 50);
  const [status] = await once(child, 'close');
  clearInterval(sampler);
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${output.slice(-2000)}`);
  return { seconds: (performance.now() - start) / 1000, memory, output };
}

export function filesBelow(folder) {
  return readdirSync(folder, { recursive: true })
    .map((path) => join(folder, path))
    .filter((path) => statSync(path).isFile());
}

export function megabytesIn(folder) {
  return filesBelow(folder).reduce((sum, path) => sum + statSync(path).size, 0) / 2 ** 20;
}

export function printTable(title, rows) {
  const cells = rows.map((row) =>
    row.map((cell) => (typeof cell === 'number' ? cell.toFixed(cell < 100 ? 2 : 0) : (cell ?? ''))),
  );
  const widths = cells[0].map((_, column) => Math.max(...cells.map((row) => row[column]?.length ?? 0)));
  const lines = cells.map((row) =>
    row.map((cell, column) => (column === 0 ? cell.padEnd(widths[0]) : cell.padStart(widths[column]))).join('  '),
  );
  console.log(`\n${title}\n${lines.join('\n')}`);
}

export const median = (items, valueOfItem = (item) => item) =>
  items.toSorted((a, b) => valueOfItem(a) - valueOfItem(b))[items.length >> 1];

/**
 * Measures each command once in every round, so that a slow minute of the machine falls on all alike. A command is a
 * function of the round's number. Returns the run of median length for each.
 */
export async function inTurn(rounds, ...commands) {
  const runs = commands.map(() => []);
  for (let round = 0; round < rounds; round++)
    for (const [index, command] of commands.entries()) runs[index].push(await command(round));
  return runs.map((all) => median(all, ({ seconds }) => seconds));
}

/** Starts `docgen serve`, and waits until it has an address. */
export async function startServing(inputs, cwd) {
  const server = spawn(process.execPath, [CLI, 'serve', ...inputs, '--port', '0'], {
    cwd,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const url = await new Promise((resolve) =>
    server.stdout.on('data', (chunk) => /http\S+/.test(chunk) && resolve(/http\S+/.exec(chunk)[0])),
  );
  return { server, url };
}
