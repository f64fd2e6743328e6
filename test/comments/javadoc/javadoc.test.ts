import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readJavadoc } from '../../../src/comments/javadoc/index.js';
import { Reporter } from '../../../src/diagnostics/reporter.js';
import { SourceFile } from '../../../src/io/source-file.js';
import { auditLinks, memberSections, visibleText } from '../../support/html.js';
import { mapping } from '../../support/parchment.js';
import { buildFiles, docs } from '../../support/project.js';

const JDK = 'https://docs.oracle.com/en/java/javase/25/docs/api/java.base/java';
const classes = (...names) => Object.fromEntries(names.map((name) => [`${name}.mapping`, `CLASS ${name}\n`]));

async function render(comment) {
  const result = await buildFiles(
    {
      'a/Box.mapping': mapping(
        'CLASS a/Box',
        '  METHOD put (ILc/Twin;Lz/Mentioned;)I',
        ...comment.split('\n').map((line) => `    COMMENT ${line}`),
        '    ARG 1 count',
        '      COMMENT how many',
        '  METHOD take ()V',
        '  CLASS Lid',
      ),
      'a/Limits.json': docs({}, { fields: { MAX: { type: 'long', mods: ['static', 'final'], value: '64' } } }),
      ...classes('a/Near', 'b/Near', 'b/Twin', 'c/Twin', 'b/Rival', 'c/Rival', 'b/Unique', 'b/Optional'),
    },
    { stubs: false },
  );
  expect(auditLinks(result.site).faults).toEqual([]);
  const [section] = memberSections(result.page('a/Box.html')).values();
  const html = /<div class="block">(.*?)<\/div>\n/s.exec(section)?.[1];
  return {
    ...result,
    section,
    html,
    text: visibleText(section.slice(section.indexOf('</div>', section.indexOf('class="signature"')))),
  };
}

describe('inline tags and HTML', () => {
  test.each([
    ['{@code Map<K, {v}> @x}', '<code>Map&lt;K, {v}&gt; @x</code>'],
    ['{@literal a<b>} *not* _Markdown_', 'a&lt;b&gt; *not* _Markdown_'],
    ['{@link #take the <i>taker</i>}', '<a href="#take()"><code>the <i>taker</i></code></a>'],
    ['{@linkplain Lid a lid}', '<a href="Box.Lid.html">a lid</a>'],
    ['{@value Limits#MAX}', '<a href="Limits.html#MAX"><code>64L</code></a>'],
    ['<a href="{@docRoot}/b/Unique.html">x</a>', '<a href="../b/Unique.html">x</a>'],
    [
      '{@snippet lang=java :\n  go(); // @highlight\n    on();\n}',
      '<pre tabindex="0"><code class="language-java"><b>go();</b>\n  on();</code></pre>',
    ],
    ['<pre>{@code\n@Override\n\nvoid a() {}\n}</pre>', '<pre tabindex="0"><code>@Override\n\nvoid a() {}</code></pre>'],
    ['One\n\nTwo\n<p>\nThree &sect;', 'One<p>Two</p><p>Three &#167;</p>'],
    ['A Map<Foo, Integer> if a < b & `c`', 'A Map&lt;Foo, Integer&gt; if a &lt; b &amp; <code>c</code>'],
    ['At https://a.test/x.', 'At <a href="https://a.test/x">https://a.test/x</a>.'],
  ])('%j', async (comment, html) => {
    const result = await render(comment);
    expect(result.html.replace(/<\/?span[^>]*>/g, '')).toEqual(html);
    expect(result.codes).toEqual([]);
  });
});

describe('broken text reads well, warns, and stays inside its comment', () => {
  test.each([
    ['{@return a {@code b} c', 'Returns a <code>b</code> c.', 'malformed-tag'],
    ['Use (@code x} here', 'Use (@code x} here', 'malformed-tag'],
    ['{@code open\nnext', '<code>open</code>\nnext', 'malformed-tag'],
    ['<ul>\n<lu>item</li>\n</ul>', '<ul>&lt;lu&gt;item</ul>', 'malformed-tag'],
    ['{@see #take()}', '<a href="#take()"><code>take()</code></a>', 'unknown-tag'],
    ['{@odd thing}', '{@odd thing}', 'unknown-tag'],
    [
      '<table><tr><td><b onclick="x">open',
      '<table><tbody><tr><td><b>open</b></td></tr></tbody></table>',
      'dropped-html',
    ],
  ])('%j', async (comment, html, code) => {
    expect(await render(comment)).toMatchObject({ html, codes: [code] });
  });
});

test('block tags', async () => {
  const { text, codes, section } = await render(
    [
      'Puts. @see #take',
      '@param <T> the type',
      '@param count more on that',
      '@return the size',
      '@throws IOException if closed',
      '@exception IllegalStateException if full',
      '@deprecated use less',
      '@since 1.2',
      '@author A team',
      '@version 3',
      '@apiNote for callers',
      '@implSpec for subclasses',
      '@implNote for now',
      '@see "A book"',
      '@see <a href="https://a.test/">A site</a>',
      '@see https://b.test/ Another site',
      '@see {@link Unique}',
      '@see Lid the lid',
    ].join('\n'),
  );
  expect(codes).toEqual([]);
  expect(text).toBe(
    'Deprecated. use less Puts. Type parameters T – the type Parameters count – how many more on that twin mentioned Returns the size ' +
      'Throws IOException – if closed IllegalStateException – if full API note for callers Implementation requirements for subclasses ' +
      'Implementation note for now Since 1.2 Version 3 Author A team See also take() A book A site Another site Unique the lid',
  );
  expect(section).toContain('<a href="https://b.test/">Another site</a>');
  expect(section).not.toMatch(/>throws<|@<a/);
});

describe('a name without imports', () => {
  test.each([
    ['Near', 'Near.html'],
    ['Box$Lid', 'Box.Lid.html'],
    ['Twin', '../c/Twin.html'],
    ['Optional#empty()', `${JDK}/util/Optional.html#empty()`],
    ['Unique#unlisted', '../b/Unique.html'],
    ['take()', '#take()'],
    ['Limits.MAX_SIZE', 'Limits.html'],
    ['#put(int, Twin, Mentioned)', '#put(int,c.Twin,z.Mentioned)'],
  ])('%s leads to %s', async (name, href) => {
    expect(await render(`{@link ${name}}`)).toMatchObject({
      html: expect.stringContaining(`<a href="${href}">`),
      codes: [],
    });
  });

  test.each([
    ['Rival', ['Box.mapping:3 ambiguous-link']],
    ['Gone', ['Box.mapping:3 missing-class']],
    ['old.Gone', []],
    ['String#nope', ['Box.mapping:3 missing-member']],
    ['Mentioned', []],
    ['#unlisted', []],
  ])('%s is shown as code', async (name, places) => {
    expect(await render(`{@link ${name}}`)).toMatchObject({
      html: expect.stringMatching(/^<code[^<]*<\/code>$/),
      places,
    });
  });
});

test('any text gives a comment', () => {
  const piece = fc.constantFrom(
    '{@',
    '}',
    '{',
    '(@',
    'code ',
    'link ',
    'return ',
    'value',
    'snippet :',
    '\n',
    '\n@',
    'see ',
    'param ',
    '<pre>',
    '<',
    '>',
    '#',
    'a',
    '`',
    '"',
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 16 }), (pieces) => {
      const context = { scope: { packageName: '' }, reporter: new Reporter(), trustHtml: false };
      const read = readJavadoc(new SourceFile('c', pieces.join('')).slice(), context);
      return !JSON.stringify(read).includes('\ufdd0');
    }),
    { numRuns: 3000 },
  );
});
