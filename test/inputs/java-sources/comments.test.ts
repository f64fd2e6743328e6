import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { applyTo, fileWith } from '../../support/apply.js';
import { auditLinks, mainText, memberSections, visibleText } from '../../support/html.js';
import { sourceList } from '../../support/java.js';
import { classPagesOf, compareWithJavadoc } from '../../support/javadoc-pages.js';
import { nameSearchOf } from '../../support/names.js';
import { testWith } from '../../support/needs.js';
import { buildFiles, buildInputs, checkFiles, folderWith, once, textOf } from '../../support/project.js';
import { newJdkFile, run } from '../../support/tools.js';

const SOURCES = {
  'a/Deep.java': `package a;
public interface Deep {
  /**
   * From deep.
   * @param <T> the kind
   * @param first the first
   * @return deeply
   * @throws java.io.IOException if it is stuck
   * @throws java.io.IOException if it is lost
   * @see Near
   */
  <T> int run(T first) throws java.io.IOException;
}`,
  'a/Near.java':
    'package a;\npublic interface Near {\n/** From near. */\n<T> int run(T first) throws java.io.IOException; }',
  'a/Base.java': 'package a;\npublic abstract class Base implements Deep { }',
  'a/Plain.java': `package a;
public class Plain extends Base implements Near {
  /** @return its own */
  public <U> int run(U renamed) throws java.io.IOException { return 0; }
}`,
  'a/Chosen.java': `package a;
public class Chosen extends Base implements Near {
  /// {@inheritDoc Near} And *more*.
  public <T> int run(T first) { return 0; }
}`,
  'a/Box.java': String.raw`package a;
import java.util.List;
import java.util.Map;
/**
 * {@summary A box. Really.} It has a {@index "false bottom" where things hide} and reads {@systemProperty box.size}.
 * <h2 id="lids">Lids</h2>
 * @spec https://example.com/box Box standard
 * @since 2
 */
public class Box {
  /** Is {@value}, or {@value %04x}. */
  public static final int SIZE = 255;
  /** Holds {@value "%,d items" #BIG} and {@value %.2f #PART}. */
  public static final long BIG = 1234567;
  /** A part. */
  public static final double PART = 0.125;
  /** @hidden */
  public void secret() { }
  /**
   * See {@link Map#put(Object, Object) put}, {@link Plain#run(Object)}, {@link #fill(List, int...)}, {@link a} and {@link ##lids the lids}.
   * @@home ends with *@/ here.
   */
  public void links() { }
  /** {@return the size. Never less} More. */
  public int size() { return 0; }
  /**
   * Use:
   * {@snippet :
   *   int depth = 64; // @replace regex="\d++" replacement="..."
   *   // @highlight substring="box" type=italic :
   *   box.size(); // @link substring="size" target="#size()"
   * }
   * {@snippet class=Demo region=main}
   */
  public void snippets() { }
  /** Not this one. */
  /// Fills a [List], as [the map][Map#put(Object,Object)] and [#rows(int\[\])] do.
  ///
  /// # How it works
  ///
  /// ~~~
  /// @Override {@code [List]}
  /// ~~~
  ///
  /// @param items the **items**
  /// @param sizes see [a site](https://example.com/)
  public void fill(List<String> items, int... sizes) { }
  /** Rows. */
  public void rows(int[] rows) { }
  /** A lid. */
  public interface Lid { }
}`,
  'a/snippet-files/Demo.java':
    'class Demo {\n  void run() {\n    // @start region=main\n    new Box();\n    // @end\n  }\n}\n',
};

const folder = once(() => folderWith(SOURCES));
const built = once(() => buildInputs([folder()], { search: true }));
const section = async (page, anchor) => memberSections((await built()).page(`a/${page}.html`)).get(anchor);

describe("javadoc's rules", () => {
  test('raise no warning, and leave no dead link', async () => {
    const { faults, site } = await built();
    expect(faults).toEqual([]);
    expect(auditLinks(site).faults).toEqual([]);
  });

  test('inherit each part depth first, or from the supertype that is named', async () => {
    const plain = visibleText(await section('Plain', 'run(U)'));
    expect(plain).toMatch(/From deep\..*U – the kind.*renamed – the first.*its own.*stuck.*lost.*See also Near/);
    expect(visibleText(await section('Chosen', 'run(T)'))).toContain('From near. And more');
    expect(textOf((await built()).api.classes.get('a.Box$Lid').docs.since)).toBe('2');
  });

  test('format values, hide members and set the summary', async () => {
    const { member, keys, page } = await built();
    expect(textOf(member('a.Box', 'SIZE').docs.description)).toBe('Is 255, or 00ff.');
    expect(textOf(member('a.Box', 'BIG').docs.description)).toBe('Holds 1,234,567 items and 0.13.');
    expect(keys('a.Box')).not.toContain('secret()');
    expect(mainText(page('a/package-summary.html'))).toMatch(/A box\. Really\. (?!It has)/);
    expect(page('a/Box.html')).toMatch(
      /External specifications<\/dt>\s*<dd><a href="https:\/\/example.com\/box">Box standard/,
    );
  });

  test('make terms searchable', async () => {
    const search = nameSearchOf(await built());
    expect(search('false bottom')[0]).toMatchObject({ kind: 'term', url: 'a/Box.html#falsebottom' });
    expect(search('box.size').map(({ url }) => url)).toContain('a/Box.html#box.size');
  });

  test('apply the markup of snippets, and read them from files', async () => {
    const html = await section('Box', 'snippets()');
    expect(html).toContain('int depth &#61; ...;\n<i>box</i>.<a href="#size()">size</a>();</code>');
    expect(visibleText(html)).toMatch(/new\s+Box\s*\(\);$/);
  });

  test('read Markdown, with element links but without tags in code', async () => {
    const html = await section('Box', 'fill(java.util.List,int...)');
    expect(html).toMatch(/List\.html"><code>List<\/code>.*Map\.html#put\(K,V\)">the map.*href="#rows\(int%5B%5D\)"/);
    expect(html).toMatch(/<h4[^>]*id="how-it-works-heading"/);
    expect(visibleText(html).replaceAll(' ', '')).toContain('@Override{@code[List]}');
    expect(html).toContain('<strong>items</strong>');
    expect(html).not.toContain('Not this one');
  });

  testWith('newJdk')('give the words and links of the newest javadoc', async () => {
    const out = folderWith();
    const files = ['Deep', 'Near', 'Base', 'Plain', 'Chosen', 'Box'].map((name) => join(folder(), `a/${name}.java`));
    const javadoc = run(newJdkFile('bin/javadoc'), [
      '-quiet',
      '-Xdoclint:none',
      '-sourcepath',
      folder(),
      '-d',
      out,
      ...files,
    ]);
    expect(javadoc.status, javadoc.output).toBe(0);
    const { site } = await built();
    expect(classPagesOf(site, ['a'])).toEqual(classPagesOf(out, ['a']));
    expect(compareWithJavadoc(site, out, ['a'])).toEqual({ members: 16, anchors: [], texts: [] });
  });

  testWith('newJdk')('reach the stubs in a form that the newest javadoc takes', async () => {
    const stubs = sourceList(join((await built()).out, 'stubs'));
    const javadoc = run(newJdkFile('bin/javadoc'), ['-quiet', '-Xdoclint:reference,syntax', '-d', folderWith(), stubs]);
    expect(javadoc.status, javadoc.output).toBe(0);
  });

  test('show a custom tag under its label, or else under its name', async () => {
    const { page, faults } = await buildFiles(
      { 'a/Box.java': 'package a;\n/** A box.\n * @side client\n * @owner nobody */\npublic class Box { }' },
      { tags: { side: 'Runs on:' } },
    );
    expect(mainText(page('a/Box.html'))).toContain('A box. Runs on client owner nobody');
    expect(faults).toEqual([]);
  });

  test('warn of what a comment names in vain, at its line', async () => {
    const lines = ['{@link ArrayList}', '{@snippet file=Gone.java}', '{@inheritDoc Runnable}', '{@value %q #N}'];
    const { places } = await checkFiles({
      'a/Box.java': `package a; public class Box { public static final int N = 1; /**\n${lines.join('\n')} */ public void run() { } }`,
    });
    expect(places).toEqual([
      'Box.java:2 missing-class',
      'Box.java:3 malformed-tag',
      'Box.java:4 malformed-tag',
      'Box.java:5 malformed-tag',
    ]);
  });
});

describe('the same rules in mappings', () => {
  const tiny = (header, comment) => `tiny\t2\t0\tofficial\tnamed\n${header}c\tq/Box\tq/Box\n\tc\t${comment}\n`;

  test('read Markdown where the header or the config says so', async () => {
    const comment = 'A *full* [Box] of cells[i].';
    const marked = await buildFiles({ 'docs.tiny': tiny('\tmarkdown\n', comment) });
    const file = join(folderWith({ 'docs.tiny': tiny('', comment) }), 'docs.tiny');
    for (const { page } of [marked, await buildInputs([file], { markdown: [file] })])
      expect(page('q/Box.html')).toContain('A <em>full</em> <a href="Box.html"><code>Box</code></a> of cells[i].');
    expect((await buildInputs([file])).page('q/Box.html')).toContain(comment);
  });

  test('link a generic type and a package of one word', async () => {
    const { page, faults } = await buildFiles({
      'docs.tiny': tiny('', String.raw`A {@link java.util.Map<String, Integer>} of counts.\n@see q\n@see above`),
    });
    expect(faults).toEqual([]);
    expect(page('q/Box.html')).toContain('Map.html"><code>Map&lt;String,Integer&gt;</code></a> of counts.');
    expect(page('q/Box.html')).toMatch(/<dd><a href="package-summary.html"><code>q<\/code><\/a><\/dd>\s*<dd>above</);
  });
});

test('apply merges into a Markdown comment, and renames its @param', async () => {
  const source = (...lines) => `package a;\nclass Box {\n${lines.map((line) => `  ${line}\n`).join('')}}\n`;
  const code = ['/// Opens it.', '/// ```', '/// @Test', '/// ```'];
  const { text } = await applyTo(source(...code, '/// @param p0 how', '///   - hard', 'void open(int p0) { }'), {
    mappings: fileWith(
      'box.mapping',
      'CLASS a/Box\n\tMETHOD open (I)V\n\t\tCOMMENT Takes 2*3 {@code a*b}.\n\t\tARG 1 force\n',
    ),
  });
  expect(text).toBe(
    source(
      ...code,
      '///',
      '/// Takes 2&#42;3 {@code a*b}.',
      '///',
      '/// @param force how',
      '///   - hard',
      'void open(int force) { }',
    ),
  );
});
