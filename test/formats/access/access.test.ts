import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Reporter } from '../../../src/diagnostics/reporter.js';
import { detectAccessFormat, readAccessFile } from '../../../src/formats/access/index.js';
import { readInjections } from '../../../src/formats/access/injections.js';
import { readTransformer } from '../../../src/formats/access/transformer.js';
import { readWidener } from '../../../src/formats/access/widener.js';
import { listFiles } from '../../../src/io/input-files.js';
import { SourceFile } from '../../../src/io/source-file.js';
import { isRuleFor, widen } from '../../../src/model/widen.js';
import { testWith } from '../../support/needs.js';
import { checkFiles, folderWith } from '../../support/project.js';

function read(reader, text) {
  const reporter = new Reporter();
  const changes = reader(new SourceFile('file', text), reporter);
  return { ...changes, faults: reporter.diagnostics().map(({ line, code }) => `${line} ${code}`) };
}

function readPath(path) {
  const reporter = new Reporter();
  const [file] = listFiles(path, reporter);
  const changes = readAccessFile(file, detectAccessFormat(file).name, reporter);
  expect(reporter.diagnostics()).toEqual([]);
  return changes;
}

describe('reading', () => {
  test('a transformer names classes, fields, methods and wildcards', () => {
    const { rules, faults } = read(
      readTransformer,
      'public a.Box$Lid\n default-f\ta.Box size#why\nprotected+f a.Box put (La.Key;)V\npublic a.Box *\npublic a.Box *()',
    );
    expect(faults).toEqual([]);
    expect(rules.map(({ location, ...rule }) => rule)).toEqual([
      { kind: 'class', className: 'a.Box$Lid', visibility: 'public' },
      { kind: 'field', className: 'a.Box', name: 'size', visibility: 'package', final: 'remove' },
      {
        kind: 'method',
        className: 'a.Box',
        name: 'put',
        descriptor: '(La/Key;)V',
        visibility: 'protected',
        final: 'require',
      },
      { kind: 'field', className: 'a.Box', visibility: 'public' },
      { kind: 'method', className: 'a.Box', visibility: 'public' },
    ]);
  });

  test('every fault of a transformer is reported on its line', () => {
    const text = 'public\npubilc a.B\npublic a..B\npublic a.B m(X)V\npublic-f a.B f\npublic+f a.B f';
    expect(read(readTransformer, text).faults).toEqual([
      '1 malformed-line',
      '2 invalid-value',
      '3 invalid-name',
      '4 invalid-descriptor',
      '6 conflicting-rules',
    ]);
  });

  test('every fault of a widener is reported on its line', () => {
    const text = 'accessWidener v1 named\ntransitive-accessible class a\nmutable class a\naccessible field a b\nopen';
    expect(read(readWidener, text).faults).toEqual([
      '2 invalid-value',
      '3 invalid-value',
      '4 malformed-line',
      '5 invalid-value',
    ]);
    expect(read(readWidener, 'accessWidener v3 named').faults).toEqual(['1 unsupported-version']);
  });

  test('injections take one interface or several, with type arguments', () => {
    const { injections, faults } = read(
      readInjections,
      '{"a/Box$Lid": ["a/Holder<T, a.Key>", "a/Broken<"],\n"a/Bag": "a/Soft",\n"a/Bin": 3}',
    );
    expect(
      injections.map(({ className, type }) => ({
        className,
        type: type.name,
        arguments: type.arguments.map(({ name }) => name),
      })),
    ).toEqual([
      { className: 'a.Box$Lid', type: 'a.Holder', arguments: ['T', 'a.Key'] },
      { className: 'a.Bag', type: 'a.Soft', arguments: [] },
    ]);
    expect(faults).toEqual(['1 invalid-type', '3 invalid-value']);
  });

  test('files are told by content, and other files of a folder are left alone', () => {
    const root = folderWith({
      'a.cfg': '# rules\npublic a.Box size\n',
      'b.aw': 'accessWidener v2 named\n',
      'c.json': { 'a/Box': ['a/Soft'] },
      'Box.json': { class: { type: 'class' } },
      'routes.json': { 'api/users': 'users.html' },
      'setup.cfg': '[metadata]\nname = x\n',
      'notes.txt': 'public a.Box size\n',
    });
    const found = listFiles(root, new Reporter()).flatMap((file) => {
      const format = detectAccessFormat(file);
      return format ? `${file.path}: ${format.name}` : [];
    });
    expect(found).toEqual(['a.cfg: transformer', 'b.aw: widener', 'c.json: injection']);
  });

  test('no text makes a reader throw', () => {
    const word = fc.constantFrom(
      ...'public default-f accessible mutable class field method a/B * *() m()V I ( # { } " : [ ] \n'.split(' '),
    );
    const text = fc.array(fc.oneof(word, fc.string()), { maxLength: 20 }).map((words) => words.join(' '));
    fc.assert(
      fc.property(text, (body) => {
        expect(read(readTransformer, body).rules).toBeInstanceOf(Array);
        expect(read(readWidener, `accessWidener v2 named\n${body}`).namespace).toBe('named');
        expect(read(readInjections, `{"a/B": ${JSON.stringify(body)}}`).injections).toBeInstanceOf(Array);
      }),
      { numRuns: 100 },
    );
  });
});

describe('widening', () => {
  const outcome = (rules, declared) => {
    const { visibility, modifiers, problems } = widen(
      declared,
      rules.filter((rule) => isRuleFor(rule, declared)),
    );
    return [visibility, ...modifiers, ...problems.map(() => '!')].join(' ').trim();
  };
  const method = (visibility, modifiers = [], rest = {}) => ({
    kind: 'method',
    name: 'm',
    parameters: { types: [], hidden: [] },
    visibility,
    modifiers,
    ...rest,
  });

  test.each([
    ['public a.B m()V', method('private'), 'public'],
    ['public a.B m(I)V', method('private'), 'private'],
    ['private-f a.B m()V', method('protected', ['static', 'final']), 'protected static'],
    ['public a.B *()\nprotected a.B m()V', method('package'), 'public'],
    ['public+f a.B m()V', method('private'), 'public !'],
    ['protected a.B m()V', method(undefined), ''],
    ['public a.B m()V', method('private', [], { ownerKind: 'interface' }), 'public default'],
    ['protected a.B m()V', method('private', [], { ownerKind: 'interface' }), 'private !'],
    ['public a.B <init>()V', method('private', [], { name: '<init>', ownerKind: 'enum' }), 'private !'],
    ['public a.B *()', method('private', [], { name: '<init>', ownerKind: 'enum' }), 'private'],
  ])('transformer: %s', (text, declared, expected) => {
    expect(outcome(read(readTransformer, text).rules, declared)).toBe(expected);
  });

  test.each([
    ['accessible method a/B m ()V', method('private'), 'public final'],
    ['accessible method a/B m ()V', method('private', ['static']), 'public static'],
    ['accessible method a/B m ()V\nextendable method a/B m ()V', method('private'), 'public'],
    ['transitive-extendable method a/B m ()V', method('private', ['final']), 'protected'],
    ['extendable method a/B m ()V', { kind: 'class', visibility: 'package', modifiers: ['final'] }, 'public'],
    ['mutable field a/B f I', { kind: 'class', visibility: 'package', modifiers: ['final'] }, 'package final'],
    ['mutable field a/B f I', { kind: 'field', name: 'f', visibility: 'private', modifiers: ['final'] }, 'private'],
  ])('widener: %s', (text, declared, expected) => {
    expect(outcome(read(readWidener, `accessWidener v2 named\n${text}`).rules, declared)).toBe(expected);
  });
});

describe('real files', () => {
  const corpus = (path) => join(process.env.DOCGEN_CORPUS, path);

  testWith('corpus')("Forge's transformer reads as its own parser reads it", () => {
    const parsed = JSON.parse(readFileSync(corpus('access-transformers/test_at.cfg.json'), 'utf8'));
    const described = readPath(corpus('access-transformers/test_at.cfg')).rules.map((rule) => {
      const member = `${rule.name}${rule.descriptor ?? ''}`;
      const target = rule.name ? `${rule.kind} ${member}` : rule.kind === 'class' ? 'class' : `${rule.kind}wildcard`;
      const final = { remove: 'removefinal', require: 'makefinal' }[rule.final] ?? 'leave';
      const access = rule.visibility.replace('package', 'default');
      return `${rule.className} ${target} ${access} ${final} ${rule.location.line}`.toLowerCase();
    });
    // That parser also lists each nested class under its outer one, and folds the rules for one target.
    const expected = Object.values(parsed)
      .flat()
      .filter((line) => !line.includes(' INNERCLASS '))
      .flatMap((line) => {
        const [rule, ...lines] = line.toLowerCase().split(/,? \{cfgfile\}:/);
        return lines.map((number) => `${rule} ${number}`);
      });
    expect(described.sort()).toEqual(expected.sort());
  });

  testWith('corpus')('names that look like descriptors, and wideners', () => {
    const targets = (path) =>
      readPath(corpus(path))
        .rules.filter(({ isImplied }) => !isImplied)
        .map(({ className, name = '', descriptor = '' }) => `${className} ${name}${descriptor}`.trim());
    expect(targets('access-transformers/bad_at.cfg')).toEqual(['a finalPrivateField', 'a I', 'I I(I)V', 'I']);
    expect(targets('mappings-util/test2.accesswidener')).toEqual(['a', 'a bLd;', 'a d()Le;']);
    expect(targets('mappings-util/test.accesswidener')).toHaveLength(5);
    expect(readPath(corpus('mappings-util/test-mapped.accesswidener')).namespace).toBe('named');
  });
});

test.each([
  { 'q/class_7': 'q/Handled' },
  { 'q/Tray': [], 'q/class_7': ['q/Handled'] },
  { 'q.class_7': 'q.Handled', 'q.Tray': [] },
])('%j is taken for injections', async (file) => {
  const { api } = await checkFiles({ 'extra.json': file, 'a.mapping': 'CLASS q/class_7\n' });
  expect(api.classes.get('q.class_7').interfaces.map(({ name }) => name)).toEqual(['q.Handled']);
});
