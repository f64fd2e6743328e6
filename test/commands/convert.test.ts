import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import {
  convert,
  readMappings,
  recoverFieldDescriptors,
  removeRedundancy,
  reorderNamespaces,
  writeMappings,
} from '../../src/commands/mappings-library.js';
import { sourceList } from '../support/java.js';
import { outline, readPath } from '../support/mappings.js';
import { testWith } from '../support/needs.js';
import { docgen, docs, filesIn, folderWith, once, snapshotOf } from '../support/project.js';
import { corpus, run } from '../support/tools.js';

const TINY =
  'tiny\t2\t0\tofficial\tnamed\nc\ta\tp/Box\n\tc\tA box.\n\tf\tLa;\tb\tnext\n\tm\t(J)La;\tc\tput\n\t\tp\t1\t\tid\n';

function converted(files, args) {
  const root = folderWith(files);
  const result = docgen(['convert', ...args.split(' ')], root);
  return { ...result, root, read: (path) => readFileSync(join(root, path), 'utf8') };
}

const messagesOf = ({ diagnostics }) => diagnostics.map(({ message }) => message);

describe('the command', () => {
  test('says what it drops, and with --strict writes nothing', () => {
    const { status, stderr, read } = converted({ 'in.tiny': TINY }, 'in.tiny --to srg --out out/a.srg');
    expect(status).toBe(0);
    expect(read('out/a.srg')).toBe('CL: a p/Box\nFD: a/b p/Box/next\nMD: a/c (J)La; p/Box/put (J)Lp/Box;\n');
    expect(stderr.match(/(?<=drops ).*(?=\. )/g)).toEqual(['1 comment', '1 field descriptor', '1 parameter']);

    const strict = converted({ 'in.tiny': TINY, 'a.srg': 'old' }, 'in.tiny --to srg --out a.srg --strict');
    expect(strict.status).toBe(1);
    expect(snapshotOf(strict.root)).toEqual({ 'a.srg': 'old', 'in.tiny': TINY });
  });

  test('renames, joins and reorders', () => {
    const files = { 'a.csrg': 'a C_1\na c (J)La; m_1\n', 'mojang.txt': 'p.Box -> a:\n    p.Box put(long) -> c\n' };
    for (const rename of ['source=official,target=srg', 'official,srg --rename named,official']) {
      const { read } = converted(
        files,
        `a.csrg mojang.txt --rename ${rename} --reorder named,srg --to tsrg2 --out o.tsrg`,
      );
      expect(read('o.tsrg')).toBe('tsrg2 named srg\np/Box C_1\n\tput (J)Lp/Box; m_1\n');
    }
  });

  test.each([
    ['in.tiny --to srg --out o --filter nmaed', 1, /in\.tiny: error: There is no namespace "nmaed"/],
    ['in.tiny --to srg --out o --rename x=y', 1, /no namespace "x"/],
    ['in.tiny a.csrg --to srg --out o', 1, /a\.csrg: error: These mappings share no namespace/],
    ['notes.txt --to srg --out o', 1, /notes\.txt: error: The format of this file is not recognised/],
    ['notes.txt --from tiny2 --to srg --out o', 1, /notes\.txt:1:1: error/],
    ['in.tiny --to srg --out notes.txt/o', 1, /Cannot write this/],
    ['in.tiny --to parchment-dir --out notes.txt', 1, /Cannot write this/],
    ['in.tiny --to srg --out o --jar notes.txt', 1, /notes\.txt: error/],
    ['in.tiny --to srg --out ./in.tiny', 2, /is an input/],
    ['in.tiny --to srg --out o --remove-redundant', 2, /needs class files/],
    ['empty.tsrg --to srg --out o --strict', 1, /These mappings are empty/],
    ['in.tiny --to jam --out o', 2, /Allowed choices/],
  ])('refuses %s', (args, status, message) => {
    const files = { 'a.csrg': 'a B\n', 'empty.tsrg': '', 'in.tiny': TINY, 'notes.txt': 'Some notes.\n' };
    const result = converted(files, args);
    expect(result).toMatchObject({ status, stderr: expect.stringMatching(message) });
    expect(snapshotOf(result.root)).toEqual(files);
  });
});

describe('folders', () => {
  const toFolder = (root, to) => convert({ inputs: [join(root, 'in.tiny')], to, out: join(root, 'deep/out') });

  test.each(['../../x', '/x', 'a/../../x'])('a class named %s is refused', async (name) => {
    const root = folderWith({ 'in.tiny': `tiny\t2\t0\ta\tb\nc\ta\t${name}\n` });
    expect((await toFolder(root, 'enigma')).diagnostics).toMatchObject([{ code: 'invalid-name', line: 2 }]);
    expect(filesIn(root)).toEqual(['in.tiny']);
  });

  test('names that a file system would confuse get files of their own', async () => {
    const root = folderWith({ 'in.tiny': 'tiny\t2\t0\ta\tb\nc\tx\ta\nc\ty\tA\nc\tz\t\\b\n' });
    await toFolder(root, 'enigma');
    expect(filesIn(join(root, 'deep/out'))).toEqual(['.docgen-mappings', 'A.2.mapping', '_b.mapping', 'a.mapping']);
  });

  test("someone's own file is not overwritten", async () => {
    const files = { 'deep/out/p/Box.mapping': 'CLASS p/Box\n\tCOMMENT Mine.\n', 'in.tiny': TINY };
    const root = folderWith(files);
    expect((await toFolder(root, 'parchment-dir')).ok).toBe(false);
    expect(snapshotOf(root)).toEqual(files);
  });
});

test('the library reads, reorders and writes, also a Parchment zip in the readable namespace', async () => {
  const root = folderWith({ 'in.tiny': TINY });
  const { mappings } = await readMappings(join(root, 'in.tiny'));
  const written = await writeMappings(
    reorderNamespaces(mappings, ['named', 'official']),
    'parchment',
    join(root, 'p.zip'),
  );
  expect(messagesOf(written)).toEqual(['The parchment format drops the namespace "official".']);
  expect(readFileSync(join(root, 'p.zip'), 'latin1')).toMatch(/^PK/);
  expect(outline((await readMappings(join(root, 'p.zip'))).mappings)).toEqual([
    'class p/Box // A box.',
    'field next Lp/Box;',
    'method put (J)Lp/Box;',
    'param id 1',
  ]);
});

test('a name that a format would misread is dropped and counted', async () => {
  const root = folderWith({ 'in.tiny': 'tiny\t2\t0\tsource\ttarget\nc\ta\tB\n\tm\t()V\ta\tit works\n' });
  const result = await convert({ inputs: [join(root, 'in.tiny')], to: 'tsrg', out: join(root, 'o.tsrg') });
  expect(messagesOf(result)).toEqual(['The tsrg format drops 1 element whose name cannot be written in it.']);
  expect(readFileSync(join(root, 'o.tsrg'), 'utf8')).toBe('a B\n');
});

test('javadoc that reads like a definition stays javadoc in the simple format', async () => {
  const root = folderWith({ 'B.mapping': 'CLASS B\n\tCOMMENT class Foo\n' });
  await convert({ inputs: [join(root, 'B.mapping')], to: 'simple', out: join(root, 'o.txt') });
  expect(outline(readPath(join(root, 'o.txt')).mappings)).toEqual(['class B // &#99;lass Foo']);
});

test('JSON docs become Parchment, with the descriptors and slots of compiled code', async () => {
  const params = [
    { type: 'long', name: 'id' },
    { type: 'T[]', name: 'items', comment: 'What *goes* in.' },
  ];
  const root = folderWith({
    'p/package-info.json': { comment: 'Boxes.' },
    'p/Box.json': docs(
      {
        generics: { T: { extends: ['Number'], comment: 'The content.' } },
        comment: 'See @(#put) and `a */ b`.',
        since: '1.2',
      },
      {
        fields: { size: { type: 'int', comment: 'How many.' }, bare: { type: 'int' } },
        methods: {
          put: {
            params,
            return: { type: '{this}', comment: 'Itself.' },
            throws: [{ type: 'java.io.IOException', comment: 'If full.' }],
          },
          of: { mods: ['static'], params: params.slice(0, 1), deprecated: true, see: 'string' },
          odd: { params: [{ type: 'nonsense', name: 'x' }] },
        },
      },
    ),
    'p/Box$Lid.json': docs({}, { constructors: [{ params: params.slice(0, 1) }] }),
    'p/Kind.json': docs(
      { type: 'enum' },
      { enumerations: [{ name: 'A', comment: 'First.' }], constructors: [{ params: params.slice(0, 1) }] },
    ),
  });
  const out = join(folderWith(), 'parchment.json');
  const result = await convert({ inputs: [root], to: 'parchment', out });
  expect(messagesOf(result)).toContain('Mappings cannot hold 1 member with a type that names no class.');
  expect(outline(readPath(out).mappings)).toEqual([
    'package p // Boxes.',
    'class p/Box // See {@link p.Box#put(long,java.lang.Number[])} and <code>a *&#47; b</code>.\n\n@param <T> The content.\n@since 1.2',
    'field size I // How many.',
    'method put (J[Ljava/lang/Number;)Lp/Box; // @return Itself.\n@throws java.io.IOException If full.',
    'param id 1',
    'param items 3 // What <em>goes</em> in.',
    'method of (J)V // @see java.lang.String\n@deprecated',
    'param id 0',
    'class p/Box$Lid',
    'method <init> (Lp/Box;J)V',
    'param id 2',
    'class p/Kind',
    'field A Lp/Kind; // First.',
    'method <init> (Ljava/lang/String;IJ)V',
    'param id 3',
  ]);
});

describe('with class files', () => {
  const classes = once(() => {
    const sources = folderWith({
      'a.java': 'public class a { a[] f; int same; public void m(a x) {} public void n() {} static void s() {} }',
      'b.java': 'public class b extends a { public void m(a x) {} public void n() {} static void s() {} }',
      'c.java': 'public class c { public int hashCode() { return 0; } }',
    });
    const out = folderWith();
    expect(run('javac', ['-d', out, sourceList(sources)]).output).toBe('');
    return out;
  });
  const read = async (text) => (await readMappings(join(folderWith({ 'm.tsrg': text }), 'm.tsrg'))).mappings;

  testWith('jdk')('field descriptors are recovered, whichever namespace the classes are in', async () => {
    for (const [text, field] of [
      ['a Box\n\tf all\n', 'field f all [La;'],
      ['Box a\n\tall f\n', 'field all f [LBox;'],
    ]) {
      const { mappings } = await recoverFieldDescriptors(await read(text), [classes()]);
      expect(outline(mappings)[1]).toBe(field);
    }
    const { diagnostics } = await recoverFieldDescriptors(await read('x Y\n'), [classes()]);
    expect(diagnostics).toMatchObject([
      { severity: 'error', message: expect.stringContaining('No class of the mappings') },
    ]);
  });

  testWith('jdk')('only what changes nothing is redundant', async () => {
    const given = await read(
      'a Box\n\tsame same\n\tm (La;)V put\n\ts ()V make\nb Crate\n\tm (La;)V put\n\tn ()V open\n\ts ()V make\n\tgone ()V lost\nc c\n\thashCode ()I hashCode\n',
    );
    expect(outline((await removeRedundancy(given, [classes()])).mappings)).toEqual([
      'class a Box',
      'method m put (La;)V',
      'method s make ()V',
      'class b Crate',
      'method n open ()V',
      'method s make ()V',
    ]);
  });
});

describe('real files', () => {
  testWith('corpus')("mapping-io's Tiny file converts to the very bytes of its other files", async () => {
    const files = {
      tiny1: 'tiny.tiny',
      tiny2: 'tinyV2.tiny',
      enigma: 'enigma.mappings',
      srg: 'srg.srg',
      xsrg: 'xsrg.xsrg',
      csrg: 'csrg.csrg',
      tsrg: 'tsrg.tsrg',
      tsrg2: 'tsrg2.tsrg',
      proguard: 'proguard.txt',
      recaf: 'recaf-simple.txt',
    };
    for (const [to, name] of Object.entries(files)) {
      const out = join(folderWith(), name);
      await convert({ inputs: [corpus('mapping-io/tinyV2.tiny')], to, out });
      expect(readFileSync(out, 'utf8')).toBe(readFileSync(corpus('mapping-io', name), 'utf8'));
    }
  });

  testWith('corpus')("Parchment's repository comes through its three forms unchanged", async () => {
    const root = folderWith();
    let input = corpus('parchment-1.20.4');
    for (const [to, name] of [
      ['parchment', 'p.zip'],
      ['simple', 'p.txt'],
      ['parchment-dir', 'data'],
    ]) {
      const out = join(root, name);
      expect((await convert({ inputs: [input], to, out })).diagnostics).toEqual([]);
      input = out;
    }
    expect(existsSync(join(input, 'net/minecraft/util/Mth.mapping'))).toBe(true);
    expect(outline(readPath(input).mappings).join('\n')).toBe(
      outline(readPath(corpus('parchment-1.20.4')).mappings).join('\n'),
    );
  });
});
