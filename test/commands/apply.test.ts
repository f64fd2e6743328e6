import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { runApply } from '../../src/commands/apply.js';
import { applyTo, fileWith, java, method, parchment } from '../support/apply.js';
import { docgen, docs, folderWith, snapshotOf } from '../support/project.js';

const BOX = 'package a;\nclass Box {\n  void put(int a) { int size; }\n}\n';
const RENAMED = BOX.replace('int a', 'int row');
const rowMapping = (...javadoc) => parchment({ 'a/Box': [method('put(I)V', { 1: 'row' }, ...javadoc)] });
const zipOf = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([path, text]) => [path, Buffer.from(text)])));
const entriesOf = (path) =>
  Object.entries(unzipSync(readFileSync(path))).map(([name, bytes]) => [name, Buffer.from(bytes).toString()]);

test("JavaSourceTransformer's flags work in both forms", () => {
  const root = folderWith({
    'in.jar': zipOf({ 'z.txt': 'other', 'a/': '', 'a/Box.java': BOX, 'skipped/a/Box.java': BOX }),
    'at.cfg': 'public a.Box put(I)V\npublic a.Absent',
    'inject.json': { 'a/Box': ['b/Hinged', 'b/Known'] },
    'lib/b/Known.java': 'package b; public interface Known {}',
    'libraries.txt': '-e=lib\r\n\r\n',
    'site.config.json': { inputs: ['absent'] },
  });
  const flags = {
    'parchment-mappings': parchment({ 'a/Box': [method('put(I)V', { 1: 'size' }, 'Stores.')] }),
    'parchment-conflict-prefix': 'p_',
    'access-transformer': 'at.cfg',
    'access-transformer-validation': 'ERROR',
    'interface-injection-data': 'inject.json',
    'interface-injection-marker': 'b/Added',
    'interface-injection-stubs': 'stubs.zip',
    'problems-report': 'problems.json',
    'in-format': 'ARCHIVE',
    'out-format': 'Archive',
    'libraries-list': 'libraries.txt',
    'ignore-prefix': 'skipped/',
    'max-queue-depth': '5',
    classpath: 'lib',
  };
  const switches = [
    '--enable-parchment',
    '--enable-accesstransformers',
    '--enable-interface-injection',
    '--no-parchment-javadoc',
  ];
  for (const [out, write] of [
    ['spaced', (name, value) => [`--${name}`, value]],
    ['joined', (name, value) => `--${name}=${value}`],
  ]) {
    const given = Object.entries(flags).flatMap(([name, value]) => write(name, value));
    const { status, stderr } = docgen(['apply', ...switches, ...given, 'in.jar', out], root);
    expect(stderr).toMatch(/at\.cfg:2.*a\.Absent is not among the sources/s);
    expect(status).toBe(1);
    expect(entriesOf(join(root, out))).toEqual([
      ['z.txt', 'other'],
      ['a/', ''],
      [
        'a/Box.java',
        expect.stringContaining('Box implements @Added Hinged, @Added Known {\n  public void put(int p_size)'),
      ],
      ['skipped/a/Box.java', BOX],
    ]);
  }
  expect(entriesOf(join(root, 'stubs.zip')).map(([name]) => name)).toEqual(['b/Hinged.java']);
  expect(JSON.parse(readFileSync(join(root, 'problems.json'), 'utf8')).length).toBe(1);
});

test('docs come from the config or from --docs, and a plugin can be turned off', () => {
  const root = folderWith({
    'Box.java': BOX,
    'site.config.json': { inputs: ['api'] },
    'api/a/Box.json': docs({ comment: 'Holds.' }),
  });
  const written = (...flags) => {
    const { status, stdout } = docgen(['apply', ...flags, 'Box.java', 'Out.java'], root);
    expect({ status, stdout }).toEqual({ status: 0, stdout: expect.stringMatching(/^Wrote Out.java: /) });
    return readFileSync(join(root, 'Out.java'), 'utf8');
  };
  expect(written()).toContain(' * Holds.\n');
  expect(written('--docs', rowMapping())).toBe(RENAMED);
  expect(written('--docs', rowMapping(), '--docs', 'api')).toMatch(/Holds.*int row/s);
  expect(written('--no-enable-parchment', '--parchment-mappings', rowMapping())).toBe(BOX);
});

test.each([
  [2, 'needs --parchment-mappings', ['--enable-parchment', 'src', 'out']],
  [2, 'cannot start a Java name', ['--docs=ok.json', '--parchment-conflict-prefix=', 'src', 'out']],
  [2, 'Expected auto, file, archive or folder', ['--in-format=jar', 'src', 'out']],
  [2, 'hold 2 files', ['--docs=ok.json', '--out-format=FILE', 'src', 'out']],
  [2, 'lies in the sources', ['--docs=ok.json', 'src', 'src']],
  [2, 'lies in the sources', ['--docs=ok.json', 'src', 'link/out']],
  [1, 'would change the sources', ['--docs=ok.json', 'src/a/Box.java', 'src/a']],
  [1, 'does not exist', ['--docs=ok.json', '--classpath=absent.jar', 'src', 'out']],
  [1, 'no such file', ['--docs=ok.json', 'absent', 'out']],
  [1, 'broken.json:1', ['--parchment-mappings=broken.json', 'src', 'out']],
  [1, 'bad.cfg:1', ['--access-transformer=bad.cfg', 'src', 'out']],
  [1, 'Cannot read this archive', ['--docs=ok.json', 'cut.jar', 'out']],
  [1, 'outside the output folder', ['--docs=ok.json', 'slip.jar', 'out/']],
  [1, 'something else has this name', ['--docs=ok.json', 'src', 'blocked']],
  [1, 'something else has this name', ['--docs=ok.json', '--problems-report=blocked', 'src', 'out']],
  [1, '--strict does not allow', ['--strict', '--access-transformer=absent.cfg', 'src', 'out']],
])('exit code %i, "%s", and no file changes', (code, message, args) => {
  const root = folderWith({
    'src/a/Box.java': BOX,
    'src/z': '',
    'blocked/a/Box.java': 'earlier',
    'blocked/z/kept': '',
    'ok.json': { version: '1.1.0', classes: [] },
    'broken.json': '{"version": "1.1.0", "classes": [',
    'bad.cfg': 'open a.Box',
    'absent.cfg': 'public a.Absent',
    'cut.jar': zipOf({ 'a/Box.java': BOX }).subarray(0, 60),
    'slip.jar': zipOf({ 'a/Box.java': BOX, '../../escaped': '' }),
  });
  symlinkSync('src', join(root, 'link'));
  const state = () => ({ files: snapshotOf(root), entries: readdirSync(root, { recursive: true }).sort() });
  const before = state();
  const { status, stderr } = docgen(['apply', ...args], root);
  expect({ status, stderr }).toEqual({ status: code, stderr: expect.stringContaining(message) });
  expect(state()).toEqual(before);
});

test('files, folders and archives turn into each other, and an output folder keeps its other files', async () => {
  const files = { 'a/Box.java': BOX, '.hidden': 'x' };
  const root = folderWith({ 'in.jar': zipOf(files), 'there/mine.txt': 'mine', 'there/a/Box.java': 'earlier' });
  const folder = folderWith(files);
  mkdirSync(join(folder, 'empty'));
  const apply = (sources, output, mappings = rowMapping()) =>
    runApply({ sources, output: join(root, output), mappings });
  const edited = { ...files, 'a/Box.java': RENAMED };
  await apply(join(root, 'in.jar'), 'there');
  expect(snapshotOf(join(root, 'there'))).toEqual({ ...edited, 'mine.txt': 'mine' });
  await apply(folder, 'new/deep');
  expect(snapshotOf(join(root, 'new/deep'))).toEqual(edited);
  expect(existsSync(join(root, 'new/deep/empty'))).toBe(true);
  await apply(folder, 'out.jar');
  expect(Object.fromEntries(entriesOf(join(root, 'out.jar')))).toEqual({ ...edited, 'a/': '', 'empty/': '' });
  await apply(join(root, 'in.jar'), 'same.jar', parchment({}));
  expect(readFileSync(join(root, 'same.jar'))).toEqual(readFileSync(join(root, 'in.jar')));
});

test.each([
  ['CRLF and a byte-order mark', (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
  ['carriage returns alone', (text) => Buffer.from(text.replaceAll('\n', '\r'))],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['big-endian UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ['Windows-1252', (text) => Buffer.from(text.replace('😀', '\x80').replace('→', '\\u2192'), 'latin1')],
])('a file with %s keeps its bytes around the edits', async (_, save) => {
  const source = `// é 😀 \n${BOX.replace('  void', '\tvoid').trimEnd()}`;
  const { output } = await applyTo({ 'a/Box.java': save(source) }, { mappings: rowMapping('In → out.') });
  const expected = source.replace('\tvoid put(int a', '\t/**\n\t * In → out.\n\t */\n\tvoid put(int row');
  expect(readFileSync(join(output, 'a/Box.java'))).toEqual(save(expected));
});

test('a syntax error inside a method spares the rest of the file', async () => {
  const source = BOX.replace('int size;', '\n    a = = 1;\n  }\n  void get(int a) {');
  const mappings = parchment({ 'a/Box': [method('put(I)V', { 1: 'row' }), method('get(I)V', { 1: 'row' })] });
  const { text, places } = await applyTo(source, { mappings });
  expect({ text, places }).toEqual({ text: source.replace('get(int a', 'get(int row'), places: ['4 syntax-error'] });
});

test.each([
  ['a missing brace', BOX.slice(0, -2)],
  ['a broken header', BOX.replace('Box {', 'Box extends {')],
  ['an open comment', BOX.replace('int size;', '/* int size;')],
  ['an open string', BOX.replace('int size;', 'String s = "a; }\n void f() {')],
])('a file with %s is not renamed in, and has a located warning', async (_, source) => {
  const { text, diagnostics } = await applyTo(source, { mappings: rowMapping() });
  expect(text).toBe(source);
  expect(diagnostics[0]).toMatchObject({ severity: 'warning', code: 'syntax-error', line: expect.any(Number) });
});

test('long chains are edited, and code that is nested too deeply is copied', async () => {
  const chain = await applyTo(BOX.replace('int size;', `use(${Array(20_000).fill('a').join(' + ')});`), {
    mappings: rowMapping(),
  });
  expect(chain.text.match(/row/g).length).toBe(20_001);
  const source = BOX.replace('int size;', `use(${'('.repeat(50_000)}a${')'.repeat(50_000)});`);
  const { text, diagnostics } = await applyTo(source, { mappings: rowMapping() });
  expect(text).toBe(source);
  expect(diagnostics.map(({ code }) => code)).toEqual(['too-deep']);
});

test('any source gives a result, never an exception', async () => {
  const tokens = java`
    package a ; import static b . * ; /** @param a x */ class Box < T extends U , U extends T > extends Box . Lid { class Lid extends Box { } int x , y ; Box ( ) { } enum E { A { } } record R ( int ... z ) { R { } }
    void put ( int a ) { new Lid ( a ) { int f ( T b ) { if ( ! ( b instanceof R ( int c ) ) ) return a ; switch ( a ) { case 1 -> g ( d -> a ) ; } } } ; } }
  `.split(' ');
  const edit = fc.tuple(
    fc.nat(tokens.length),
    fc.nat(2),
    fc.oneof(fc.constant(''), fc.constantFrom(...tokens), fc.fullUnicodeString()),
  );
  const sources = fc.sample(fc.array(edit, { maxLength: 3 }), { numRuns: 600 }).map((edits, index) => {
    const text = edits.reduce((all, change) => all.toSpliced(...change), tokens).join(' ');
    return [`${index}/Box.java`, text];
  });
  const { ok, summary } = await runApply({
    sources: folderWith(Object.fromEntries(sources)),
    output: folderWith(),
    mappings: rowMapping('Stores.'),
    accessTransformers: [
      fileWith(
        'at.cfg',
        ['Box', 'Box$Lid', 'Box$R', 'Box$E', 'Box$1']
          .flatMap((name) => ['', '*', '*()'].map((member) => `public-f a.${name} ${member}`))
          .join('\n'),
      ),
    ],
    interfaceInjections: [fileWith('inject.json', { 'a/Box': 'b/Hinged', 'a/Box$R': 'b/Hinged' })],
  });
  expect(ok).toBe(true);
  expect(summary.changed).toBeGreaterThan(150);
  expect(summary.warnings).toBeGreaterThan(150);
});

test("a user's transformer edits along with docgen, and its faults are errors", async () => {
  const apply = async (transform) => {
    const output = join(folderWith(), 'Out.java');
    const result = await runApply({
      sources: fileWith('Box.java', BOX),
      output,
      mappings: rowMapping(),
      transformers: [{ name: 'mine', transform }],
    });
    return {
      text: existsSync(output) ? readFileSync(output, 'utf8') : undefined,
      messages: result.diagnostics.map(({ message }) => message),
    };
  };
  const marked = await apply((file) => {
    for (const { name, node } of file.classes) {
      file.replace(node.start, node.start, `@Seen("${name}") `);
      file.warn('Marked.', node);
    }
  });
  expect(marked).toEqual({ text: RENAMED.replace('class', '@Seen("a.Box") class'), messages: ['Marked.'] });
  expect(await apply((file) => file.replace(0, file.text.length, ''))).toEqual({
    text: undefined,
    messages: [expect.stringContaining('overlap')],
  });
  expect(await apply((file) => file.replace(-1, 0, ''))).toEqual({
    text: undefined,
    messages: [expect.stringContaining('"mine" failed')],
  });
});
