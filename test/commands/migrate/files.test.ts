import { chmodSync, existsSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { testWith } from '../../support/needs.js';
import { docgen, folderWith, snapshotOf, writeFiles } from '../../support/project.js';
import { project } from './projects.js';

const VERSIONS = {
  old: { 'a.Box': 'class Box { public int size; }', 'a.Peg': 'class Peg {}', 'a.Gone': 'enum Gone { A }' },
  now: { 'b.Crate': 'class Crate { public int count; }', 'a.Peg': 'class Peg {}' },
  renames: { 'a.Box': 'b.Crate', 'a.Box#size': 'count' },
};
const DOCS = { 'a/Box.json': '{ "fields": { "size": "How many." } }', 'a/Peg.json': '{ "class": "@(Box)" }' };
const CARRIED = { 'b/Crate.json': '{ "fields": { "count": "How many." } }', 'a/Peg.json': '{ "class": "@(Crate)" }' };

test.each([
  ['UTF-8', (text) => Buffer.from(text)],
  ['UTF-16LE', (text) => Buffer.from(text, 'utf16le')],
  ['UTF-16BE', (text) => Buffer.from(text, 'utf16le').swap16()],
])('%s keeps its mark and its line ends', async (_, encode) => {
  const docs = (Box) => ({
    'a/Peg.json': encode(`\ufeff{ "class": ["😀 @(${Box})",\r"\\t@(${Box})",\r\n"é",\n"@(${Box})"] }`),
  });
  const { migrate, bytes } = project({ ...VERSIONS, docs: docs('Box') });
  await migrate();
  expect(bytes()).toEqual(snapshotOf(folderWith(docs('Crate'))));
});

test.each([
  ['a syntax error', { 'a/Gone.json': '{ "class": ' }, 'json-syntax'],
  ['an unknown encoding', { 'a/package-info.md': Buffer.from('caf\xe9', 'latin1') }, 'migrate-failed'],
  ['a file in the way', { 'b/Crate.json': '{ "class": "Other." }' }, 'migrate-failed'],
  ['a folder in the way', { 'b/Crate.json/.keep': '' }, 'migrate-failed'],
  ['a file in place of a folder', { b: '' }, 'migrate-failed'],
  ['two keys that meet', { 'a/Box.json': '{ "fields": { "size": "One.", "count": "Two." } }' }, 'migrate-failed'],
])('%s stops the run', async (_, files, code) => {
  const { migrate, bytes } = project({ ...VERSIONS, docs: { ...DOCS, ...files } });
  const before = bytes();
  const { ok, faults } = await migrate();
  expect({ ok, codes: faults.map((each) => each.code), bytes: bytes() }).toEqual({
    ok: false,
    codes: [code],
    bytes: before,
  });
});

testWith('posix')('nothing is written through a symbolic link, and permissions stay', async () => {
  const { migrate, folder, texts } = project({ ...VERSIONS, docs: DOCS });
  const outside = folderWith();
  symlinkSync(outside, join(folder, 'b'));
  expect((await migrate()).said).toContain('migrate-failed: docgen does not write through this symbolic link.');
  expect({ outside: readdirSync(outside), texts: texts() }).toEqual({ outside: [], texts: DOCS });

  const other = project({ ...VERSIONS, docs: DOCS });
  chmodSync(join(other.folder, 'a/Box.json'), 0o600);
  await other.migrate();
  expect(statSync(join(other.folder, 'b/Crate.json')).mode & 0o777).toBe(0o600);
});

function inProject() {
  const { before, after } = project({ ...VERSIONS, docs: {} });
  const root = folderWith({ 'site.config.json': { inputs: [after, 'docs'], renames: VERSIONS.renames } });
  writeFiles(join(root, 'docs'), DOCS);
  const run = (args = [], env = {}) => docgen(['migrate', '--old', before, '--new', after, ...args], root, env);
  return { root, run, docs: () => snapshotOf(join(root, 'docs')) };
}

test("the command line prints the plan, and carries the project's docs", () => {
  const { run, docs } = inProject();
  expect(run(['--dry-run']).stdout).toBe(
    [
      'docs/a/Box.json → docs/b/Crate.json',
      '  1:16  size → count',
      'docs/a/Peg.json',
      '  1:15  Box → Crate',
      'Would move 1 file, and rewrite 2 names in 2 files.\n',
    ].join('\n'),
  );
  expect(run(['docs/a'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('out of the folder that is named'),
  });
  expect(run(['missing']).status).toBe(2);
  expect(docs()).toEqual(DOCS);

  expect(JSON.parse(run(['--format', 'json']).stdout)).toMatchObject({
    files: [{ file: 'docs/a/Box.json', to: 'docs/b/Crate.json', edits: [{ from: 'size', to: 'count' }] }, { to: null }],
    summary: { moved: 1, rewritten: 2, names: 2 },
  });
  expect(docs()).toEqual(CARRIED);
  expect(run()).toMatchObject({ status: 0, stdout: 'Nothing to change.\n' });
});

/** The environment of a run in which `action` takes place before the last file is moved in. */
function disturbed(action) {
  const script = `import fs from 'node:fs'; import { syncBuiltinESMExports } from 'node:module';
    const rename = fs.renameSync;
    fs.renameSync = (from, to) => { if (from.endsWith('new-1')) { ${action} } rename(from, to); };
    syncBuiltinESMExports();`;
  return { NODE_OPTIONS: `--import ${pathToFileURL(join(folderWith({ 'hook.mjs': script }), 'hook.mjs'))}` };
}

testWith('posix')('a failure changes no file, and an interrupt all', () => {
  const { root, run, docs } = inProject();
  expect(
    run([], disturbed("throw Object.assign(new Error('full'), { code: 'ENOSPC', syscall: 'rename' });")).status,
  ).toBe(1);
  expect({ docs: docs(), hasFolder: existsSync(join(root, 'docs/b')) }).toEqual({ docs: DOCS, hasFolder: false });
  expect(run([], disturbed("process.kill(process.pid, 'SIGINT');")).status).toBeNull();
  expect(docs()).toEqual(CARRIED);
});

testWith('posix')('the next run undoes one that was killed, but keeps what was edited since', () => {
  const kill = disturbed("process.kill(process.pid, 'SIGKILL');");
  const { run, docs } = inProject();
  run([], kill);
  expect(Object.keys(docs())).not.toContain('a/Peg.json');
  expect(run(['--dry-run']).status).toBe(1);
  expect(run()).toMatchObject({ status: 0, stderr: expect.stringContaining('They were put back') });
  expect(docs()).toEqual(CARRIED);

  const edited = inProject();
  edited.run([], kill);
  writeFiles(edited.root, { 'docs/b/Crate.json': '{ "class": "Newer." }' });
  const before = edited.docs();
  expect(edited.run()).toMatchObject({ status: 1, stderr: expect.stringContaining('edited since') });
  expect(edited.docs()).toEqual(before);
});
