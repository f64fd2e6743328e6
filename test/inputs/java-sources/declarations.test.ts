import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { compile, jarWith, outline } from '../../support/jars.js';
import { testWith } from '../../support/needs.js';
import {
  buildFiles,
  buildInputs,
  checkFiles,
  checkInputs,
  filesIn,
  folderWith,
  textOf,
} from '../../support/project.js';

const SOURCES = {
  'a/Mark.java': `package a;
    import java.lang.annotation.*;
    @Documented @Target({ElementType.METHOD, ElementType.TYPE_USE}) @Retention(RetentionPolicy.RUNTIME)
    public @interface Mark { int level() default Box.SIZE + 1; String[] names() default {"a" + 'b'}; Class<?> type() default int[].class; }`,
  'a/Box.java': String.raw`package a;
    import static java.lang.Integer.MAX_VALUE;
    import java.io.*;
    import java.util.Map;
    public abstract class Box<T extends Comparable<T> & Serializable> extends java.util.AbstractList<T> {
      public static final int SIZE = 1 << 4, WRAPPED = MAX_VALUE + 1, SHIFTED = -1 >>> 28;
      public static final long BIG = 0xFFFF_FFFFL * SIZE;
      public static final char LETTER = 'a' + 1;
      public static final float THIRD = 1f / 3;
      public static final byte LOW = (byte) 200;
      public static final String NAME = "b\u006fx" + SIZE + LETTER + 1.0 + (SIZE > 3 ? "\t" : "");
      public static final Object NONE = new Object() { public String toString() { return "}"; } };
      protected int rows[][], count;
      @Mark(level = 2) public <E extends IOException> Map.Entry<? super T, int[]> put(T item, String... tags) throws E, FileNotFoundException { return null; }
      public class Lid { public Lid twin() { return this; } }
      public enum Side { TOP { }, BOTTOM }
      public sealed interface Shape { record Round(double radius, int... marks) implements Shape { public Round { } } final class Flat implements Shape { } }
    }`,
};

const outlines = ({ api }, options) =>
  Object.fromEntries([...api.classes].map(([name, doc]) => [name, outline(doc, options).sort()]));

describe('Java sources', () => {
  testWith('jdk')('give what the class files of javac give', async () => {
    const [read, compiled] = [await checkFiles(SOURCES), await checkInputs([compile(SOURCES, '-parameters')])];
    expect(read.faults).toEqual([]);
    expect(Object.keys(outlines(read))).toHaveLength(7);
    expect(outlines(read, { names: false })).toEqual(outlines(compiled, { names: false }));
  });

  testWith('jdk')('lend their comments to a jar, which settles the structure', async () => {
    const classes = compile({
      'a/Box.java': 'package a; public class Box { public long size(int unit) { return 0; } }',
    });
    const sources = jarWith({
      'a/Box.java': 'package a; public class Box { /** Counts. */ public int size(int unit) { } }',
    });
    const { member } = await checkInputs([classes, sources]);
    const size = member('a.Box', 'size(int)');
    expect(size.returnType.name).toBe('long');
    expect(size.parameters[0].name).toBe('unit');
    expect(textOf(size.docs.description)).toBe('Counts.');
  });

  test('name the types of a missing dependency by their imports, and count them', async () => {
    const { member, faults, diagnostics } = await checkFiles({
      'a/Box.java':
        'package a; import org.lib.Item; /** Of {@link Item}s. */ public class Box { public Item.Kind kind; }',
    });
    expect(member('a.Box', 'kind').type.name).toBe('org.lib.Item$Kind');
    expect(faults).toEqual([]);
    expect(diagnostics.find(({ code }) => code === 'missing-types').message).toContain('1 type');
  });

  test('give what can be read around a syntax error, and point at it', async () => {
    const { keys, places } = await checkFiles({
      'a/Box.java':
        'package a;\npublic class Box {\n  public void open() { }\n  public int = ;\n  /** See\n   * {@link Nope}. */\n  public void close() { }\n}',
    });
    expect(keys('a.Box')).toEqual(expect.arrayContaining(['open()', 'close()']));
    expect(places).toEqual(['Box.java:4 syntax-error', 'Box.java:6 missing-class']);
  });

  test('stay unread in a folder of other inputs, with a notice, until their own folder is named', async () => {
    const folder = folderWith({ 'box.mapping': 'CLASS b/Box\n', 'src/a/Lid.java': 'package a; public class Lid { }' });
    const mixed = await checkInputs([folder]);
    expect([...mixed.api.classes.keys()]).toEqual(['b.Box']);
    expect(mixed.faults).toEqual([]);
    expect(mixed.diagnostics.map(({ hint }) => hint).join()).toMatch(/name their own folder/);
    expect([...(await checkInputs([folder, join(folder, 'src')])).api.classes.keys()]).toEqual(['a.Lid', 'b.Box']);
  });

  test("show a module's exports alone, with package comments and doc-files", async () => {
    const { api, page, site, faults } = await buildFiles(
      {
        'module-info.java': 'module m.n { exports a; exports b; exports c to other; }',
        'a/package-info.java': '/** Boxes. See <a href="doc-files/guide.html#care">the guide</a>. */ package a;',
        'a/Box.java': 'package a; /** <img src="doc-files/box.png" alt="A box"> */ public class Box { }',
        'a/doc-files/box.png': 'picture',
        'a/doc-files/guide.md': '# Guide\n\n<a id="care"></a>Take care of a [Box]. ![It](box.png)',
        'b/package.html': '<html><head><title>No</title></head><body>Lids.</body></html>',
        'b/Lid.java': 'package b; public class Lid { }',
        'c/Inner.java': 'package c; public class Inner { }',
      },
      { visibility: 'protected' },
    );
    expect(faults).toEqual([]);
    expect([...api.packages.values()].map(({ docs }) => textOf(docs.description))).toEqual([
      'Boxes. See the guide.',
      'Lids.',
    ]);
    expect(filesIn(site)).toContain('a/doc-files/box.png');
    expect(page('a/package-summary.html')).toContain('href="doc-files/guide.html#care"');
    expect(page('a/doc-files/guide.html')).toMatch(/id="care".*href="\.\.\/Box\.html".*src="box\.png"/s);
  });

  test('read an unexported package where a name leads into it, and nowhere else', async () => {
    const { api, member, faults } = await checkFiles(
      {
        'module-info.java': 'module m { exports a; }',
        'a/Box.java': `package a; /** Like {@link c.Sizes.Unit}. */ public class Box extends c.Base {
          public static final int SIZE = c.Sizes.SMALL * 2; public void open() { } }`,
        'c/Base.java': 'package c; public class Base { /** Opens. */ public void open() { } }',
        'c/Sizes.java': 'package c; public class Sizes { public static final int SMALL = 4; public enum Unit { } }',
        'c/Broken.java': 'package c; public class {',
      },
      { visibility: 'protected' },
    );
    expect([...api.classes.keys()]).toEqual(['a.Box']);
    expect(faults).toEqual([]);
    expect(member('a.Box', 'SIZE').value).toBe('8');
    expect(textOf(member('a.Box', 'open()').docs.description)).toBe('Opens.');
  });

  test('link to the classes of mappings beside them, and name a file whose methods have no class', async () => {
    const sources = folderWith({
      'a/Mod.java': 'package a; public class Mod extends game.Block { }',
      'Main.java': '// A script.\nvoid main() { }',
    });
    const { page, places } = await buildInputs([sources, folderWith({ 'block.mapping': 'CLASS game/Block\n' })]);
    expect(page('a/Mod.html')).toContain('href="../game/Block.html"');
    expect(page('game/Block.html')).toContain('href="../a/Mod.html"');
    expect(places).toEqual(['Main.java:2 skipped-file']);
  });
});
