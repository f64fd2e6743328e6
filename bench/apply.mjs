// Runs `docgen apply` over the sources of java.base, and reports files a second and peak memory.
// Needs a JDK with its src.zip and its jmods. Every parameter gets a new name, and every method a comment.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { unzipSync } from 'fflate';
import { writeJar } from '../dist/io/archives/jar-writer.js';
import { parchmentFor } from './jdk-mappings.mjs';
import { jdkFile } from './measure.mjs';

const MODULE = 'java.base';
const CLI = fileURLToPath(new URL('../dist/cli/main.js', import.meta.url));
const PRINT_PEAK = `data:text/javascript,process.on('exit',()=>console.error(process.resourceUsage().maxRSS))`;

function measure(folder, classes) {
  writeFileSync(join(folder, 'parchment.json'), JSON.stringify({ version: '1.1.0', classes }));
  const flags = ['--parchment-mappings=parchment.json', '--parchment-conflict-prefix=p_', '--format=json'];
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['--import', PRINT_PEAK, CLI, 'apply', ...flags, 'in.jar', 'out.jar'],
    {
      cwd: folder,
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
    },
  );
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(`docgen apply failed:\n${stdout.slice(0, 2000)}${stderr}`);
  const { files, parameters, comments, warnings } = JSON.parse(stdout).summary;
  const peak = Math.round(Number(stderr) / 1024);
  return {
    files,
    parameters,
    comments,
    warnings,
    seconds: Number(seconds.toFixed(1)),
    'files/s': Math.round(files / seconds),
    'peak MB': peak,
  };
}

const [sources, jmod] = ['lib/src.zip', `jmods/${MODULE}.jmod`].map(jdkFile);
const folder = mkdtempSync(join(tmpdir(), 'docgen-bench-'));
try {
  const entries = unzipSync(readFileSync(sources), { filter: ({ name }) => name.startsWith(`${MODULE}/`) });
  writeJar(join(folder, 'in.jar'), (jar) => {
    for (const [path, bytes] of Object.entries(entries)) jar.add(path, bytes);
  });
  console.table({ 'empty mapping': measure(folder, []), 'full mapping': measure(folder, parchmentFor(jmod, 1)) });
} finally {
  rmSync(folder, { recursive: true, force: true });
}
