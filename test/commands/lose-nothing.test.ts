import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { Reporter } from '../../src/diagnostics/reporter.js';
import { apply, convert } from '../../src/index.js';
import { ZipArchive } from '../../src/io/archives/zip-archive.js';
import { applyTo, java, parchment } from '../support/apply.js';
import { mainText } from '../support/html.js';
import { compile, fileWith } from '../support/jars.js';
import { testWith } from '../support/needs.js';
import { mapping } from '../support/parchment.js';
import {
  buildInputs,
  CLI,
  checkFiles,
  docgen,
  docs,
  filesIn,
  folderWith,
  snapshotOf,
  textOf,
} from '../support/project.js';
import { run } from '../support/tools.js';

const bytes = (text) => Buffer.from(text, 'latin1');

describe('an encoding that is a guess', () => {
  test.each([
    ['Cyrillic', '\xff\xf9\xe8\xea'],
    ['Chinese', '\xcf\xe4\xd7\xd3'],
    ['UTF-8 with a stray byte', '\xc3\xa4\xc3\xb6 \xe9'],
  ])('keeps fmt from writing %s, though not its neighbour', (_, text) => {
    const root = folderWith({
      'a/Crate.json': bytes(`{"class":{"comment":"${text}","type":"class"}}`),
      'a/Tray.json': '{"class":{"type":"class"}}',
    });
    const before = snapshotOf(root)['a/Crate.json'];
    const { stdout, stderr } = docgen(['fmt', '.'], root);
    expect(stdout).toContain('Rewrote 1 of 2 files');
    expect(stderr).toContain('[file-kept]');
    expect(snapshotOf(root)['a/Crate.json']).toBe(before);
    expect(docgen(['fmt', '--check', '.'], root).status).toBe(1);
  });

  test('keeps convert and apply from copying garbled text, though not Western text', async () => {
    const named = (text) => fileWith('a.mapping', bytes(`CLASS a/Box\n\tCOMMENT ${text}\n`));
    const options = { to: 'tiny2', out: join(folderWith(), 'out.tiny') };
    expect((await convert({ ...options, inputs: [named('Gr\xf6\xdfe')] })).ok).toBe(true);
    expect((await convert({ ...options, inputs: [named('\xff\xf9\xe8\xea')] })).ok).toBe(false);
    const sources = folderWith({ 'a/Box.java': 'package a; class Box {}' });
    expect(
      (await apply({ sources, output: folderWith(), docs: { inputs: [named('\xff\xf9\xe8\xea')] } })).isWritten,
    ).toBe(false);
  });

  test("keeps a source's bytes, and gets new text in ASCII alone", async () => {
    const source = bytes('package a;\n/** \xaa\xae\xe0\xae\xa1\xaa\xa0\n */\nclass Box { void put(int a) {} }\n');
    const entry = {
      javadoc: ['Größe.'],
      methods: [{ name: 'put', descriptor: '(I)V', parameters: [{ index: 1, name: 'höhe' }] }],
    };
    const { output } = await applyTo({ 'a/Box.java': source }, { mappings: parchment({ 'a/Box': entry }) });
    const text = snapshotOf(output)['a/Box.java'];
    expect(text).toContain(' * \xaa\xae\xe0\xae\xa1\xaa\xa0\n * <p>\n * Gr\\u00f6\\u00dfe.');
    expect(text).toContain('int h\\u00f6he');
  });
});

describe('the entries of an archive', () => {
  const stored = Buffer.from(
    zipSync({
      'a/Box.java': bytes('package a; class Box {}'),
      'r/Xl.txt': bytes('1'),
      'r/Yl.txt': bytes('2'),
      'r/Zl.txt': bytes('3'),
    }),
  );
  const legacy = bytes(stored.toString('latin1').replaceAll('r/Xl', 'r/\x94l').replaceAll('r/Yl', 'r/\x81l'));
  const applied = async (archive, name) => {
    const output = join(folderWith(), name);
    const result = await apply({
      sources: fileWith('in.zip', archive),
      output,
      mappings: parchment({ 'a/Box': { javadoc: ['Holds.'] } }),
    });
    expect(result.diagnostics).toEqual([]);
    expect(result.summary.comments).toBe(1);
    return output;
  };
  const entriesIn = (path) => ZipArchive.open(path, readFileSync(path), new Reporter()).entries;

  test('keep the bytes of a name in a code page', async () => {
    const names = entriesIn(await applied(legacy, 'out.zip')).map(
      ({ rawName, name }) => rawName?.toString('latin1') ?? name,
    );
    expect(names).toEqual(['a/Box.java', 'r/\x94l.txt', 'r/\x81l.txt', 'r/Zl.txt']);
  });

  test('are unpacked under the names that the format gives those bytes', async () => {
    expect(filesIn(await applied(legacy, 'out/'))).toEqual(['a/Box.java', 'r/Zl.txt', 'r/öl.txt', 'r/ül.txt']);
  });

  test('are both copied where two have one name', async () => {
    const twice = bytes(stored.toString('latin1').replaceAll('r/Yl', 'r/Xl'));
    expect(entriesIn(await applied(twice, 'out.zip')).filter(({ name }) => name === 'r/Xl.txt')).toHaveLength(2);
  });
});

describe('a conversion', () => {
  async function converted(name, text, to, options = {}) {
    const out = join(folderWith(), `out.${to === 'enigma' ? 'mapping' : to}`);
    const { diagnostics } = await convert({ inputs: [fileWith(name, text)], to, out, ...options });
    const lost = diagnostics.filter(({ code }) => code === 'dropped').map(({ message }) => message);
    return { text: readFileSync(out, 'utf8'), lost };
  }

  test('from Enigma through Tiny v2 gives the same bytes, also where names are left out', async () => {
    const text = mapping(
      'CLASS q/Start',
      '  COMMENT a\\\\b',
      '  METHOD a go ()V',
      '  METHOD b (I)V',
      '    ARG 1 n',
      '  CLASS c',
      '  CLASS d Lid',
      'CLASS e e',
    );
    const tiny = await converted('in.mapping', text, 'tiny2');
    expect(await converted('in.tiny', tiny.text, 'enigma')).toEqual({ text, lost: [] });
  });

  test("keeps Enigma's access marks, or counts them", async () => {
    const text = mapping('CLASS a q/Crate ACC:PUBLIC', '  METHOD b shut ()V ACC:PROTECTED');
    expect(await converted('in.mapping', text, 'enigma')).toEqual({ text, lost: [] });
    expect((await converted('in.mapping', text, 'tiny2')).lost).toEqual(['The tiny2 format drops 2 ACC: marks.']);
  });

  test("carries Intermediary's counters between the versions of Tiny, or counts them", async () => {
    const text =
      'v1\tofficial\tintermediary\nCLASS\tz\tq/class_8\n# INTERMEDIARY-COUNTER class 9\n# INTERMEDIARY-COUNTER field 4\n';
    const second = await converted('in.tiny', text, 'tiny2');
    expect(second.text).toContain('\tnext-intermediary-field\t4\n');
    expect(await converted('in.tiny', second.text, 'tiny1')).toEqual({ text, lost: [] });
    expect((await converted('in.tiny', text, 'srg')).lost).toEqual(['The srg format drops 2 file properties.']);
  });

  test('keeps every digit of a long', async () => {
    const values = ['-9223372036854775808', '4611686018427387905'].map(
      (value) => `{"value":${value},"reference":"q.C.K"}`,
    );
    const field = `{"name":"f","descriptor":"J","javadoc":["\\"value\\": \\"1\\""],"constant":{"type":"CONSTANT","values":[${values}]}}`;
    const { text } = await converted(
      'in.json',
      `{"version":"1.1.0","classes":[{"name":"q/C","fields":[${field}]}]}`,
      'parchment',
    );
    expect(text.match(/(?<="value": )-?\d+/g)).toEqual(['-9223372036854775808', '4611686018427387905']);
    expect(JSON.parse(text).classes[0].fields[0].javadoc).toEqual(['"value": "1"']);
  });

  test('counts the remarks and line numbers that no format is given', async () => {
    const { lost } = await converted('in.txt', '# Terms.\nq.Crate -> a:\n    3:5:void shut() -> a\n', 'tiny2');
    expect(lost).toEqual(['No conversion keeps 1 remark and 1 range of line numbers of this file.']);
    expect((await converted('in.srg', '# One.\n# Two.\nCL: a q/Crate\n', 'srg')).lost).toEqual([
      'No conversion keeps 2 remarks of this file.',
    ]);
  });

  test.each([
    [undefined, 'a\\\\b', 'a\\b'],
    [undefined, 'a\\\\b\\new', 'a\\\\b\\new'],
    ['enigma', 'a\\\\b\\tc', 'a\\b\tc'],
    ['parchment-dir', 'a\\\\b', 'a\\\\b'],
  ])('with --from %s reads the comment %s of one-column Enigma', async (from, written, meant) => {
    const { text } = await converted('in.mapping', `CLASS q/Crate\n\tCOMMENT ${written}\n`, 'parchment', { from });
    expect(JSON.parse(text).classes[0].javadoc).toEqual([meant]);
    const back = await converted('in.json', text, 'enigma');
    expect((await converted('in.mapping', back.text, 'parchment')).text).toBe(text);
  });
});

describe('a repeated entry', () => {
  test.each([
    ['a.mapping', mapping('CLASS q/C', '  FIELD f I', '    COMMENT One.', '  FIELD f I', '    COMMENT Two.'), 4],
    ['a.mapping', mapping('CLASS q/C', '  METHOD m (I)V', '    ARG 1 one', '    ARG 1 two'), 4],
    ['a.tiny', 'tiny\t2\t0\ta\tb\nc\tx\tq/C\nc\tx\tq/D\n', 3],
    ['a.srg', 'CL: x q/C\nMD: x/a ()V q/C/go ()V\nMD: x/a ()V q/C/stop ()V\n', 3],
    ['a.txt', 'class q/C\n  One.\nclass q/C\n  Two.\n', 3],
  ])('of %s that says something else is a warning', async (name, text, line) => {
    expect((await checkFiles({ [name]: text })).places).toEqual([`${name}:${line} dropped`]);
  });

  test('that agrees with the first fills its gaps', async () => {
    const text = mapping('CLASS q/C', '  METHOD m (I)V', '    ARG 1 n', '    ARG 1 n', '      COMMENT How many.');
    const { faults, member } = await checkFiles({ 'a.mapping': text });
    expect(faults).toEqual([]);
    expect(textOf(member('q.C', 'm(int)').parameters[0].description)).toBe('How many.');
  });
});

describe("the text of a record's component", () => {
  const source = java`
    package a;
    public record Box(int wide, int high, int deep, int mass) {}
  `;
  const texts = fileWith.bind(
    null,
    'Box.mapping',
    mapping(
      'CLASS a/Box',
      '  COMMENT A box.',
      '  COMMENT @param mass in grams',
      '  FIELD wide I',
      '    COMMENT across',
      '    COMMENT @since 3',
      '  METHOD high ()I',
      '    COMMENT {@return upwards}',
      '  METHOD <init> (IIII)V',
      '    ARG 3 deep',
      '      COMMENT backwards',
    ),
  );
  const tags = ['wide across', 'high upwards', 'deep backwards', 'mass in grams'].map((text) => `@param ${text}`);

  test('reaches the source, wherever the mappings have it', async () => {
    const { text } = await applyTo(source, { mappings: texts() });
    expect(text.match(/@param .*/g).sort()).toEqual(tags.toSorted());
  });

  testWith('jdk')("reaches the stub and the accessor's hover", async () => {
    const { read, page, member } = await buildInputs([compile({ 'a/Box.java': source }), texts()]);
    expect(
      read('stubs/a/Box.java')
        .split('public record')[0]
        .match(/@param .*/g),
    ).toEqual(tags);
    expect(['wide()', 'deep()', 'mass()'].map((key) => textOf(member('a.Box', key).docs.description))).toEqual([
      'across',
      'backwards',
      'in grams',
    ]);
    expect(mainText(page('a/Box.html'))).toContain('public int wide() across Since 3');
  });
});

describe('the swap of the output', () => {
  const classes = (count, comment) =>
    Object.fromEntries(Array.from({ length: count }, (_, n) => [`docs/a/C${n}.json`, docs({ comment })]));
  const BUILD = ['build', '--no-search'];

  /** Runs a build in which `fs.renameSync` goes through `hook(rename, from, to)`. */
  function buildWithHook(root, hook) {
    const preload = `import fs from 'node:fs'; import { syncBuiltinESMExports } from 'node:module';
      const rename = fs.renameSync; let calls = 0; fs.renameSync = (from, to) => { ${hook}; rename(from, to); }; syncBuiltinESMExports();`;
    return run(
      process.execPath,
      ['--import', pathToFileURL(fileWith('hook.mjs', preload)).href, CLI, ...BUILD, '--title', 'Second'],
      { cwd: root },
    );
  }

  function builtOnce() {
    const root = folderWith(classes(1));
    expect(docgen(BUILD, root).status).toBe(0);
    return { root, entries: readdirSync(join(root, 'build')) };
  }

  test('is finished when Ctrl+C comes in the middle of it', () => {
    const { root, entries } = builtOnce();
    const { status } = buildWithHook(root, "if (/old.site$/.test(to)) process.kill(process.pid, 'SIGINT')");
    expect(status).toBe(null);
    expect(readdirSync(join(root, 'build'))).toEqual(entries);
    expect(readFileSync(join(root, 'build/site/index.html'), 'utf8')).toContain('Second');
  });

  test('is tried again while another program holds a folder', () => {
    const { root, entries } = builtOnce();
    const { status } = buildWithHook(
      root,
      "if (/old.site$/.test(to) && calls++ < 3) throw Object.assign(new Error(), { code: 'EPERM', syscall: 'rename' })",
    );
    expect(status).toBe(0);
    expect(readdirSync(join(root, 'build'))).toEqual(entries);
  });

  test.each(['SIGINT', 'SIGTERM'])('never starts after %s, and leaves no work folder', async (signal) => {
    const root = folderWith(classes(1500, 'A class.'));
    const build = spawn(process.execPath, [CLI, ...BUILD], { cwd: root });
    while (!existsSync(join(root, 'build')) && build.exitCode === null) await setTimeout(2);
    build.kill(signal);
    expect(await once(build, 'exit')).toEqual([null, signal]);
    expect(readdirSync(root)).toEqual(['docs']);
  });

  test("leaves a user's file theirs, though a build would have written the same", () => {
    const root = folderWith({
      ...classes(1),
      'build/site/CNAME': 'api.example.net\n',
      'domain.json': { cname: 'api.example.net' },
    });
    expect(docgen([...BUILD, '--config', 'domain.json'], root).status).toBe(0);
    expect(docgen(BUILD, root).status).toBe(0);
    expect(readFileSync(join(root, 'build/site/CNAME'), 'utf8')).toBe('api.example.net\n');
  });
});
