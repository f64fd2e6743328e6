import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { applyTo, compiled, expectEdits, fileWith, java, parchment } from '../../support/apply.js';
import { testWith } from '../../support/needs.js';
import { folderWith } from '../../support/project.js';

const rules = (...lines) => ({ accessTransformers: [fileWith('accesstransformer.cfg', lines.join('\n'))] });

test('classes, fields and methods are widened, also inner ones, and never narrowed', async () => {
  const { places } = await expectEdits(
    java`
      package a;
      «final|public» class Box {
        «private final|public» int size = 0;
        «private |»int count;
        public int open;
        «private|protected» static «final |»long put(long id, String[] names) {}
        private void put(int id) {}
        «private|public» Box() {}
        «private|public» class Lid {
          «private|public» Lid(int a) {}
          «protected|public» int hinge;
          «private|protected» interface Seal {}
        }
      }
    `,
    rules(
      'public-f a.Box',
      'public-f a.Box size # a comment',
      'default a.Box count',
      'private a.Box open',
      'protected-f a.Box put(J[Ljava.lang.String;)J',
      'public a.Box <init>()V',
      'public a.Box$Lid',
      'public a.Box$Lid <init>(La/Box;I)V',
      'public\ta.Box$Lid   hinge',
      'protected a.Box$Lid$Seal',
    ),
  );
  expect(places).toEqual([]);
});

test('a new keyword goes before the first modifier, or else before the type or name, and after a new comment', () =>
  expectEdits(
    java`
      package a;
      «|/**
       * Holds.
       */
      public »class Box {
        @Deprecated «|public »static int a;
        @Deprecated
        «|public »int b;
        «|public »<T> void f() {}
        «|public »Box() {}
      }
    `,
    {
      ...rules('public a.Box', 'public a.Box *', 'public a.Box *()'),
      mappings: parchment({ 'a/Box': { javadoc: ['Holds.'] } }),
    },
  ));

test('wildcards and named rules merge to the widest access', () =>
  expectEdits(
    java`
      package a;
      class Box {
        «private|protected» final int a = 0;
        «private final|public» int b = 0;
        «private|protected» Box() {}
        «private|public» void f() {}
        «private|protected» void g() {}
        class Lid { private int c; }
      }
    `,
    rules('protected a.Box *', 'public-f a.Box b', 'public a.Box f()V', 'protected a.Box *()', 'default a.Box g()V'),
  ));

test('a private method of an interface becomes a default one, and can only be made public', async () => {
  const { places } = await expectEdits(
    'package a; interface Box { «private|default» void f() {} «private|public» static void g() {} private void h() {} void i(); }',
    rules('public a.Box f()V', 'public a.Box g()V', 'protected a.Box h()V', 'public a.Box i()V'),
  );
  expect(places).toEqual(['3 invalid-at']);
});

testWith('jdk')('an implicit constructor is written out where it would get the wrong access', async () => {
  const { places, output } = await expectEdits(
    java`
      package a;
      public class Box {
        «private|public» static class Kept {«|
          private Kept() {}»
          int a;
        }
        «|public »class Own {«|
            protected Own() {}
        »}
        «|public »class Alike {}
        static class Alone {«|
            public Alone() {}
        »}
        «|public »record Both(int a) {}
        «|public »record Wider(int a) {}
        record Narrow(int a) {}
        «|public »record Written(int a) { «|public »Written {} }
      }
    `,
    rules(
      ...['Kept', 'Own', 'Alike', 'Both'].map((name) => `public a.Box$${name}`),
      'protected a.Box$Own <init>(La/Box;)V',
      'public a.Box$Alike <init>(La/Box;)V',
      'public a.Box$Alone <init>()V',
      'public a.Box$Both <init>(I)V',
      'public a.Box$Wider',
      'public a.Box$Narrow <init>(I)V',
      'public a.Box$Written',
    ),
  );
  expect(places).toEqual(['9 invalid-at', '10 invalid-at', '11 invalid-at']);
  compiled(output);
});

test('rules that cannot be applied are reported, and fail the run only on request', async () => {
  const source = 'package a; enum Box { ONE; Box() {} int size; «private|public» final int id = 0; }';
  const options = rules(
    'public a.Box <init>(Ljava/lang/String;I)V',
    'default+f a.Box size',
    'public+f a.Box id',
    'public a.Box absent',
    'public a.Box absent()V',
    'public a.Absent *',
  );
  const problemsReport = join(folderWith(), 'problems.json');
  expect((await expectEdits(source, options)).ok).toBe(true);
  const { ok, places } = await expectEdits(source, { ...options, accessValidation: 'error', problemsReport });
  expect(ok).toBe(false);
  expect(places).toEqual(['1 invalid-at', '2 invalid-at', '4 missing-target', '5 missing-target', '6 missing-target']);
  const report = JSON.parse(readFileSync(problemsReport, 'utf8'));
  expect(report.length).toBe(5);
  expect(report[2]).toEqual({
    problemId: { id: 'missing-target', displayName: 'Missing Target', group: expect.any(Object) },
    severity: 'ERROR',
    location: { file: options.accessTransformers[0], line: 4 },
    contextualLabel: 'a.Box declares no field absent.',
  });
});

test('a descriptor is matched through a folder on the classpath', () =>
  expectEdits(
    'package a; import b.*; import c.Other; class Box { «|public »void f(Key a) {} void f(Other.Key a) {} }',
    {
      ...rules('public a.Box f(Lb/Key;)V'),
      classpath: [folderWith({ 'b/Key.java': 'package b; public class Key {}' })],
    },
  ));

test('an access widener among the docs is applied too', () =>
  expectEdits('package a; public class Box { «private|public final» void f() {} private «final |»int a = 0; }', {
    docs: {
      inputs: [
        fileWith('mod.accesswidener', 'accessWidener v2 named\naccessible method a/Box f ()V\nmutable field a/Box a I'),
      ],
    },
  }));

const inject = (...files) => ({ interfaceInjections: files.map((data) => fileWith('injected.json', data)) });

test('interfaces are appended, sorted and imported, and the clause is made where there is none', async () => {
  const { places } = await expectEdits(
    java`
      package a;

      import java.util.List; // kept«|

      import b.Hinged;
      import b.Zipped;
      import java.util.function.Supplier;»

      sealed class Box<T> extends Base«| implements Hinged, Runnable, Zipped» permits Box.Lid {
        final class Lid extends Box<T> implements Cloneable«|, Supplier<java.util.Map.Entry<T, b.Key>>, c.List» {}
        interface Seal«| extends Hinged» {}
        interface Tag extends Cloneable«|, Neighbour, c.Hinged» {}
        record Size(int a)«| implements Hinged» {}
        enum Kind implements Cloneable {}
      }
    `,
    inject(
      {
        'a/Box': ['b/Zipped', 'java/lang/Runnable'],
        'a/Absent': 'b/Hinged',
        'a/Box$Seal': 'b/Hinged',
        'a/Box$Size': 'b/Hinged',
      },
      {
        'a/Box': ['b/Hinged', 'b/Zipped'],
        'a/Box$Lid': ['java/util/function/Supplier<java.util.Map$Entry<T, b.Key>>', 'c/List', 'java/lang/Cloneable'],
        'a/Box$Tag': ['c/Hinged', 'a/Neighbour'],
        'a/Box$Kind': 'java/lang/Cloneable',
      },
    ),
  );
  expect(places).toEqual([]);
});

test('without a package or imports, new ones go before the first class and its comment', async () => {
  const { read } = await applyTo({ 'Box.java': '/** Old. */\nclass Box {}\n' }, inject({ Box: ['b/Hinged', 'Plain'] }));
  expect(read('Box.java')).toBe('import b.Hinged;\n\n/** Old. */\nclass Box implements Hinged, Plain {}\n');
});

testWith('jdk')('with the marker and the stubs, the result compiles', async () => {
  const injectionStubs = join(folderWith(), 'stubs.zip');
  const { output } = await expectEdits(
    java`
      package a;«|

      import b.Holder;
      import b.Outer.Middle.Inner;
      import m.Added;»

      class Box<T>«| implements @Added Cloneable, @Added Holder<T, c.Key<d.Deep.Part>>, @Added Inner, @Added Real, b.@Added Taken» {}
    `,
    {
      ...inject({
        'a/Box': [
          'b/Holder<T, c.Key<d.Deep$Part>>',
          'b/Outer$Middle$Inner',
          'a/Real',
          'b/Taken',
          'java/lang/Cloneable',
        ],
      }),
      injectionMarker: 'm/Added',
      injectionStubs,
    },
    {
      'a/Real.java': 'package a; interface Real {} class Taken {}',
      'm/Added.java':
        'package m; import java.lang.annotation.*; @Target(ElementType.TYPE_USE) public @interface Added {}',
    },
  );
  const stubs = unzipSync(readFileSync(injectionStubs));
  const textOf = (path) => Buffer.from(stubs[path]).toString();
  expect(Object.keys(stubs)).toEqual(['b/Holder.java', 'b/Outer.java', 'b/Taken.java', 'c/Key.java', 'd/Deep.java']);
  expect(textOf('b/Holder.java')).toBe('package b;\n\npublic interface Holder<A, B> {\n}\n');
  expect(textOf('b/Outer.java')).toContain(
    'Outer {\n    public interface Middle {\n        public interface Inner {\n',
  );
  compiled(output, folderWith(stubs));
});

test('`default` takes `private` from the constructor of an enum, and more is refused', async () => {
  const source = 'package a; enum Box { ONE; «private |»Box() {} Box(int a) {} private Box(long a) {} }';
  const taking = (parameters) => `a.Box <init>(Ljava/lang/String;I${parameters})V`;
  const { places } = await expectEdits(
    source,
    rules(`default ${taking('')}`, `default ${taking('I')}`, `public ${taking('J')}`),
  );
  expect(places).toEqual(['3 invalid-at']);
});

test.each([
  '',
  'ONE, TWO\n',
  'ONE(1), TWO(2) { int size() { return 1; } }',
  'ONE, // the only one\n',
  '@Deprecated ONE// the only one\n /** A comment. */',
])('an enum without `;` after %j is still edited', async (constants) => {
  for (const member of [
    '«private|public» int size;',
    'String size; «|public »int other;',
    '@Deprecated «|public »int size;',
    'Box(int a) {} «|public »int size;',
  ]) {
    const source = `package a; enum Box { ${constants} ${member} class Lid { «private|public» int width; } }`;
    const name = member.includes('other') ? 'other' : 'size';
    const { places } = await expectEdits(source, rules(`public a.Box ${name}`, 'public a.Box$Lid width'));
    expect(places).toEqual([expect.stringMatching(/syntax-error/)]);
  }
});
