import { describe, expect, test } from 'vitest';
import { toHtml } from '../../../src/comments/to-html.js';
import { compile } from '../../support/jars.js';
import { compileStubs } from '../../support/java.js';
import { testWith } from '../../support/needs.js';
import { checkMapping } from '../../support/parchment.js';
import { buildFiles, checkFiles, checkInputs, docs, folderWith } from '../../support/project.js';

const MEMBERS = {
  fields: { depth: { type: 'int' } },
  methods: { put: { params: [{ type: 'string', name: 'item' }] } },
};

async function commented(comment) {
  const result = await checkFiles({ 'q/Crate.json': docs({ comment }, MEMBERS) });
  const { nodes } = result.api.classes.get('q.Crate').docs.description;
  const urlOf = (target) => target.member?.name ?? target.className;
  return {
    ...result,
    html: toHtml(nodes, { urlOf, topHeading: 2 }),
    said: result.faults.map(({ message, hint }) => `${message} ${hint}`),
  };
}

describe("javadoc's habits in a JSON comment", () => {
  test.each([
    ['{@code a*b* <T> {c}}', '<code>a*b* &lt;T&gt; {c}</code>'],
    ['{@link {this}#put(string)}', '<a href="put"><code>put(String)</code></a>'],
    ['{@linkplain #depth how\n*deep*}', '<a href="depth">how\n<em>deep</em></a>'],
    ['{@literal <b>}', '&lt;b&gt;'],
    ['<pre>{@code\nif (a < b) {\n\n}\n}</pre>', '<pre tabindex="0"><code>if (a &lt; b) {\n\n}</code></pre>'],
    ['`{@code a}` \\{@code b} {@p}', '<code>{@code a}</code> {@code b} {@p}'],
    [['One', 'line.', '', '- Two'], '<p>One\nline.</p><ul><li>Two</li></ul>'],
    ['The @param tag, at a@see.org', 'The @param tag, at a@see.org'],
  ])('%j is read', async (comment, html) => {
    expect(await commented(comment)).toMatchObject({ html, faults: [] });
  });

  test.each([
    ['Shuts it. @return whether it was open', 'the "comment" of "return"'],
    ['Shuts it.\n@throws Error never', 'an item of "throws"'],
    ['See {@link Crate', 'not closed with "}"'],
    ['See @(Crate\nnext', 'not closed on its line'],
    ['@(Crate.depth)', 'read as Crate#depth'],
    ['@({this}.put(string))', 'read as {this}#put(string)'],
    ['{@link q.Crate::put}', 'read as q.Crate#put'],
    ['In saves\region', '\\r is a control character'],
    ['In D:\temp', '\\t is a control character'],
    ['A <iframe src="x"></iframe>', 'set trustHtml'],
    ['A <style>p {}</style>', 'A style sheet was dropped'],
  ])('%j is a warning', async (comment, words) => {
    expect((await commented(comment)).said).toEqual([expect.stringContaining(words)]);
  });

  test('a fault in an array of lines is reported on its line', async () => {
    expect((await commented(['Fine.', 'See @(#gone).'])).places).toEqual(['Crate.json:6 missing-member']);
  });

  test("a mapping is told javadoc's own form of a link", async () => {
    const { faults } = await checkMapping([
      '  COMMENT As @(Box#put), and <a href="gone.html">this</a>. Not {@code @(Box)}.',
    ]);
    expect(faults.map(({ hint }) => hint.slice(0, 32))).toEqual([
      'Write {@link Box#put}.',
      'Link to a class with {@link ...}',
    ]);
  });
});

describe('a declaration that javac would refuse', () => {
  const method = (entry, header) => docs(header, { methods: { m: entry } });
  const FAULTY = {
    'is final': docs({ extends: 'string' }),
    'is an interface': docs({ extends: 'java.util.Set<string>' }),
    'is an enum': docs({ extends: 'java.time.Month' }),
    'is a class': docs({ type: 'interface', extends: 'java.lang.Number' }),
    'is a type variable': docs({ generics: { T: {} }, implements: ['T'] }),
    'listed twice': docs({ implements: ['java.io.Serializable', 'java.io.Serializable'] }),
    'is no Throwable': method({ throws: ['java.lang.Runnable'] }),
    'and no annotation': docs({ annotations: [{ type: 'string' }] }),
    'takes 1 type argument': method({ return: { type: 'list<string,string>' } }),
    'takes no type arguments': method({ return: { type: 'string<obj>' } }),
    'type void': method({ params: [{ type: 'void', name: 'none' }] }),
    'less visible than public': docs(
      {},
      { methods: { hashCode: { visibility: 'protected', return: { type: 'int' } } } },
    ),
    'which is final': docs({}, { methods: { notify: {} } }),
    'abstract and private': method({ visibility: 'private', mods: ['abstract'] }, { mods: ['abstract'] }),
    'read as false': docs({ deprecated: 'False' }),
  };

  test.each(Object.entries(FAULTY))('is a warning: %s', async (words, file) => {
    const { faults, api } = await checkFiles({ 'q/Crate.json': file });
    expect(faults.map(({ message }) => message)).toEqual([expect.stringContaining(words)]);
    expect(api.classes.get('q.Crate').docs.deprecated).toBeUndefined();
  });

  testWith('jdk')('still gives a stub that compiles', async () => {
    const { out } = await buildFiles(
      Object.fromEntries(Object.values(FAULTY).map((file, index) => [`q/C${index}.json`, file])),
    );
    expect(compileStubs(out, '-Xdoclint:reference').errors).toEqual([]);
  });

  testWith('jdk')('is for the class file to judge, where there is one', async () => {
    const classes = compile({ 'q/Crate.java': 'package q; public abstract class Crate { public abstract void m(); }' });
    const { codes } = await checkInputs([classes, folderWith({ 'q/Crate.json': method({ mods: ['abstract'] }) })]);
    expect(codes).toEqual(['wrong-modifier']);
  });
});

describe('a fault of syntax', () => {
  test.each([
    ['{\n  "class": {\n    "type": "class",\n  "fields": {}\n}', '2:12 This "{" is never closed.'],
    ['{\n\t"class": {\n\t\t"mods": [\n\t\t\t"final"\n\t}\n}', '5:2 Expected "]" before this "}".'],
    ['{\n  "fields": {\n    "a": {\n      "type": "int"\n  }\n}', '3:10 This "{" is never closed.'],
    ['{\n  "fields": {\n    "a": {}},\n    "b": {}\n  }\n}', '3:12 This "}" seems to be one too many.'],
    ['{"class": {"comment": "A "5 by 5" grid"}}', '1:26 This quote ends the text, which seems to go on.'],
    ['{"class": {"comment": "Say "hi"", "type": "class"}}', '1:28 This quote ends the text, which seems to go on.'],
    ['{"class": {"comment": "A" "type": "class"}}', '1:26 Expected a comma here.'],
    ['{"class": {"type": "class"}', '1:28 Expected "}" to close an object.'],
  ])('in %j is reported at its cause', async (text, said) => {
    const { faults } = await checkFiles({ 'q/Crate.json': text });
    expect(faults.map(({ line, column, message }) => `${line}:${column} ${message}`)).toEqual([said]);
  });
});
