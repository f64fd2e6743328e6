import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { applyTo, compiled, fileWith, java, method, parchment } from '../../support/apply.js';
import { testWith } from '../../support/needs.js';
import { filesIn, folderWith } from '../../support/project.js';

/** In these sources `$old>new` stands for a name before and after. */
async function expectRenames(source, options, others = {}) {
  const before = source.replace(/\$(\w+)>\w+/g, '$1');
  const result = await applyTo({ 'a/Box.java': before, ...others }, options);
  expect(result.text).toBe(source.replace(/\$\w+>(\w+)/g, '$1'));
  expect(result.places).toEqual([]);
}

test('slots count this, wide types and hidden constructor parameters', () =>
  expectRenames(
    java`
      package a;
      class Box {
        static void put(long $a>id, int $b>size) {}
        static void second(int a, int $b>size) {}
        void put(Box this, double $a>weight, int $b>size) {}
        enum Kind { ONE(1); Kind(int $a>rank) {} }
        class Lid { Lid(long $a>id, int $b>size) {} }
        static class Tag { Tag(Box $a>box) {} }
        interface Shelf { class Slot { Slot(int $a>row) {} } }
      }
    `,
    {
      mappings: parchment({
        'a/Box': [
          method('put(JI)V', { 0: 'id', 2: 'size' }),
          method('second(II)V', { 1: 'size' }),
          method('put(DI)V', { 1: 'weight', 3: 'size' }),
        ],
        'a/Box$Kind': [method('<init>(Ljava/lang/String;II)V', { 3: 'rank' })],
        'a/Box$Lid': [method('<init>(La/Box;JI)V', { 2: 'id', 4: 'size' })],
        'a/Box$Tag': [method('<init>(La/Box;)V', { 1: 'box' })],
        'a/Box$Shelf$Slot': [method('<init>(I)V', { 1: 'row' })],
      }),
    },
  ));

test('inner, local and anonymous classes are found, also after a forgotten semicolon', async () => {
  const { text, places } = await applyTo(
    java`
      package a;
      class Box {
        void fill(int count) {
          class Tmp {
            Tmp(String a) { System.out.print(count); }
            class Deep { void f(Tmp a) {} }
          }
          new Object() { void f(Tmp.Deep a) { new Object() { void g(int b) {} }; } }
          return;
        }
      }
    `,
    {
      mappings: parchment({
        'a/Box$1Tmp': [method('<init>(La/Box;Ljava/lang/String;I)V', { 2: 'label' })],
        'a/Box$1Tmp$Deep': [method('f(La/Box$1Tmp;)V', { 1: 'tmp' })],
        'a/Box$1': [method('f(La/Box$1Tmp$Deep;)V', { 1: 'deep' })],
        'a/Box$1$1': [method('g(I)V', { 1: 'size' })],
      }),
    },
  );
  expect(text).toMatch(/Tmp\(String label\).*f\(Tmp tmp\).*f\(Tmp.Deep deep\).*g\(int size\)/s);
  expect(places).toEqual(['8 syntax-error']);
});

testWith('jdk')('anonymous and local classes have the numbers that javac gives them', async () => {
  let count = 0;
  const source = java`
    package a;
    import java.util.function.Supplier;
    class Box<T> {
      Object field = new Object() {#};
      enum Kind { ONE(new Object() {#}) {#}, TWO(() -> new Object() {#}) {#}; Kind(Object a) {} Kind(Supplier<Object> a) {} }
      Box(Object... all) {}
      Box(Supplier<Object> a, Object b) { this(new Object() {#}, id(new Object() {#}), new Object() {#}); }
      static <U> U id(U a) { return a; }
      Box<T> with(Object a) { return this; }
      Box<T> later(Supplier<Object> a, Object b) { return this; }
      void run(boolean flag) {
        class Tmp {#}
        new Box<T>() {#}.with(new Object() {#}).with(new Object() {#});
        new Box<T>() {#}.later(() -> new Object() {#}, new Object() {#}).with(id(new Object() {#}));
        new Box<T>() {#}.with((new Object() {#})).with(flag ? new Object() {#} : null).with((Object) new Object() {#});
        new Box<T>(new Object() {#}, id(new Object() {#})) {#};
        new Box<T>(() -> new Object() {#}, new Object() {#}) {#};
        Box<T> box = new Box<>(() -> new Object() {#}, new Object() {#}) {#};
        with(new Box<>() {#}).with(Box.<Object>id(new Object() {#}));
        for (Object a = new Object() {#}; flag; a = new Object() {#}) new Object() {#};
      }
      static { class Tmp {#} new Object() { Object a = new Object() {#}; }; }
    }
  `.replaceAll('#', () => ` private void mark${++count}(int a) {} `);
  const classes = compiled(folderWith({ 'a/Box.java': source }));
  const entries = filesIn(classes).map((path) => {
    const mark = /mark\d+/.exec(readFileSync(join(classes, path), 'latin1'))?.[0];
    return [path.replace('.class', ''), mark ? [method(`${mark}(I)V`, { 1: 'found' })] : []];
  });
  const { text } = await applyTo(source, { mappings: parchment(Object.fromEntries(entries)) });
  expect(text.match(/mark\d+\(int a\)/g)).toBeNull();
  expect(text.match(/found/g).length).toBe(count);
});

test('types resolve through imports, the package, nesting, inheritance and type variables', () => {
  const overloads = (name, ...types) =>
    types.map((type, index) => method(`${name}(${type})V`, { 1: index === 0 ? 'right' : 'wrong' }));
  return expectRenames(
    java`
      package a;
      import java.util.*;
      import java.awt.List;
      import org.example.Widget.Part;
      import org.example.more.*;
      import static b.Base.Handle;
      class Box<T extends U, U extends Number & Comparable<U>> extends HashMap<T, U> {
        void single(List $a>right) {}
        void wildcard(Set<T> $a>right) {}
        void neighbour(Record $a>right) {}
        void inherited(Entry<T, U> $a>right) {}
        void variable(T $a>right) {}
        <T> void hiding(T $a>right) {}
        void arrays(int @Mark [] $a>right[], String... b) {}
        void unknown(Part $a>right) {}
        void guessed(Gadget $a>right) {}
        void imported(Handle $a>right) {}
        void qualified(b.Base.Handle $a>right) {}
        void ambiguous(Gadget a) {}
      }
    `,
    {
      mappings: parchment({
        'a/Box': [
          ...overloads('single', 'Ljava/awt/List;', 'Ljava/util/List;'),
          ...overloads('wildcard', 'Ljava/util/Set;', 'Lb/Set;'),
          ...overloads('neighbour', 'La/Record;', 'Ljava/lang/Record;'),
          ...overloads('inherited', 'Ljava/util/Map$Entry;', 'Lb/Entry;'),
          ...overloads('variable', 'Ljava/lang/Number;', 'Ljava/lang/Object;'),
          ...overloads('hiding', 'Ljava/lang/Object;', 'Ljava/lang/Number;'),
          ...overloads('arrays', '[[I[Ljava/lang/String;', '[I[Ljava/lang/String;'),
          ...overloads('unknown', 'Lorg/example/Widget$Part;', 'Lb/Part;'),
          ...overloads('guessed', 'Lorg/example/more/Gadget;', 'Lb/OtherGadget;'),
          ...overloads('imported', 'Lb/Root$Handle;', 'Lc/Handle;'),
          ...overloads('qualified', 'Lb/Root$Handle;', 'Lc/Handle;'),
          ...overloads('ambiguous', 'Lb/Gadget;', 'Lc/Gadget;'),
        ],
      }),
    },
    {
      'a/Others.java': 'package a; /* class Set */ class Others {} final class Record {}',
      'b/Base.java': 'package b; public class Base extends Root {}',
      'b/Root.java': 'package b; public class Root { public interface Handle {} }',
    },
  );
});

testWith('jdk')(
  'the classpath supplies member types, fields and overridden methods, as classes or sources',
  async () => {
    const library = folderWith({
      'b/Base.java':
        'package b; public class Base<T> { protected int a; public class Key {} public void take(T a) {} }',
    });
    const source = java`
    package a;
    class Box extends b.Base<String> {
      void find(Key $a>key) { new b.Base<Box>() { int f() { return a; } }; $a>key.hashCode(); }
      public void take(String $a>value) {}
    }
  `;
    const mappings = parchment({
      'a/Box': [method('find(Lb/Base$Key;)V', { 1: 'key' }), method('find(Lc/Key;)V', { 1: 'wrong' })],
      'b/Base': [method('take(Ljava/lang/Object;)V', { 1: 'value' })],
    });
    for (const entry of [compiled(library), library]) await expectRenames(source, { mappings, classpath: [entry] });
  },
);

test('a method with added parameters takes the names of the longest mapped one', () =>
  expectRenames(
    java`
      package a;
      class Box {
        void put(int $a>row, long $b>id, boolean c) {}
        void put(int $a>index, String b) {}
        int put(int a, char b) { return 0; }
        void clear(int a) {}
      }
    `,
    {
      mappings: parchment({
        'a/Box': [
          method('put(I)V', { 1: 'index' }),
          method('put(IJ)V', { 1: 'row', 2: 'id' }),
          method('clear()V', {}, 'Empties.'),
        ],
      }),
    },
  ));

test('TSRG v2 numbers parameters by position, and the sources have the names of `right`', () =>
  expectRenames(
    java`
      package a;
      class Box {
        static void put(long $a>id, Box $b>box) {}
        static void marked(long $a>id, int $b>size) {}
        class Lid { Lid(double $a>weight, int $b>size) {} }
      }
    `,
    {
      mappings: fileWith(
        'merged.tsrg',
        [
          ...['tsrg2 left right id', 'x a/Box 1', '\ty (JLx;)V put 2', '\t\t0 o id 3', '\t\t1 o box 4'],
          ...['\tz (JI)V marked 5', '\t\tstatic', '\t\t0 o id 6', '\t\t1 o size 7'],
          ...['x$y a/Box$Lid 8', '\t<init> (Lx;DI)V <init> 9', '\t\t1 o weight 10', '\t\t2 o size 11'],
        ].join('\n'),
      ),
    },
  ));

test('overrides inherit names, through generics and in anonymous classes', () =>
  expectRenames(
    java`
      package a;
      abstract class Box<T> {
        abstract void put(T $a>item, int $b>size);
        private void hidden(int $a>secret) {}
        static class Crate extends Box<String> implements b.Unseen {
          void put(String $a>item, int $b>count) {}
          void put(Integer a, int b) {}
          void hidden(int a) {}
          public void tick(long $a>time) {}
        }
        Object more = new Crate() { void put(String $a>item, int $b>count) {} };
      }
    `,
    {
      mappings: parchment({
        'a/Box': [method('put(Ljava/lang/Object;I)V', { 1: 'item', 2: 'size' }), method('hidden(I)V', { 1: 'secret' })],
        'a/Box$Crate': [method('put(Ljava/lang/String;I)V', { 2: 'count' })],
        'b/Unseen': [method('tick(J)V', { 1: 'time' })],
      }),
    },
  ));

test('only the canonical constructor of a record keeps its names', () =>
  expectRenames(
    java`
      package a;
      record Box(long x, int y) {
        Box(long x, int y) { this.x = x; this.y = y; }
        Box(int $a>size) { this(0, $a>size); }
        record Lid(int... z) { Lid { z = z.clone(); } }
      }
    `,
    {
      mappings: parchment({
        'a/Box': [method('<init>(JI)V', { 1: 'id', 2: 'size' }), method('<init>(I)V', { 1: 'size' })],
        'a/Box$Lid': [method('<init>([I)V', { 1: 'sizes' })],
      }),
    },
  ));

const renameTo = (name) => ({ mappings: parchment({ 'a/Box': [method('f(La/Box;)V', { 1: name })] }) });

test('every use is renamed, and nothing else that has the name', () =>
  expectRenames(
    java`
      package a;
      class Box {
        void f(Box $a>box) {
          this.a = $a>box.a.a($a>box, a(), "a", 'a'); // a
          a: for (Box b : $a>box) { if (b == $a>box) continue a; else break a; }
          Runnable r = $a>box::a, s = $a>box.a::a, t = a::new, u = () -> { $a>box = null; };
          int n = ($a>box.size) - 1 + ($a>box.size & $a>box.size) + 2 + (a.Box) $a>box + a.Box.class.a + a.this.a;
          try ($a>box; @Mark(a = 1) var c = $a>box.new Lid()) {}
          switch ($a>box.kind) { case a: g($a>box); }
          switch ($a>box) { case a.Lid(int d) when $a>box.isOpen -> {} default -> throw $a>box; }
        }
        void g(Box a) { f(a); }
      }
    `,
    renameTo('box'),
  ));

test('what a local or anonymous class declares or inherits hides the parameter', () =>
  expectRenames(
    java`
      package a;
      class Box {
        static class Open { Box a; }
        static class Closed { private Box a; }
        void f(Box $a>box) {
          new Open($a>box) { Box g() { return a; } };
          new Closed() { Box g() { return $a>box; } };
          class Tmp { Box b = a; Box a; }
          new Object() {
            Box b = $a>box;
            void own(Box a) { use(a); }
            void local() { use($a>box); { Box a = use(a); use(a); } use($a>box); }
            void lambda() { use(a -> a, (a, b) -> a, (Box a) -> a, $a>box); }
            void loops() { for (Box a : $a>box) use(a); for (Box a = null; a != null; ) use(a); use($a>box); }
            void tries() { try (Box a = null) { use(a); } catch (Error a) { use(a); } finally { use($a>box); } }
            void cases() { switch (1) { case 1: use($a>box); Box a; case 2: use(a); } use($a>box); }
            void patterns() {
              if (b instanceof Box a && a.isOpen) use(a); else use($a>box);
              use(!(b instanceof Box a) || a.isOpen ? $a>box : a);
              switch (b) { case Lid(Box a) -> use(a); default -> use($a>box); }
              if (!(b instanceof Box a)) use($a>box);
              use($a>box);
              if (!(b instanceof Box a)) { return; }
              use(a);
            }
          };
        }
      }
    `,
    renameTo('box'),
  ));

const CLASHES = {
  'a local': '{ int size; } use(a);',
  "a lambda's parameter": 'use(size -> a);',
  'a caught exception': 'try {} catch (Error size) {}',
  "a pattern's variable": 'use(a instanceof Box size);',
  'a field in use': 'size = a;',
  'a package in use': 'size.Unit.of(a);',
  'a field of a class in the body': 'new Object() { int size; Box b = a; };',
  'an inherited field of such a class': 'new Sized() { Box b = a; };',
  'a parameter in such a class': 'new Object() { void g(int size) { use(a); } };',
};

test.each(Object.entries(CLASHES))('a clash with %s keeps the old name, or takes the prefix', async (_, body) => {
  const source = `package a;\nclass Box { class Sized { int size; }\n  void f(Box a) { ${body} } }`;
  const kept = await applyTo(source, renameTo('size'));
  expect(kept.text).toBe(source);
  expect(kept.diagnostics).toMatchObject([{ severity: 'warning', code: 'name-clash', line: 3, column: 14 }]);
  for (const [conflictPrefix, name] of [
    ['p_', 'p_size'],
    ['p', 'pSize'],
  ]) {
    const { text, places } = await applyTo(source, { ...renameTo('size'), conflictPrefix });
    expect(text).toBe(source.replace(/(?<!package )\ba\b/g, name));
    expect(places).toEqual([]);
  }
});

test('a field that is only reached through `this` is no clash', () =>
  expectRenames('package a; class Box { Box size; void f(Box $a>size) { this.size = $a>size; } }', {
    ...renameTo('size'),
    conflictPrefix: 'p_',
  }));

test('names swap, and a name that is taken in scope gets the prefix again', async () => {
  const mappings = parchment({
    'a/Box': [
      method('swap(II)V', { 1: 'b', 2: 'a' }),
      method('f(I)V', { 1: 'size' }),
      method('bare(II)V', { 1: 'b', 2: 'a' }),
    ],
    'a/Box$1': [method('g(I)V', { 1: 'size' })],
  });
  await expectRenames('package a; class Box { void swap(int $a>b, int $b>a) { use($a>b - $b>a); } }', { mappings });
  await expectRenames(
    java`
      package a;
      abstract class Box {
        abstract void bare(int $a>b, int $b>a);
        void swap(int $a>p_b, int $b>p_a) {}
        void f(int $a>p_size) { new Object() { void g(int $b>p_p_size) { size($a>p_size, $b>p_p_size); } }; }
      }
    `,
    { mappings, conflictPrefix: 'p_' },
  );
  const nested = await applyTo('package a; class Box { void f(int a) { new Object() { void g(int b) {} }; } }', {
    mappings,
  });
  expect(nested.text).toContain('f(int size) { new Object() { void g(int b)');
  expect(nested.places).toEqual(['1 name-clash']);
});

test.each([
  ['uncertain-name', 'size', 'new b.Unseen() { Box b = a; };'],
  [
    'uncertain-name',
    'size',
    'new Object() { void g() { if (!(b instanceof Box a)) try { return; } finally {} use(a); } };',
  ],
  ['invalid-name', 'default', ''],
])('%s: %s in %s', async (code, name, body) => {
  const source = `package a; class Box { void f(Box a) { ${body} } }`;
  const { text, places } = await applyTo(source, { ...renameTo(name), conflictPrefix: 'p_' });
  expect({ text, places }).toEqual({ text: source, places: [`1 ${code}`] });
});
