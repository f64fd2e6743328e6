import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { convert } from '../../src/index.js';
import { fileWith, jarWith } from '../support/jars.js';
import { mapping } from '../support/parchment.js';
import { buildFiles, checkFiles, checkInputs, docgen, docs, filesIn, folderWith } from '../support/project.js';

const CLASS = JSON.stringify(docs());
const skipped = ({ diagnostics }) =>
  diagnostics.filter(({ code }) => code === 'skipped-file').map(({ file }) => basename(file));
const json = (args, cwd) => JSON.parse(docgen([...args, '--format', 'json'], cwd).stdout);

describe('a file that nearly is an input', () => {
  test.each([
    ['a/Lid.json5', CLASS, 'Name it Lid.json.'],
    ['a/Lid.jsno', CLASS, 'Name it Lid.json.'],
    ['a/Lid.txt', CLASS, 'Name it Lid.json.'],
    ['a/Lid.mapping.txt', 'CLASS a/Lid\n', 'Name it Lid.mapping.'],
    ['a/Lid.maping', 'CLASS a/Lid\n', 'Name it Lid.mapping.'],
    ['mod.accesswidener.txt', 'accessWidener v2 named\n', 'Name it mod.accesswidener.'],
    ['names', 'tiny\t2\t0\ta\tb\n', 'Give it the usual ending'],
    ['names.jobf', 'c a = B\n', 'Tiny v2'],
    ['a/package_info.md', 'Text.', 'Name it package-info.md.'],
    ['a/overview.html', 'Text.', 'at the top of the input folder'],
  ])('is named: %s', async (path, text, hint) => {
    const { faults } = await checkFiles({ 'a/Box.json': CLASS, [path]: text });
    expect(faults.map(({ file, code }) => `${basename(file)} ${code}`)).toEqual([`${basename(path)} skipped-file`]);
    expect(faults[0].hint).toContain(hint);
  });

  test('is no backup, and nothing that a repository usually holds', async () => {
    const others = {
      'README.md': '# Docs',
      LICENSE: 'Free to use.',
      'notes.txt': 'to do\n  more docs\n',
      'a/Box.json.bak': CLASS,
      'build.js': '{}',
    };
    expect(skipped(await checkFiles({ 'a/Box.json': CLASS, ...others }))).toEqual([]);
  });

  test('may be an archive', async () => {
    const { diagnostics } = await checkInputs([jarWith({ 'a/Box.json': CLASS }, 'docs.zip')]);
    expect(diagnostics.map(({ code, hint }) => `${code} ${hint}`)).toEqual([
      expect.stringMatching(/^no-input .*Unpack/),
    ]);
  });
});

describe('the config', () => {
  const project = () =>
    folderWith({
      'site.config.json': { inputs: ['api'], title: 'Crates' },
      'api/q/r/Crate.json': CLASS,
      'other/z/Tray.json': CLASS,
    });
  const stubsIn = (root) => filesIn(join(root, 'build/stubs'));

  test.each(['site.config.ts.txt', 'docgen.config.js', 'site.confg.ts', 'site.config.cjs'])(
    'is not %s, which is named',
    (name) => {
      expect(skipped(json(['check'], folderWith({ 'docs/a/Box.json': CLASS, [name]: '' })))).toEqual([name]);
    },
  );

  test('is the first of two, and the other is named', () => {
    const root = folderWith({
      'docs/a/Box.json': CLASS,
      'site.config.mjs': 'export default {};',
      'site.config.json': '{}',
    });
    expect(skipped(json(['check'], root))).toEqual(['site.config.json']);
  });

  test.each([
    ['api/q', []],
    ['api/q/r', ['Crate.json']],
    ['.', ['api/q']],
    ['.', ['api/q/r/Crate.json']],
  ])('is found from %s, and gives %j its package', (folder, inputs) => {
    const root = project();
    expect(docgen(['build', '--no-search', '--no-jars', ...inputs], join(root, folder)).status).toBe(0);
    expect(stubsIn(root)).toEqual(['q/r/Crate.java']);
  });

  test('of a project has no say over inputs from outside it', () => {
    const root = project();
    docgen(['build', '--no-search', '--no-jars', '.'], join(root, 'other'));
    expect(existsSync(join(root, 'build'))).toBe(false);
    expect(stubsIn(join(root, 'other'))).toEqual(['z/Tray.java']);
  });

  test('may be missing, and then a lone file is said to have no package', () => {
    expect(
      json(['check', 'q/Crate.json'], folderWith({ 'q/Crate.json': CLASS })).diagnostics.map(({ code }) => code),
    ).toEqual(['assumed-package']);
  });

  test.each([
    String.raw`output: 'out\new'`,
    String.raw`inputs: ['api\docs']`,
    String.raw`theme: { css: ['my\style.css'] }`,
  ])('refuses the lone backslash of %s', (entry) => {
    const { status, stderr } = docgen(['check'], folderWith({ 'site.config.js': `export default { ${entry} };` }));
    expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringContaining('A lone backslash') });
  });
});

test('a key of a Parchment export that nearly is a known one is a warning, and any other is named once', async () => {
  const methods = [
    { name: 'm', descriptor: '(I)V', params: [], side: 1 },
    { name: 'n', descriptor: '()V', javadocs: ['Lost.'], side: 2 },
  ];
  const { diagnostics } = await checkFiles({
    'parchment.json': { version: '1.1.0', classes: [{ name: 'a/Box', methods }] },
  });
  expect(diagnostics.map(({ severity, hint }) => `${severity} ${hint.slice(0, 26)}`)).toEqual([
    'warning Did you mean "parameters"?',
    'info Its keys are name, descrip',
    'warning Did you mean "javadoc"?',
  ]);
});

test('a filter that matches nothing is a warning', async () => {
  const { faults } = await checkFiles(
    { 'org/crates/Box.json': CLASS },
    { include: ['org', 'org.crats'], exclude: ['org.crates.Box'] },
  );
  expect(faults.map(({ code, hint }) => `${code} ${hint}`)).toEqual([
    'unmatched-filter Did you mean "org.crates"?',
    'unmatched-filter It is a class, and filters take packages.',
  ]);
});

test('inputs without a class are a warning', async () => {
  expect((await checkFiles({ 'overview.md': 'Soon.' })).codes).toEqual(['no-classes']);
});

test('a class that gets no stub is named with the cause, unless no stubs are wanted', async () => {
  const files = {
    'a.mapping': mapping('CLASS q/import/Crate', '  CLASS Lid', 'CLASS q/Tray', '  CLASS Tray', 'CLASS q/var'),
  };
  const { faults, summary } = await buildFiles(files);
  expect(faults.map(({ line, message }) => `${line} ${message.split('because ')[1]}`)).toEqual([
    '1 "import" is a reserved word in Java.',
    '4 it has the name of a class around it.',
    '5 Java allows no class named "var".',
  ]);
  expect(summary.stubs).toBe(1);
  expect((await checkFiles(files, { stubs: false })).faults).toEqual([]);
});

test("a name of one of Windows' devices is a warning for a page, and is changed for a file of mappings", async () => {
  const text = mapping('CLASS a q/Prn', 'CLASS b com1/Tray');
  expect((await checkFiles({ 'a.mapping': text })).codes).toEqual(['path-clash', 'path-clash']);
  const out = folderWith();
  await convert({ inputs: [fileWith('a.mapping', text)], to: 'enigma', out });
  expect(filesIn(out)).toEqual(['.docgen-mappings', 'com1_/Tray.mapping', 'q/Prn_.mapping']);
});

test('a line of the simple format that may be meant otherwise is a warning', async () => {
  const lines = [
    'class q/Crate',
    'Visible only in its',
    'package itself',
    'class q/Tray',
    'feild depth I',
    'shut (J)V',
    'A field of view (I)s wide.',
  ];
  expect((await checkFiles({ 'a.txt': lines.join('\n') })).places).toEqual(
    [3, 5, 6].map((line) => `a.txt:${line} ambiguous-line`),
  );
});
