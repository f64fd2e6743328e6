import { describe, expect, test } from 'vitest';
import { auditLinks } from '../../support/html.js';
import { buildFiles, checkFiles, docs } from '../../support/project.js';

const JDK = 'https://docs.oracle.com/en/java/javase/25/docs/api';
const params = (...types) => types.map((type, index) => ({ type, name: `p${index}` }));

async function linkIn(comment) {
  const result = await buildFiles(
    {
      'a/Box.json': docs(
        { extends: 'b.Base<string>', comment },
        {
          fields: { size: { type: 'int' } },
          constructors: [{ params: params('int') }],
          methods: { size: {}, put: [{ params: params('int') }, { params: params('map$Entry<?,?>', 'string...') }] },
        },
      ),
      'a/Box$Lid.json': docs(),
      'b/Base.json': docs({ generics: { T: {} } }, { methods: { take: { params: params('T') } } }),
      'a/photo one.png': 'png',
      'a/unused.png': 'png',
    },
    { stubs: false, links: { org: 'https://far.test/all', 'org.near': 'https://near.test/' } },
  );
  expect(auditLinks(result.site).faults).toEqual([]);
  return { ...result, html: /<div class="block">(.*)<\/div>/.exec(result.page('a/Box.html'))[1] };
}

describe('a link that leads somewhere', () => {
  test.each([
    ['{this}$Lid', 'Box.Lid.html', 'Box.Lid'],
    ['#size', '#size', 'size'],
    ['{this}#size()', '#size()', 'size()'],
    ['#put', '#put(int)', 'put(int)'],
    ['#put(Map.Entry, string[] names)', '#put(java.util.Map.Entry,java.lang.String...)', 'put(Map.Entry, String...)'],
    ['#Box(int)', '#%3Cinit%3E(int)', 'Box(int)'],
    ['#take(string)', '../b/Base.html#take(T)', 'take(T)'],
    ['b.Base#take(obj)', '../b/Base.html#take(T)', 'Base.take(T)'],
    ['b', '../b/package-summary.html', 'b'],
    ['list<string>', `${JDK}/java.base/java/util/List.html`, 'List&lt;String&gt;'],
    ['list#add', `${JDK}/java.base/java/util/List.html#add(E)`, 'List.add(E)'],
    ['javax.tools.JavaCompiler', `${JDK}/java.compiler/javax/tools/JavaCompiler.html`, 'JavaCompiler'],
    ['org.near.x.A$B#C', 'https://near.test/org/near/x/A.B.html#C', 'A.B.C'],
    ['org.nearby.A', 'https://far.test/all/org/nearby/A.html', 'A'],
  ])('@(%s)', async (target, href, label) => {
    expect(await linkIn(`@(${target})`)).toMatchObject({
      html: `<a href="${href}"><code>${label}</code></a>`,
      codes: [],
    });
  });
});

describe('a link that does not', () => {
  test.each([
    ['#sise', 'missing-member', 'Did you mean "size"?'],
    ['#put(long)', 'missing-member', 'Did you mean put(int) or put(Map.Entry, String...)?'],
    ['wfloat#MAX_VALU', 'missing-member', 'Did you mean "MAX_VALUE"?'],
    ['Bax', 'unknown-type', 'Did you mean "Box"?'],
    ['two words', 'malformed-link', expect.stringContaining('A link reads')],
  ])('@(%s) warns and is shown as code', async (target, code, hint) => {
    const { html, faults } = await linkIn(`@(${target})`);
    expect({ html, faults }).toMatchObject({
      html: expect.stringMatching(/^<code[^<]*<\/code>$/),
      faults: [{ code, hint }],
    });
  });

  test('a stray character warns, and the link still works', async () => {
    expect(await linkIn('@(#size`)')).toMatchObject({
      html: '<a href="#size"><code>size</code></a>',
      codes: ['malformed-link'],
    });
  });

  test('undocumented classes are summed up, and fail no strict run', async () => {
    const { ok, diagnostics } = await checkFiles(
      { 'a/Box.json': docs({ comment: '@(x.A) @(x.A#b) @(x.B)' }) },
      { strict: true },
    );
    expect(ok).toBe(true);
    expect(diagnostics.filter(({ isDetail }) => !isDetail)).toMatchObject([
      { message: expect.stringContaining('3 references to 2 classes') },
    ]);
    expect(diagnostics.filter(({ isDetail }) => isDetail)).toHaveLength(3);
  });
});

describe('a URL without a host', () => {
  test.each([
    ['<a href="/b/Base.html#take(T)">x</a>', '<a href="../b/Base.html#take(T)">x</a>', []],
    ['[x](/)', '<a href="../index.html">x</a>', []],
    ['[x](../b/package-summary.html)', '<a href="../b/package-summary.html">x</a>', []],
    ['<a href="/c/Undocumented.html">x</a>', 'x', []],
    ['[x](notes.html)', 'x', ['dead-url']],
    ['![x](../../../etc/logo.png)', 'x', ['dead-url']],
  ])('%s', async (comment, html, codes) => {
    expect(await linkIn(comment)).toMatchObject({ html, codes });
  });

  test('publishes the image that it names, and no other', async () => {
    const { html, api, page } = await linkIn('![x](<photo one.png>)');
    expect(html).toBe('<img alt="x" src="photo%20one.png">');
    expect([...api.files.keys()]).toEqual(['a/photo one.png']);
    expect(page('a/photo one.png')).toBe('png');
  });
});
