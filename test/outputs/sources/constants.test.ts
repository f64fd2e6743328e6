import { join } from 'node:path';
import { expect, test } from 'vitest';
import { applyTo, compiled, expectEdits, fileWith, java, parchment } from '../../support/apply.js';
import { compile } from '../../support/jars.js';
import { testWith } from '../../support/needs.js';
import { jdkTool } from '../../support/programs.js';
import { filesIn } from '../../support/project.js';

const LIBRARY = {
  'b/Block.java': java`
    package b;
    public class Block {
      public static final int NEIGHBORS = 1, CLIENTS = 1 << 1, QUIET = 4, ALL_LOUD = 8 | 16, SIGN = 1 << 31;
      static final int INTERNAL = 32;
      protected static final int GUARDED = 64;
      public static int changing = 128;
      public static final Integer BOXED = 256;
    }
  `,
  'b/Tags.java': java`
    package b;
    public interface Tags {
      byte END = 0, LIST = 9;
      int ANY = 99, NONE = -1, FIRST = 5, TWIN = 5;
      String HEAD = "head";
      float HALF = 0.5f;
    }
  `,
  'b/Level.java': java`
    package b;
    public class Level {
      public Level() {}
      public Level(int flags) {}
      public boolean setBlock(long pos, int flags) { return true; }
      public int flagsAt(long pos) { return 12345; }
      public void tag(int type) {}
      public void small(byte type) {}
      public void wide(long type) {}
      public void boxed(Object type) {}
      public void part(String name, float size, Object... rest) {}
      public void add(int type, Object item) {}
      public void shared(int type) {}
    }
  `,
};

const UNPICK = `unpick v3
group int Flags
\t@flags
\tb.Block.*
group int Tag
${['END', 'LIST', 'ANY', 'NONE', 'FIRST', 'TWIN', 'MISSING'].map((name) => `\tb.Tags.${name}`).join('\n')}
group String Part
\tb.Tags.HEAD
group float Size
\tb.Tags.HALF
target_method b.Level <init>(I)V
\tparam 0 Flags
target_method b.Level setBlock(JI)Z
\tparam 1 Flags
target_method b.Level flagsAt(J)I
\treturn Flags
${['tag(I)V', 'small(B)V', 'wide(J)V', 'boxed(Ljava/lang/Object;)V', 'add(ILjava/lang/Object;)V', 'shared(I)V'].map((method) => `target_method b.Level ${method}\n\tparam 0 Tag`).join('\n')}
target_method b.Level part(Ljava/lang/String;F[Ljava/lang/Object;)V
\tparam 0 Part
\tparam 1 Size
target_method a.Box$Kind <init>(Ljava/lang/String;II)V
\tparam 2 Tag
target_field a.Box usual I Flags
target_field b.Block QUIET I Flags
`;

const BOX = java`
  package a;
  import b.Level;«|

  import b.Block;
  import b.Tags;»
  public class Box extends Level {
    static final int usual = «3|Block.NEIGHBORS | Block.CLIENTS», other = 3;
    enum Kind { LIST(«9|Tags.LIST»); Kind(int tag) {} }
    Box() { super(«2|Block.CLIENTS»); }
    @Override public boolean setBlock(long pos, int flags) { return super.setBlock(3, «3|Block.NEIGHBORS | Block.CLIENTS»); }
    @Override public int flagsAt(long pos) {
      java.util.function.IntSupplier other = () -> { return 1; };
      if (pos > 0) return«-2147483648| Block.SIGN»;
      return pos < 0 ? «1|Block.NEIGHBORS» : («0x19|Block.NEIGHBORS | Block.ALL_LOUD»);
    }
    void use(Level level, java.util.List<Object> list) {
      new Level(«4|Block.QUIET») { void inner() { tag(«99|Tags.ANY»); } };
      for (int unnamed : new int[] { 0 }) { setBlock(1, 0); setBlock(1, 9); setBlock(1, 1 + 2); setBlock(1, unnamed); }
      setBlock(1, 32); setBlock(1, 64); setBlock(1, 128); setBlock(1, 256);
      tag(«9|Tags.LIST»); tag(«-1|Tags.NONE»); tag(5); tag(list == null ? 9 : «99|Tags.ANY»);
      small(«(byte) 9|Tags.LIST»); small((byte) «99|Tags.ANY»); wide(«99L|Tags.ANY»);
      boxed(9); boxed(«99|Tags.ANY»);
      part(«"head"|Tags.HEAD», «0.5F|Tags.HALF», "head", 0.5f); part("tail", 1);
      list.add(99, null); level.add(99, null);
      level.shared(99);
    }
  }
`;
const OTHERS = { 'a/Other.java': 'package a; class Other { void shared(int size) {} }' };
const options = (more) => ({ docs: { inputs: [fileWith('all.unpick', UNPICK)] }, constants: true, ...more });

/** Without the numbers of constants, since javac adds the class of each named one. */
const codeOf = (classes) =>
  jdkTool('javap', ['-c', '-p', '-constants', ...filesIn(classes).map((path) => join(classes, path))]).replace(
    /#\d+(, +\d+)? +/g,
    '',
  );

testWith('jdk')('literals get their names where that is certain, and compile to the same code', async () => {
  const { sources, output, read, summary, diagnostics } = await expectEdits(BOX, options(), { ...LIBRARY, ...OTHERS });
  expect(read('b/Block.java')).toBe(LIBRARY['b/Block.java']);
  expect(summary.constants).toBe(BOX.match(/«[^|]/g).length);
  expect(diagnostics.map(({ message }) => message)).toEqual([
    expect.stringMatching(/^The arguments of add, like those of 1 other method, keep their literals: java\./),
  ]);
  expect(codeOf(compiled(output))).toBe(codeOf(compiled(sources)));
});

testWith('jdk')('the classpath gives constants, and namesakes', async () => {
  const classpath = [compile({ ...LIBRARY, 'a/Other.java': OTHERS['a/Other.java'] })];
  await expectEdits(BOX, options({ classpath }));
});

test('without the option, or without the constants, nothing changes', async () => {
  const source = 'package a; class Box { void use(b.Level level) { level.tag(99); } }';
  expect((await expectEdits(source, options({ constants: undefined }), LIBRARY)).summary.constants).toBe(undefined);
  const { diagnostics } = await expectEdits(source, options());
  expect(diagnostics).toMatchObject([{ code: 'kept-literal', hint: expect.stringContaining('--classpath') }]);
});

testWith('jdk')('a name that means something else in the file is not used', async () => {
  const use = (parameters, argument) => `void use(${parameters}) { new b.Level().tag(${argument}); }`;
  const sources = [
    `class Box { ${use('String Tags', '«99|b.Tags.ANY»')} }`,
    `class Box { class Tags {} ${use('', '«99|b.Tags.ANY»')} }`,
    `class Box { int Tags; ${use('int b', '99')} }`,
    `class Box extends Base { class Tags {} ${use('', '99')} } class Base { int b; }`,
  ];
  for (const source of sources) compiled((await expectEdits(`package a; ${source}`, options(), LIBRARY)).output);
});

test("the `constant` key works too, and the field's own value counts", async () => {
  const constant = { type: 'FLAG', values: [1, 2].map((value) => ({ value, reference: `a.Box.F${value}` })) };
  const mappings = parchment({
    'a/Box': [{ name: 'open', descriptor: '(JI)V', parameters: [{ index: 2, constant }] }],
  });
  const source = `package a; class Box { private static final int F1 = 1, F2 = 4;
    static void open(long a, int b) { open(1, 5); open(1, 3); } }`;
  const { text } = await applyTo(source, { mappings, constants: true, javadoc: false });
  expect(text).toContain('open(1, Box.F1 | Box.F2); open(1, 3);');
});

test("the JDK's namesakes count only where a call could reach them", async () => {
  const unpick =
    'v2\nconstant mode a/Box OPEN\ntarget_method a/Box add (I)V\n\tparam 0 mode\ntarget_method a/Box open (I)V\n\tparam 0 mode\n';
  await expectEdits(
    `package a; class Box { static final int OPEN = 1; void add(int mode) {} void open(int mode) {}
      void use(Box other) { add(«1|Box.OPEN»); this.add(«1|Box.OPEN»); other.add(1); other.open(«1|Box.OPEN»); }
      class Sizes extends java.util.ArrayList<Integer> { { add(1); } } }`,
    { docs: { inputs: [fileWith('box.unpick', unpick)] }, constants: true },
  );
});
