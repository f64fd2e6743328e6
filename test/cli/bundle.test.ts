import { cpSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { filesInTar } from '../../src/io/archives/tar.js';
import { docgen, folderWith, once, writeFiles } from '../support/project.js';
import { run } from '../support/tools.js';

const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** Packs a copy without scripts, because `prepare` would rebuild dist/ under the other tests. */
function packedByNpm() {
  const manifest = { ...manifestOf('.'), scripts: {} };
  const copy = folderWith({ 'package.json': manifest });
  for (const path of [...manifest.files, '.gitignore']) cpSync(path, join(copy, path), { recursive: true });
  const { status, stdout, output } = run('npm pack --silent --offline', [], { cwd: copy, shell: true });
  expect(status, output).toBe(0);
  return join(copy, stdout.trim());
}

function packedByInit() {
  const project = folderWith();
  const { status, output } = docgen(['init'], project);
  expect(status, output).toBe(0);
  return join(project, '.docgen/docgen.tgz');
}

function unpacked(archive) {
  const folder = folderWith(Object.fromEntries(filesInTar(gunzipSync(readFileSync(archive)))));
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'), 'junction');
  return join(folder, 'package');
}

describe.each([
  { maker: 'npm pack', pack: packedByNpm },
  { maker: 'docgen init', pack: packedByInit },
])('the package from $maker', ({ pack }) => {
  const archive = once(pack);
  const check = (root) =>
    run(process.execPath, [join(root, 'dist/cli/main.js'), 'check', join(root, 'templates/starter/docs')]);

  test('names the source file and line of a crash', () => {
    const root = unpacked(archive());
    rmSync(join(root, 'data/jdk.tsv'));
    const { status, stderr } = check(root);
    const [, file, line, column] = /at \w+ \((src\/[\w/-]+\.ts):(\d+):(\d+)\)/.exec(stderr) ?? [];
    expect({ status, stderr, file }).toEqual({
      status: 1,
      stderr: expect.stringMatching(/ENOENT.*jdk\.tsv/),
      file: 'src/io/package-files.ts',
    });
    const sourceLine = readFileSync(file, 'utf8').split('\n')[line - 1];
    expect(sourceLine.slice(column - 1)).toMatch(/^readFileSync\(/);
    expect(stderr).not.toContain('program.js');
  });

  test('does not read the source map in an ordinary run', () => {
    const root = unpacked(archive());
    writeFiles(root, { 'dist/cli/program.js.map': 'no JSON' });
    const { status, output } = check(root);
    expect(status, output).toBe(0);
  });

  test('holds the licence of every package in the bundle', () => {
    const read = (file) => readFileSync(join(root, 'dist/cli', file), 'utf8');
    const root = unpacked(archive());
    const notices = read('program.js.LICENSE');
    const { sources } = JSON.parse(read('program.js.map'));
    const bundled = sources.flatMap((path) => /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? []);
    expect(bundled).toEqual(expect.arrayContaining(['commander', 'micromark']));
    expect(bundled.filter((name) => !notices.includes(`-\n${name} `))).toEqual([]);
    expect(notices).toContain(readFileSync('node_modules/commander/LICENSE', 'utf8').trim());
  });
});
