import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Reporter } from '../../../src/diagnostics/reporter.js';
import { readClassFile } from '../../../src/formats/class-file/read-class.js';
import { ZipArchive } from '../../../src/io/archives/zip-archive.js';
import { binaryNameOf, nestedName } from '../../../src/java/names.js';
import { parseClassSignature, parseFieldSignature, parseMethodSignature } from '../../../src/java/signatures.js';
import { auditLinks, mainText } from '../../support/html.js';
import { compile, entriesOf, fileWith, jarWith, outline } from '../../support/jars.js';
import { compileStubs } from '../../support/java.js';
import { testWith } from '../../support/needs.js';
import { buildInputs, checkInputs, docs, filesIn, folderWith, once, textOf } from '../../support/project.js';

const SOURCES = {
  'p/Box.java': String.raw`package p;
    import java.util.*;
    public abstract class Box<T extends Comparable<T>> implements Comparable<Box<T>> {
      public static final long BIG = Long.MIN_VALUE;
      static final float TENTH = 0.1f, NONE = Float.NaN;
      protected static final double ZERO = -0.0, HUGE = 1e300;
      private static final char QUOTE = '\'';
      static final boolean ON = true;
      static final String TEXT = "a\0é😀";
      transient volatile Map<String, ? super T[]> map;
      Runnable task = () -> new Object() {};
      protected Box(long id, int... sizes) { class Local {} }
      public int compareTo(Box<T> other) { return 0; }
      @Deprecated abstract <A extends B, B extends Exception & Runnable> Box<T>.Lid<A> open(@Tag("x") A cause) throws B;
      static synchronized native void raw();
      public class Lid<U> { Lid(@Tag List<U> items, T top) {} }
      protected interface Part { int ID = 1; default void a() {} void b(); static void c() {} }
    }`,
  'p/Crate.java': `package p;
    class Crate extends Box<String>.Lid<Integer> { Crate(Box<String> box) { box.super(null, null); } }`,
  'p/Tag.java': `package p;
    public @interface Tag {
      String value() default "none"; Kind[] kinds() default {Kind.A}; Class<?> type() default int[].class;
      Deprecated old() default @Deprecated(since = "2");
    }`,
  'p/Kind.java': 'package p; public enum Kind { A(1) { void run() {} }; Kind(long weight) {} abstract void run(); }',
  'p/Shape.java': `package p;
    public sealed interface Shape { record Dot<N>(N x, int... rest) implements Shape {} non-sealed class Open implements Shape {} }`,
  'p/$Odd$Name.java':
    'package p; public class $Odd$Name { public static class In$ner { public void use($Odd$Name odd) {} } }',
  'p/Base.java': `package p;
    abstract class Base<E> extends Exception0 implements Cloneable { public final E first(E or) { return or; } void inner() {} }
    class Exception0 extends Thread { protected int count; }`,
  'p/Words.java': 'package p; public class Words extends Base<String> {}',
};
const classes = once(() => compile(SOURCES, '-g'));
const built = once(() => buildInputs([classes()]));
const outlineOf = async (name) => outline((await built()).api.classes.get(name));
const namesIn = ({ api }) => [...api.classes.keys()].map(binaryNameOf);

testWith('jdk')('a class comes back as it was declared, without what the compiler added', async () => {
  expect(await outlineOf('p.Box')).toEqual([
    'public abstract class p.Box<T extends Comparable<T>> implements Comparable<Box<T>>',
    'public static final long BIG = -9223372036854775808',
    'static final float TENTH = 0.1',
    'static final float NONE = NaN',
    'protected static final double ZERO = -0.0',
    'protected static final double HUGE = 1e300',
    "private static final char QUOTE = '",
    'static final boolean ON = true',
    'static final String TEXT = a\0é😀',
    'transient volatile Map<String, ? super T[]> map',
    'Runnable task',
    'protected <init>(long id, int... sizes)',
    'public int compareTo(Box<T> other)',
    '@Deprecated abstract <A extends B, B extends Exception & Runnable> Box<T>.Lid<A> open(@Tag("x") A) throws B',
    'static synchronized native void raw()',
  ]);
  expect((await built()).keys('p.Box')).toContain('open(java.lang.Exception)');
  expect((await built()).api.classes.get('p.Box').nested).toEqual(['p.Box$Lid', 'p.Box$Part']);
  expect(await outlineOf('p.Box$Lid')).toEqual(['public class p.Box$Lid<U>', '<init>(@Tag List<U> items, T top)']);
  expect(await outlineOf('p.Box$Part')).toEqual([
    'protected static interface p.Box$Part',
    'public static final int ID = 1',
    'public default void a()',
    'public abstract void b()',
    'public static void c()',
  ]);
});

testWith('jdk')('annotations, enums, records and sealed types', async () => {
  expect(await outlineOf('p.Tag')).toEqual([
    'public annotation p.Tag',
    'public abstract String value() default "none"',
    'public abstract Kind[] kinds() default {Kind.A}',
    'public abstract Class<?> type() default int[].class',
    'public abstract Deprecated old() default @Deprecated(since = "2")',
  ]);
  expect(await outlineOf('p.Kind')).toEqual([
    'public enum p.Kind',
    'public static final Kind A',
    'public static Kind[] values()',
    'public static Kind valueOf(String name)',
    'private <init>(long weight)',
    'abstract void run()',
  ]);
  expect(await outlineOf('p.Shape')).toEqual(['public sealed interface p.Shape permits Shape.Dot, Shape.Open']);
  expect((await outlineOf('p.Shape$Dot'))[0]).toBe(
    'public static record p.Shape$Dot<N> (N x, int... rest) implements Shape',
  );
  expect((await outlineOf('p.Shape$Open'))[0]).toBe('public static non-sealed class p.Shape$Open implements Shape');
});

testWith('jdk')('the stubs compile to classes that declare the same', async () => {
  const { out, api, site } = await built();
  const { errors, classes: again } = compileStubs(out, '-parameters');
  expect(errors).toEqual([]);
  expect(auditLinks(site).faults).toEqual([]);
  const second = await checkInputs([again]);
  // An enum's stub has a constructor for its constants, and no abstract method.
  const outlines = ({ classes }) =>
    [...classes.values()].filter(({ kind }) => kind !== 'enum').map((doc) => outline(doc, { names: false }).sort());
  expect(outlines(second.api)).toEqual(outlines(api));
});

testWith('jdk')('a $ nests only where the class file says so, and docs still find the class', async () => {
  const written = folderWith({
    'p/$Odd$Name.json': docs({ comment: 'Odd.' }),
    'p/$Odd$Name$In$ner.json': docs(
      { mods: ['static'] },
      { methods: { use: { comment: 'See @(p.$Odd$Name).', params: [{ name: 'it', type: 'p.$Odd$Name' }] } } },
    ),
  });
  const { api, faults, out, page, site } = await buildInputs([classes(), written]);
  expect(faults).toEqual([]);
  const odd = [...api.classes.values()].filter(({ name }) => name.includes('Odd'));
  expect(odd.map(({ name }) => nestedName(name))).toEqual(['$Odd$Name', '$Odd$Name.In$ner']);
  expect(textOf(odd[0].docs.description)).toBe('Odd.');
  expect(mainText(page('p/$Odd$Name.In$ner.html'))).toContain('void use($Odd$Name it) See $Odd$Name.');
  expect(filesIn(out)).toContain('stubs/p/$Odd$Name.java');
  const standIn = /\ufe69|&#65129;|&#xfe69;|\\ufe69|%EF%B9%A9/i;
  expect(filesIn(site).filter((path) => standIn.test(path) || standIn.test(page(path)))).toEqual([]);
});

testWith('jdk')("a hidden superclass's members are shown as the subclass's own", async () => {
  const { api, out } = await buildInputs([classes()], { visibility: 'protected' });
  expect(outline(api.classes.get('p.Words'))).toEqual([
    'public class p.Words extends Thread implements Cloneable',
    'public <init>()',
    'public final String first(String or)',
    'protected int count',
  ]);
  expect(compileStubs(out).errors).toEqual([]);
});

testWith('jdk')('the classpath supplies supertypes and inherited members, and gets no pages', async () => {
  const only = (wanted) => jarWith(entriesOf(classes(), '', (path) => path.includes('Crate') === wanted));
  const { api, out } = await buildInputs([only(true)], { classpath: [only(false)] });
  expect([...api.classes.keys()]).toEqual(['p.Crate']);
  const { superclasses } = api.classes.get('p.Crate').relations;
  expect(superclasses.map(({ type, opaque }) => ({ name: type.name, opaque }))).toEqual([
    { name: 'p.Box$Lid', opaque: false },
    { name: 'java.lang.Object', opaque: false },
  ]);
  expect(compileStubs(out).errors).toEqual([]);

  const written = folderWith({ 'p/Mine.json': docs({ extends: 'p.Words' }) });
  const mine = (await checkInputs([written], { classpath: [classes()] })).api.classes.get('p.Mine');
  expect(mine.relations.superclasses.flatMap(({ members }) => members.map(({ name }) => name))).toContain('inner');
  expect((await checkInputs([written], { classpath: ['absent.jar'] })).places).toEqual([
    'absent.jar:undefined no-input',
  ]);
});

testWith('jdk')('a class that only mappings describe takes its header from the classpath', async () => {
  const mapping = folderWith({ 'a.mapping': 'CLASS p/Words\n\tCOMMENT Text.\nCLASS p/Shape\n\tCLASS Dot\n' });
  const { api, out } = await buildInputs([mapping], { classpath: [classes()] });
  expect(outline(api.classes.get('p.Words'))[0]).toBe('public class p.Words extends Thread implements Cloneable');
  expect(api.classes.has('p.Base')).toBe(false);
  expect(compileStubs(out).errors).toEqual([]);
});

const kind = (prefix = '') => entriesOf(classes(), prefix, (path) => path === 'p/Kind.class');
const tag = (prefix = '') => entriesOf(classes(), prefix, (path) => path === 'p/Tag.class');

testWith('jdk')('containers are told by their content', async () => {
  const jmod = Buffer.concat([Buffer.from('JM\x01\x00'), readFileSync(jarWith(kind('classes/')))]);
  const bundle = jarWith({
    ...tag(),
    'META-INF/versions.list': '',
    'META-INF/versions/1.20.4/server-1.20.4.jar': readFileSync(jarWith(kind())),
  });
  const inputs = [
    jarWith(kind(), 'a.zip'),
    fileWith('a.bin', jmod),
    bundle,
    join(classes(), 'p/Kind.class'),
    folderWith(kind('out/')),
  ];
  for (const input of inputs) expect(namesIn(await checkInputs([input])), input).toEqual(['p.Kind']);
});

testWith('jdk')('a multi-release jar gives its newest classes, and a module what it exports', async () => {
  const newer = compile({
    'module-info.java': 'module m { exports p; exports q to java.sql; }',
    'p/Kind.java': 'package p; public class Kind {}',
    'q/Inner.java': 'package q; public class Inner {}',
  });
  const entries = { ...entriesOf(newer, 'META-INF/versions/11/'), ...kind('META-INF/versions/9/'), ...kind() };
  const jar = jarWith({ ...entries, 'META-INF/MANIFEST.MF': 'Multi-Release: true\r\n' });
  expect((await checkInputs([jar])).api.classes.get('p.Kind').kind).toBe('class');
  expect((await checkInputs([jarWith(entries)])).api.classes.get('p.Kind').kind).toBe('enum');
  expect(namesIn(await checkInputs([jar]))).toEqual(['p.Kind', 'q.Inner']);
  expect(namesIn(await checkInputs([jar], { visibility: 'protected' }))).toEqual(['p.Kind']);
});

testWith('jdk')('each faulty file is named, with its entry, in one run', async () => {
  const good = kind()['p/Kind.class'];
  const climbing = Buffer.from(good.toString('latin1').replaceAll('p/Kind', '../Kin'), 'latin1');
  const whole = readFileSync(jarWith(kind()));
  const damaged = Buffer.from(whole).fill(7, 60, 90);
  const { faults } = await checkInputs([
    jarWith({ 'a/Cut.class': good.subarray(0, 200), 'a/Text.class': 'hello', 'a/Up.class': climbing }, 'a.jar'),
    fileWith('cut.jar', whole.subarray(0, 100)),
    fileWith('damaged.jar', damaged),

    fileWith('notes.doc', 'Dear reader'),
  ]);
  expect(faults.every(({ severity }) => severity === 'error')).toBe(true);
  expect(faults.map(({ file, message }) => `${file.replace(/^.*case-\w+\//, '')}: ${message}`).sort()).toEqual([
    'a.jar!/a/Cut.class: This is no valid class file: it is cut off after 200 bytes.',
    'a.jar!/a/Text.class: This is no valid class file: it does not start like one.',
    'a.jar!/a/Up.class: This is no valid class file: "../Kin" is no class name.',
    'cut.jar: Cannot read this archive: it is cut off, or is no zip file.',
    expect.stringMatching(/^damaged.jar: Cannot read the entry "p\/Kind.class" of this archive: /),
    'notes.doc: No input found: this file is in no format that docgen recognises.',
  ]);
});

testWith('jdk')('the name of an entry has no say in where files are written', async () => {
  const { out } = await buildInputs([jarWith(kind('../../'))], { jars: false });
  expect(filesIn(out).filter((path) => path.startsWith('stubs/'))).toEqual(['stubs/p/Kind.java']);
});

const damage = (bytes) =>
  fc.array(fc.tuple(fc.nat(bytes.length - 1), fc.nat(255)), { minLength: 1, maxLength: 4 }).map((edits) => {
    const copy = Buffer.from(bytes);
    for (const [at, value] of edits) copy[at] = value;
    return copy;
  });

testWith('jdk')('damaged bytes give a result or a diagnostic', async () => {
  const box = readFileSync(join(classes(), 'p/Box.class'));
  const readable = [];
  fc.assert(
    fc.property(damage(box), damage(readFileSync(jarWith(kind()))), (classBytes, zipBytes) => {
      const [first, second] = [new Reporter(), new Reporter()];
      if (readClassFile('a', classBytes, first)) readable.push(classBytes);
      else expect(first.hasErrors()).toBe(true);
      const archive = ZipArchive.open('a', zipBytes, second);
      const isWhole = archive?.names().every((name) => archive.read(name, second));
      expect(second.hasErrors()).toBe(!isWhole);
    }),
    { numRuns: 600 },
  );
  expect(readable.length).toBeGreaterThan(100);
  for (const bytes of readable.slice(0, 25)) await buildInputs([fileWith('Box.class', bytes)], { jars: false });
});

test('any text is a signature or is not', () => {
  const pieces = fc.constantFrom(...'< > ( ) ; : . [ * + - ^ T TT; La/B La/B; I V'.split(' '));
  const scope = { variables: [{ kind: 'variable', name: 'T', erasure: 'a.B' }] };
  let parsed = 0;
  fc.assert(
    fc.property(fc.array(pieces, { maxLength: 8 }), (parts) => {
      for (const parse of [parseFieldSignature, parseClassSignature, parseMethodSignature])
        if (parse(parts.join(''), scope)) parsed++;
    }),
    { numRuns: 3000 },
  );
  expect(parsed).toBeGreaterThan(50);
  expect(parseFieldSignature(`${'La<'.repeat(50_000)}`, scope)).toBeUndefined();
});
