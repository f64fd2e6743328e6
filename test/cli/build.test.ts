import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { docgen, docs, folderWith, snapshotOf, writeFiles } from '../support/project.js';

const GOOD = { 'docs/a/Box.json': docs({ comment: 'A box.' }) };
const WARNING = { 'docs/a/Lid.json': '{\n  "class": { "type": "class", "extends": "Bax" }\n}' };

test('build needs no config, and says what it wrote', () => {
  const root = folderWith(GOOD);
  const { status, output } = docgen(['build'], root);
  expect({ status, output }).toEqual({
    status: 0,
    output: expect.stringMatching(/^Built 1 class with 0 members: \d+ pages in build\/site.* 1 stub in build\/stubs/),
  });
  expect(existsSync(join(root, 'build/site/pagefind/pagefind.js'))).toBe(true);
});

test('a message shows the place, the line, a caret and a hint; check writes nothing', () => {
  const root = folderWith({ ...GOOD, ...WARNING });
  const { status, stderr, stdout } = docgen(['check'], root);
  expect(stderr.split('\n')).toEqual([
    'docs/a/Lid.json:2:43: warning: "Bax" is no alias, type variable or known class. It is shown as written. [unknown-type]',
    '  2 |   "class": { "type": "class", "extends": "Bax" }',
    '    |                                           ^^^',
    '  hint: Did you mean "Box"?',
    '',
    '',
  ]);
  expect(status).toBe(0);
  expect(stdout).toBe('Checked 2 classes with 0 members. 1 warning.\n');
  expect(readdirSync(root)).toEqual(['docs']);
});

test.each([
  ['an error', { 'docs/a/Bad.json': '{' }, [], {}],
  ['a warning under --strict', WARNING, ['--strict'], {}],
  ['a Pagefind that fails', { 'docs/a/New.json': docs() }, [], { PAGEFIND_EXTENDED_BINARY_PATH: process.execPath }],
])('%s exits with 1 and leaves the previous output whole', (_, files, flags, env) => {
  const root = folderWith(GOOD);
  docgen(['build'], root);
  const before = snapshotOf(join(root, 'build'));
  writeFiles(root, files);
  const { status, output } = docgen(['build', ...flags], root, env);
  expect({ status, output }).toEqual({ status: 1, output: expect.stringContaining('Nothing was written.') });
  expect(output).not.toMatch(/^\s+at /m);
  expect(snapshotOf(join(root, 'build'))).toEqual(before);
});

test('no inputs is an error that says where it looked', () => {
  const root = folderWith({ 'empty/readme.txt': '' });
  expect(docgen(['build'], root)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(`${join(root, 'docs')} does not exist`),
  });
  expect(docgen(['build', 'empty'], root).stderr).toContain(`looked at 1 file in ${join(root, 'empty')}`);
});

test.each([
  [['bild']],
  [['build', '--nope']],
  [['build', '--var', 'V']],
  [['build', '--name', 'a/b']],
  [['build', '--config', 'gone.ts']],
])('docgen %j is wrong usage', (args) => {
  const { status, stderr } = docgen(args, folderWith(GOOD));
  expect(status).toBe(2);
  expect(stderr).toContain('error');
  expect(stderr).not.toMatch(/^\s+at /m);
});

test('flags override the config', () => {
  const root = folderWith({
    'site.config.ts': "export default { title: 'Stored', inputs: ['gone'], variables: { V: 'v1', W: 'w1' } };",
    'given/{V}/{W}/Box.json': docs(),
  });
  docgen(['build', 'given', '--title', 'Given', '--var', 'V=v2', '--out', 'out', '--no-search', '--no-stubs'], root);
  expect(readFileSync(join(root, 'out/site/v2/w1/Box.html'), 'utf8')).toContain('<title>Box - Given</title>');
  expect(['out/stubs', 'out/site/pagefind'].filter((path) => existsSync(join(root, path)))).toEqual([]);
});

test('an output folder inside the input is not read back', () => {
  const root = folderWith({ 'a/Box.json': docs() });
  expect(docgen(['build', '.'], root).output).toBe(docgen(['build', '.'], root).output);
});

test('--format json prints one object', () => {
  const { stdout, stderr } = docgen(['check', '--format', 'json'], folderWith({ ...GOOD, ...WARNING }));
  const { diagnostics, summary } = JSON.parse(stdout);
  expect(Object.keys(diagnostics[0])).toEqual(['severity', 'code', 'file', 'line', 'column', 'message', 'hint']);
  expect(diagnostics[0].line).toBe(2);
  expect(summary.classes).toBe(2);
  expect(summary.warnings).toBe(1);
  expect(stderr).toBe('');
});

test('--format github gives one annotation a line, whatever the text', () => {
  const root = folderWith({ 'docs/a/Box.json': docs({ comment: '<a href="/a%0A\n::error::b">x</a>' }) });
  const lines = docgen(['check', '--format', 'github'], root).stdout.split('\n');
  expect(lines.filter((line) => line.startsWith('::'))).toEqual([
    expect.stringMatching(
      /^::warning file=docs\/a\/Box.json,line=4,col=\d+,title=dead-url::docs\/a\/Box.json:4:\d+: "\/a%250A%0A::error::b".*%0ALink to/,
    ),
  ]);
});

test('repeated warnings are counted, unless --verbose; --quiet prints none', () => {
  const root = folderWith({
    'docs/a/Box.json': docs({ comment: Array.from({ length: 25 }, (_, n) => `@(#m${n})`).join(' ') }),
  });
  const count = (flags) => docgen(['check', ...flags], root).output.match(/: warning:/g)?.length ?? 0;
  expect(count([])).toBe(10);
  expect(count(['--verbose'])).toBe(25);
  expect(count(['--quiet'])).toBe(0);
  expect(docgen(['check'], root).stderr).toContain('and 15 more [missing-member] warnings');
});
