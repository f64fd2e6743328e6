import { describe, expect, test } from 'vitest';
import { applyTo, compiled, java } from '../../support/apply.js';
import { boxClasses } from '../../support/box-classes.js';
import { mainText } from '../../support/html.js';
import { compile, fileWith, outline } from '../../support/jars.js';
import { compileStubs } from '../../support/java.js';
import { testWith } from '../../support/needs.js';
import { buildInputs, checkFiles, checkInputs, docs, folderWith } from '../../support/project.js';

const withJdk = testWith('jdk');
const tweaker = (...lines) => fileWith('mod.classtweaker', ['classTweaker v2 named', ...lines].join('\n'));

/** Applies the rules to the source, and builds its classes with them. Both results must compile, along with `user`. */
async function changed(source, rules, user = '', others = []) {
  const applied = await applyTo(source, { accessTransformers: [rules], docs: { inputs: others } });
  const built = await buildInputs([compile({ 'a/Box.java': source }), rules, ...others]);
  const using = folderWith({ 'z/User.java': `package z; ${user}` });
  compiled(applied.output, using);
  compiled(`${built.out}/stubs`, using);
  expect(applied.places).toEqual([]);
  expect(built.faults).toEqual([]);
  expect(compileStubs(built.out).errors).toEqual([]);
  return { ...built, text: applied.text, lines: (name) => outline(built.api.classes.get(name), { names: false }) };
}

withJdk('a widened method widens its overrides, however far below and whatever their types', async () => {
  const source = java`
    package a;
    public class Box<T> {
      protected void put(T item) {}
      static void make() {}
      public static class Mid extends Box<String> {}
      public static class Low extends Mid {
        protected void put(String item) {}
        protected void put(int other) {}
        static void make() {}
      }
      Object inner = new Box<Long>() { protected void put(Long item) {} };
    }
  `;
  const { text, lines } = await changed(
    source,
    fileWith('at.cfg', 'public a.Box put(Ljava/lang/Object;)V\nprotected a.Box make()V'),
  );
  expect(text.match(/p\w+(?= (static )?void)/g)).toEqual([
    'public',
    'protected',
    'public',
    'protected',
    'protected',
    'public',
  ]);
  expect(lines('a.Box$Low').slice(2)).toEqual([
    'public void put(String)',
    'protected void put(int)',
    'protected static void make()',
  ]);
});

withJdk('extendable unseals a class, and frees the subtypes that have no other seal', async () => {
  const source = java`
    package a;
    public class Box {
      public sealed interface Shape permits Cube, Ball {}
      public sealed interface Toy permits Ball {}
      public static non-sealed class Cube implements Shape {}
      public static non-sealed class Ball implements Shape, Toy {}
      private record Size(int cm) {}
    }
  `;
  const rules = tweaker('extendable class a/Box$Shape', 'accessible class a/Box$Size');
  const { text, lines } = await changed(source, rules, 'class User implements a.Box.Shape { a.Box.Size size; }');
  expect(text).toContain('public interface Shape {}');
  expect(text.match(/non-sealed class \w+/g)).toEqual(['non-sealed class Ball']);
  expect(lines('a.Box$Shape')[0]).toBe('public static interface a.Box$Shape');
  expect(lines('a.Box$Cube')[0]).toBe('public static class a.Box$Cube implements Box.Shape');
});

withJdk('a rule for what only the class files have is no fault, under any of its names', async () => {
  const source = java`
    package a;
    public class Box implements Comparable<Box> {
      Runnable task = () -> {};
      Object inner = new Object() { int count; };
      public int compareTo(Box other) { return 0; }
    }
  `;
  const names = fileWith('names.tiny', 'tiny\t2\t0\tsrg\tnamed\nc\ta/Box\ta/Box\n\tm\t()V\tm_9_\tlambda$new$0\n');
  const rules = [
    'a.Box$1',
    'a.Box$1 count',
    'a.Box m_9_()V',
    'a.Box lambda$new$0()V',
    'a.Box compareTo(Ljava/lang/Object;)I',
  ];
  await changed(source, fileWith('at.cfg', rules.map((rule) => `public ${rule}`).join('\n')), '', [names]);
  const missing = fileWith('at.cfg', 'public a.Box$2\npublic a.Box compareTo(J)I');
  expect((await checkInputs([compile({ 'a/Box.java': source }), missing])).codes).toEqual([
    'missing-target',
    'missing-target',
  ]);
});

describe('a class tweaker', () => {
  withJdk('widens, injects and extends enums', async () => {
    const source = java`
      package a;
      public class Box<T> {
        private final int depth = 1;
        public interface Holder<A, B> {}
        public interface Marked<A> {}
        public enum Colour {
          RED("r", 1L),
          BLUE("b", 2L);
          Colour(String code, long order) {}
        }
        public static class Lid<T> {}
      }
    `;
    const rules = tweaker(
      'transitive-accessible field a/Box depth I # for other mods too',
      'inject-interface\ta/Box$Lid a/Box$Holder<[ITT;>',
      'transitive-inject-interface a/Box$Lid a/Box$Marked<+Ljava/lang/Number;>',
      'extend-enum a/Box$Colour MOD_TEAL',
    );
    const user =
      'class User { a.Box.Holder<int[], Long> h = new a.Box.Lid<Long>(); Object c = a.Box.Colour.MOD_TEAL; int d = new a.Box<>().depth; }';
    const { text, lines, page } = await changed(source, rules, user);
    expect(text).toContain('BLUE("b", 2L),\n    MOD_TEAL((java.lang.String) null, (long) 0);');
    expect(lines('a.Box$Lid')[0]).toContain('implements Box.Holder<int[], T>, Box.Marked<? extends Number>');
    expect(mainText(page('a/Box.Colour.html'))).toContain('MOD_TEAL Added by mod.classtweaker');
  });

  test.each([
    ['classTweaker v1 named\nextend-enum a/Box X', 'invalid-value'],
    ['accessWidener v2 named\ninject-interface a/Box a/I', 'invalid-value'],
    ['classTweaker v2 named\ninject-interface a/Box a/I<String>', 'invalid-type'],
    ['classTweaker v2 named\nextend-enum a/Box', 'malformed-line'],
    ['classTweaker v2 named\nextend-enum a/Box X', 'invalid-injection'],
  ])('%j is reported', async (text, code) => {
    expect((await checkFiles({ 'a/Box.json': docs(), 'mod.classtweaker': text })).places).toEqual([
      `mod.classtweaker:2 ${code}`,
    ]);
  });

  test('cannot add a constant that would have to implement a method', async () => {
    const source = 'package a; enum Box { A { void m() {} }; abstract void m(); }';
    expect(await applyTo(source, { accessTransformers: [tweaker('extend-enum a/Box B')] })).toMatchObject({
      text: source,
      places: ['1 invalid-injection'],
    });
  });
});

const lines = (...texts) => `${texts.join('\n')}\n`;
const said = ({ faults }) => faults.map(({ code, message, hint }) => `${code}: ${message}${hint ? ` ${hint}` : ''}`);

describe('access changes', () => {
  const changes = () =>
    folderWith({
      'accesstransformer.cfg': lines('public-f p.Box id', 'public p.Base seal()V', 'protected-f p.Box$Lid'),
      'injected.json': { 'p/Box': ['q/Holder<T, String>', 'java/lang/Runnable'] },
    });

  testWith('jdk')('come before the filters, and are marked in stubs that compile', async () => {
    const { api, member, faults, read, out } = await buildInputs([boxClasses(), changes()], {
      visibility: 'protected',
    });
    expect(faults).toEqual([]);
    expect(outline(api.classes.get('p.Box'))).toContain('public long id');
    expect(outline(api.classes.get('p.Box'))[0]).toBe(
      'public class p.Box<T> extends Base implements Holder<T, String>, Runnable',
    );
    expect(outline(api.classes.get('p.Box$Lid'))).toEqual(['protected static class p.Box$Lid']);
    expect(member('p.Box', 'id').widened).toMatchObject({ was: 'private final', by: 'accesstransformer.cfg' });
    expect(read('stubs/p/Box.java')).toContain('Widened by accesstransformer.cfg, from {@code private final}.');
    expect(read('stubs/p/Box.java')).toContain('{@code q.Holder} is injected by injected.json.');
    expect(compileStubs(out).errors).toEqual([]);
  });

  testWith('jdk')('a rule without a target warns only where class files prove it wrong', async () => {
    const rules = lines(
      'public p.Box put(I)V',
      'public p.Bxo',
      'public other.Thing',
      'public p.Kind <init>(Ljava/lang/String;I)V',
    );
    expect(said(await checkInputs([boxClasses(), fileWith('my_at.cfg', rules)]))).toEqual([
      'missing-target: Box has no method put(I)V. Did you mean put(Ljava/lang/Object;I)V or put()V?',
      'missing-target: The class files have no class p.Bxo. Did you mean "p.Box"?',
      'invalid-access: The constructor of an enum cannot be made public.',
    ]);
  });

  test('apply to JSON docs too', async () => {
    const box = docs({}, { methods: { put: { visibility: 'private', params: [{ name: 'n', type: 'int' }] } } });
    const widener = lines('accessWidener v2 named', 'accessible method p/Box put (I)V');
    const { api, faults } = await checkInputs([folderWith({ 'p/Box.json': box, 'mod.accesswidener': widener })]);
    expect(faults).toEqual([]);
    expect(outline(api.classes.get('p.Box'))).toContain('public final void put(int n)');
  });
});
