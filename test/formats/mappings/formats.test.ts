import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Reporter } from '../../../src/diagnostics/reporter.js';
import { FORMAT_NAMES } from '../../../src/formats/mappings/format-names.js';
import { detectFormat, FORMATS } from '../../../src/formats/mappings/table.js';
import { listFiles } from '../../../src/io/input-files.js';
import { outline, readPath, readText } from '../../support/mappings.js';
import { testWith } from '../../support/needs.js';
import { folderWith } from '../../support/project.js';

const TINY = 'tiny\t2\t0\tofficial\tnamed\nc\ta\tp/Box\n\tc\tA box.\\n  Big.\n\tm\t(J)La;\tb\tput\n\t\tp\t1\tx\tid\n';

function linesOf(format, text) {
  const { mappings, faults } = readText(format, text);
  expect(faults).toEqual([]);
  return outline(mappings);
}

test('the table, the flags and the config name the same formats', () => {
  const schema = JSON.parse(readFileSync('schemas/config.schema.json', 'utf8'));
  expect(FORMATS.map(({ name }) => name).sort()).toEqual([...FORMAT_NAMES].sort());
  expect(schema.properties.from.enum).toEqual(FORMAT_NAMES);
});

describe('detection', () => {
  test('content comes before the extension, and --from before both', () => {
    const root = folderWith({ 'a.srg': TINY, 'b.csrg': 'a Box\n', 'c.txt': 'a Box\n', 'p.json': { classes: [] } });
    const formatOf = (name, from) => readPath(join(root, name), from).format;
    expect(['a.srg', 'b.csrg', 'c.txt'].map((name) => formatOf(name))).toEqual(['tiny2', 'csrg', undefined]);
    expect(['a.srg', 'c.txt', 'p.json'].map((name) => formatOf(name, 'recaf'))).toEqual([
      'recaf',
      'recaf',
      'parchment',
    ]);
  });

  test('stray files of a folder are not taken for mappings', () => {
    const root = folderWith({
      'notes.txt': 'To do\n\twrite docs\n',
      'flow.txt': 'input -> output:\nthen we are done\n',
      'robots.txt': 'User-agent: *\nDisallow: /\n',
      'hosts.txt': 'example.com a b\nexample.org c\n',
      'version.txt': 'v1 is out\n',
      'empty.txt': '',
      'site.js.map': '{"version":3}',
      'mojang.txt': '# licence\np.Box -> a:\n    int size -> a\n',
    });
    const files = listFiles(root, new Reporter());
    for (const from of [undefined, 'proguard'])
      expect(files.filter((file) => detectFormat(file, from)).map(({ path }) => path)).toEqual(['mojang.txt']);
  });
});

describe('Tiny v2', () => {
  test.each([
    ['spaces for tabs', TINY.replaceAll('\t', '    ')],
    ['one space for a tab', TINY.replaceAll('\t', ' ')],
    ['an indent of spaces', TINY.replace(/^\t+/gm, (tabs) => '  '.repeat(tabs.length))],
    ['trailing blanks', TINY.replaceAll('\n', ' \t\n')],
    ['blank lines and CRLF', TINY.replaceAll('\n', '\r\n\r\n')],
  ])('reads the same with %s', (_, text) => {
    expect(linesOf('tiny2', text)).toEqual(['class a p/Box // A box.\n  Big.', 'method b put (J)La;', 'param x id 1']);
  });

  test('with spaces for tabs, a missing name is refused and the cause named', () => {
    const { diagnostics } = readText('tiny2', TINY.replace('\tx\t', '\t\t').replaceAll('\t', ' '));
    expect(diagnostics).toMatchObject([{ line: 5, hint: expect.stringContaining('spaces where Tiny has tabs') }]);
  });

  test('names are unescaped only on request', () => {
    const body = 'c\ta\tB\n\tf\tI\tx\ty\\tz\n';
    expect(linesOf('tiny2', `tiny\t2\t0\ta\tb\n${body}`)[1]).toBe('field x y\\tz I');
    expect(linesOf('tiny2', `tiny\t2\t0\ta\tb\n\tescaped-names\n${body}`)[1]).toBe('field x y\tz I');
  });
});

test('ProGuard: inlined calls are no methods, and R8 metadata is no comment', () => {
  const text = `# licence
p.Box -> a:
# {"fileName":"Box.java","id":"sourceFile"}
    p.Box[][] grid -> a
    1:2:void inlined():10:11 -> b
    1:2:void p.Other.far():5 -> b
    1:2:void put(long,int[]):20 -> b
    3:4:void put(long,int[]):21:22 -> b
    7:7:int one() -> c
    7:7:int two(int) -> c
`;
  expect(linesOf('proguard', text)).toEqual([
    'class p/Box a',
    'field grid a [[Lp/Box;',
    'method put b (J[I)V',
    'method one c ()I',
    'method two c (I)I',
  ]);
});

test('TSRG v2: indices are positions, unless one can only be a slot', () => {
  const slots = (body) =>
    readText('tsrg2', `tsrg2 a b\na B\n\tm (JI)V n\n${body}`).mappings.classes[0].methods[0].parameters.map(
      ({ slot }) => slot,
    );
  expect(slots('\t\t0 o x\n\t\t1 o y\n')).toEqual([1, 3]);
  expect(slots('\t\tstatic\n\t\t0 o x\n\t\t1 o y\n')).toEqual([0, 2]);
  expect(slots('\t\t1 o x\n\t\t3 o y\n')).toEqual([1, 3]);
});

test('Compacted: prefixes, short types and repeated names, and a cut file', () => {
  const bytes = Buffer.from(
    'ACMF\x02\x02\x01a\x01b\x01\x03p/q\0\0\0\x01\x01a\x05\0/Box\x02\x01m\0([AL\0/Key;)G\x01f\x01gR',
    'latin1',
  );
  expect(linesOf('compacted', bytes)).toEqual([
    'class a p/q/Box',
    'field f g Ljava/util/List;',
    'method m m ([Ljava/lang/Object;Lp/q/Key;)Ljava/lang/String;',
  ]);
  for (let length = 0; length < bytes.length; length++)
    expect(readText('compacted', bytes.subarray(0, length)).faults).toEqual(['undefined malformed-file']);
});

test.each([
  [
    'tiny2',
    'tiny\t2\t0\ta\tb\nc\ta\tB\tC\n\tf\tI\tx\ty\nc\tb\n\tp\t1\n\tm\t(\tx\n\tq',
    ['2 malformed-line', '5 orphan-line', '6 invalid-descriptor', '7 unknown-line'],
  ],
  ['tiny2', 'tiny\t3\t0\ta\tb\n', ['1 unsupported-version']],
  [
    'tiny1',
    'v1\ta\tb\nCLASS\ta.b\tc\nFIELD\ta\tI\nKLASS\ta',
    ['2 invalid-name', '3 malformed-line', '4 malformed-line'],
  ],
  ['srg', 'CL: a\nFD: a b\nMD: a/b V a/c V', ['1 malformed-line', '2 malformed-line', '3 invalid-descriptor']],
  ['csrg', 'a\na b ()V\na b c d', ['1 malformed-line', '2 malformed-line', '3 invalid-descriptor']],
  ['tsrg', 'a\n\tb c\na B\n\tb ()V\n\tb c\n\t\t1 a b', ['1 malformed-line', '4 malformed-line', '6 orphan-line']],
  [
    'proguard',
    '    int a -> b\nBox -> a\nBox -> a:\n    void f -> a',
    ['1 orphan-line', '2 malformed-line', '4 invalid-descriptor'],
  ],
  ['recaf', 'a\na.b Q c\na.m(I c', ['1 malformed-line', '2 invalid-descriptor', '3 invalid-descriptor']],
])('%s reports each fault on its line', (format, text, faults) => {
  expect(readText(format, text).faults).toEqual(faults);
});

test('no input makes a reader throw', () => {
  const words =
    'tiny 2 0 v1 tsrg2 c f m p v CLASS FIELD METHOD ARG CL: FD: MD: PK: a a/ a.b a$b I ()V int -> b: static # ACMF \x01'.split(
      ' ',
    );
  const piece = fc.oneof(fc.constantFrom(...words), fc.constantFrom(' ', '\t', '\n', '\n\t', '\n\t\t'), fc.string());
  const header = fc.constantFrom('', 'tiny\t2\t0\ta\tb\n', 'v1\ta\tb\n', 'tsrg2 a b\n', 'ACMF\x02\x01\x01a');
  for (const { name } of FORMATS.filter((format) => format.name !== 'parchment')) {
    fc.assert(
      fc.property(header, fc.array(piece, { maxLength: 40, size: 'max' }), (start, pieces) => {
        const { mappings, faults } = readText(name, start + pieces.join(''));
        expect(mappings !== undefined || faults.length > 0).toBe(true);
      }),
      { numRuns: 150 },
    );
  }
});

describe('real files', () => {
  const read = (path) => readPath(join(process.env.DOCGEN_CORPUS, path));
  /** What every format holds: the first two names of classes and members, and the descriptors of methods. */
  const core = (mappings) =>
    outline({ ...mappings, namespaces: mappings.namespaces.slice(0, 2) })
      .filter((line) => !/^(param|local)/.test(line))
      .map((line) => line.replace(/ \/\/.*/s, '').replace(/^(field \S+ \S+).*/, '$1'));

  testWith('corpus')("mapping-io's one mapping reads the same in every format", () => {
    const files = {
      'tiny.tiny': 'tiny1',
      'tinyV2.tiny': 'tiny2',
      'enigma.mappings': 'enigma',
      'enigma-dir': undefined,
      'srg.srg': 'srg',
      'xsrg.xsrg': 'xsrg',
      'csrg.csrg': 'csrg',
      'tsrg.tsrg': 'tsrg',
      'tsrg2.tsrg': 'tsrg2',
      'proguard.txt': 'proguard',
      'recaf-simple.txt': 'recaf',
    };
    for (const [name, expected] of Object.entries(files)) {
      const { format, mappings, faults } = read(`mapping-io/${name}`);
      expect({ name, format, faults }).toEqual({ name, format: expected, faults: [] });
      expect(core(mappings)).toEqual([
        'class class_1 class1Ns0Rename',
        'field field_1 field1Ns0Rename',
        'method method_1 method1Ns0Rename ()I',
        'class class_1$class_2 class1Ns0Rename$class2Ns0Rename',
        'field field_2 field2Ns0Rename',
        'class class_3 class3Ns0Rename',
      ]);
    }
    expect(outline(read('mapping-io/tinyV2.tiny').mappings)).toContain('local var_1 var1Ns0Rename var1Ns1Rename 2 2 2');
    for (const name of ['jam.jam', 'jobf.jobf']) expect(read(`mapping-io/${name}`).mappings).toBeUndefined();
  });

  testWith('corpus')("mappings-util's one mapping reads the same in every format", () => {
    const files = {
      '-v1.tiny': 'tiny1',
      '.tiny': 'tiny2',
      '.enigma': 'enigma',
      '.srg': 'srg',
      '.xsrg': 'xsrg',
      '.csrg': 'csrg',
      '.tsrg': 'tsrg2',
      '.proguard': 'proguard',
      '.recaf': 'recaf',
    };
    for (const [ending, expected] of Object.entries(files)) {
      const { format, mappings, faults } = read(`mappings-util/test${ending}`);
      expect({ ending, format, faults }).toEqual({ ending, format: expected, faults: [] });
      expect(core(mappings)).toEqual([
        'class a Main',
        'field b state',
        'method c action ()Le;',
        'method d anotherAction ()Le;',
        ...(format === 'enigma' ? ['class a$a Main$Nested', 'field a state'] : []),
        'class d SomeState',
        'class e SomeOtherState',
      ]);
      const comment = ['tiny2', 'enigma', 'proguard'].includes(format) ? 'Crazy\nTwo comments!' : undefined;
      expect(mappings.classes[0].methods[0].comment?.value).toBe(comment);
    }
    expect(read('mappings-util/test.accesswidener').format).toBeUndefined();
  });
});

test.each(['\t', '    '])('an Enigma comment belongs to the line that it is indented under, by %j', (step) => {
  const lines = [
    'CLASS q/Crate',
    '>CLASS Lid',
    '>>METHOD m (I)V',
    '>>>ARG 1 n',
    '>>>>COMMENT n',
    '>>>COMMENT m',
    '>>COMMENT Lid',
    '>COMMENT Crate',
  ];
  const { mappings } = readText('enigma', lines.join('\n').replaceAll('>', step));
  expect(outline(mappings)).toEqual([
    'class q/Crate // Crate',
    'class q/Crate$Lid // Lid',
    'method m (I)V // m',
    'param n 1 // n',
  ]);
});
