import { describe, expect, test } from 'vitest';
import { applyTo } from '../support/apply.js';
import { compile, fileWith } from '../support/jars.js';
import { compileStubs } from '../support/java.js';
import { testWith } from '../support/needs.js';
import { mapping } from '../support/parchment.js';
import { buildInputs, checkFiles, checkInputs, folderWith, once, textOf } from '../support/project.js';

describe('a method behind a bridge', () => {
  const classes = once(() =>
    compile({
      'a.java': 'public interface a<T> { T x(T t); }',
      'b.java':
        'public class b implements a<String> { public String x(String s) { return s; } public String x(Integer i) { return ""; } }',
      'c.java': 'public class c extends b { public String x(String s) { return s; } }',
      'd.java': 'public interface d extends a<Long> { Long x(Long l); }',
      'e.java': 'public class e implements d { public Long x(Long l) { return l; } }',
    }),
  );
  const O = 'Ljava/lang/Object;';
  const of = (name) => `(Ljava/lang/${name};)Ljava/lang/${name};`;
  const intermediary = () =>
    fileWith(
      'ids.tiny',
      [
        'v1\tofficial\tintermediary',
        ...[...'abcde'].map((name, index) => `CLASS\t${name}\tq/class_${index}`),
        `METHOD\ta\t(${O})${O}\tx\tmethod_1`,
        `METHOD\tb\t${of('String')}\tx\tmethod_2`,
        'METHOD\tb\t(Ljava/lang/Integer;)Ljava/lang/String;\tx\tmethod_3',
        `METHOD\td\t${of('Long')}\tx\tmethod_4`,
      ].join('\n'),
    );
  const names = () =>
    folderWith({
      'all.mapping': mapping(
        'CLASS q/class_0 q/Turner',
        `  METHOD method_1 turn (${O})${O}`,
        '    COMMENT Turns it.',
        '    ARG 1 thing',
        'CLASS q/class_1 q/Texts',
        `  METHOD method_2 ${of('String')}`,
        '    ARG 1 text',
        'CLASS q/class_2 q/MoreTexts',
        'CLASS q/class_3 q/Longs',
        'CLASS q/class_4 q/MoreLongs',
      ),
    });

  testWith('jdk')('has the name and the docs of what it overrides, and an overload does not', async () => {
    const { faults, keys, member, out } = await buildInputs([classes(), intermediary(), names()]);
    expect(faults).toEqual([]);
    expect(keys('q.Texts')).toEqual(['<init>()', 'turn(java.lang.String)', 'method_3(java.lang.Integer)']);
    const described = (className, type) => {
      const { docs, parameters } = member(className, `turn(java.lang.${type})`);
      return `${textOf(docs.description)} ${parameters[0].name}`;
    };
    expect(described('q.Texts', 'String')).toBe('Turns it. text');
    expect(described('q.MoreTexts', 'String')).toBe('Turns it. text');
    expect(described('q.Longs', 'Long')).toBe('Turns it. thing');
    expect(described('q.MoreLongs', 'Long')).toBe('Turns it. thing');
    expect(compileStubs(out).errors).toEqual([]);
  });

  testWith('jdk')('gets what a mapping says of its bridge, among overloads too', async () => {
    const text = mapping('CLASS b', `  METHOD x (${O})${O}`, '    COMMENT Of the bridge.');
    const { member, faults } = await checkInputs([classes(), fileWith('b.mapping', text)]);
    expect(faults).toEqual([]);
    expect(textOf(member('b', 'x(java.lang.String)').docs.description)).toBe('Of the bridge.');
  });
});

describe('a method to which the mappings give no name', () => {
  const lines = [
    'CLASS q/class_1 a/Box',
    ...['method_1 shut ()V', 'equals (Ljava/lang/Object;)Z', '<init> (I)V', 'b ()V', 'method_3 ()V'].map(
      (each) => `  METHOD ${each}`,
    ),
    '    COMMENT Described.',
    '  METHOD method_2 (I)V',
    '    ARG 1 count',
  ];
  const LISTED = ['shut()', 'equals(java.lang.Object)', '<init>(int)', 'method_3()'];

  test('is listed only with a text, or with a name that was never obfuscated', async () => {
    expect((await checkFiles({ 'a.mapping': mapping(...lines) })).keys('a.Box')).toEqual(LISTED);
  });

  test('is known also where the file repeats its id', async () => {
    const text =
      'tiny\t2\t0\tofficial\tintermediary\tnamed\nc\ta\tclass_1\ta/Box\n\tm\t()V\ta\tmethod_1\tshut\n\tm\t()V\tb\tmethod_2\tmethod_2\n\tm\t()V\tc\tmethod_3\topen\n';
    expect((await checkFiles({ 'a.tiny': text })).keys('a.Box')).toEqual(['shut()', 'open()']);
    expect((await checkFiles({ 'a.tiny': text }, { namespace: 'intermediary' })).keys('class_1')).toHaveLength(3);
  });

  test('still names its parameters in sources', async () => {
    const { text } = await applyTo('package a; class Box { void method_2(int i) {} }', {
      mappings: fileWith('a.mapping', mapping(...lines)),
    });
    expect(text).toContain('method_2(int count)');
  });

  testWith('jdk')('is listed where a class file has it', async () => {
    const classes = compile({
      'q/class_1.java': 'package q; class class_1 { class_1(int i) {} void method_2(int i) {} }',
    });
    expect((await checkInputs([classes, fileWith('a.mapping', mapping(...lines))])).keys('a.Box')).toContain(
      'method_2(int)',
    );
  });
});
