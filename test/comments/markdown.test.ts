import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { firstSentence } from '../../src/comments/first-sentence.js';
import { readHtml, readMarkdown, readWithRemark } from '../../src/comments/markdown.js';
import { toHtml } from '../../src/comments/to-html.js';
import { toText } from '../../src/comments/to-text.js';
import { Reporter } from '../../src/diagnostics/reporter.js';
import { SourceFile } from '../../src/io/source-file.js';
import { textNode } from '../../src/model/comment.js';

function read(text, { trustHtml = false, reader = readMarkdown } = {}) {
  const reporter = new Reporter();
  const readLink = (target) => textNode(`[${target.value}]`);
  const { nodes } = reader(new SourceFile('c', text).slice(), {
    scope: { packageName: '' },
    reporter,
    trustHtml,
    readLink,
  });
  const html = toHtml(nodes, { urlOf: () => undefined, topHeading: 4 });
  return { nodes, html, warnings: reporter.diagnostics().map(({ column, message }) => `${column} ${message}`) };
}

describe('text in angle brackets stays as typed', () => {
  test.each([
    'A List<String> of names.',
    'An Optional<U> or a List<B> or a Set<P>.',
    'A Holder<Table> or List<Script> here.',
    'Run /give <player> <code> now.',
    'The id <minecraft:stone> works.',
    'If a <b and c> d, stop.',
    '<String>',

    'Runs <script> now.',
  ])('%s', (text) => {
    const { nodes, warnings } = read(text);
    expect(toText(nodes)).toEqual(text);
    expect(warnings).toEqual([]);
    expect(nodes.every(({ type }) => type === 'text')).toBe(true);
  });

  test('with a warning, where it is surely HTML', () => {
    const text = 'No <iframe src="x"></iframe> here.';
    const { nodes, warnings } = read(text);
    expect(toText(nodes)).toEqual(text);
    expect(warnings).toEqual([expect.stringContaining('<iframe> is not among')]);
  });
});

test.each([
  ['One.\n\nTwo.', '<p>One.</p><p>Two.</p>'],
  ['<p>Block with @(a).</p>', 'Block with [a].'],
  [
    'A <b class="x" style="color: red">bold</b> **word**',
    'A <b class="x" style="color: red">bold</b> <strong>word</strong>',
  ],
  ['<B>old</B> style', '<b>old</b> style'],
  ['<div>left open', '<div>left open</div>'],
  ['</div></section> closed', '&lt;/section&gt; closed'],
  ['# Top\n\n## Below', '<h4 class="comment-heading">Top</h4><h5 class="comment-heading">Below</h5>'],
  ['Set id=4\n\n---', '<p>Set id&#61;4</p><div class="rule" role="separator"></div>'],
  ['(see @(a#b(c[], d<e>)))', '(see [a#b(c[], d&lt;e&gt;)])'],
  ['@(_a_#__b__) and @(c)', '[_a_#__b__] and [c]'],
  ['`@(a)` and \\@(b)', '<code>@(a)</code> and @(b)'],
])('%j', (text, html) => {
  expect(read(text)).toMatchObject({ html, warnings: [] });
});

test.each([
  ['Hi <script>alert(1)</script>there', 'Hi there', '4 A script was dropped from this comment.'],
  ['<b onclick="x()">Hi</b>', '<b>Hi</b>', '4 The event handler "onclick" was dropped from this comment.'],
  ['[Hi](javascript:x())', '<a>Hi</a>', '6 A "javascript:" URL was dropped from this comment.'],
  ['<a href=" JaVaScRiPt:x()">Hi</a>', '<a>Hi</a>', '11 A "JaVaScRiPt:" URL was dropped from this comment.'],
  ['<i name="x">Hi</i>', '<i>Hi</i>', '4 The attribute "name" was dropped from this comment.'],
])('drops what is unsafe in %s', (text, html, warning) => {
  expect(read(text)).toMatchObject({ html, warnings: [warning] });
});

test('trusted HTML is kept, and generics are still text', () => {
  const text = '<script>if (a < b) go()</script>\n\n<b onclick="x()">List<String></b>';
  expect(read(text, { trustHtml: true })).toMatchObject({
    html: '<script>if (a < b) go()</script><p><b onclick="x()">List&lt;String&gt;</b></p>',
    warnings: [],
  });
});

test('an HTML file gives its body, without Markdown', () => {
  const text = '<html><head><title>T</title></head><body>*Plain* @(a)</body></html>';
  expect(read(text, { reader: readHtml }).html).toBe('*Plain* [a]');
});

test('a comment that nests too deep is shown as text', () => {
  const { nodes, warnings } = read(`${'<div>'.repeat(5000)}deep`);
  expect(toText(nodes)).toMatch(/<div>deep$/);
  expect(warnings).toEqual(['1 This comment is nested more than 100 deep, and is shown as plain text.']);
});

test.each([
  ['Holds fruit, e.g. apples. More.', 'Holds fruit, e.g. apples.'],
  ['Uses `a. b` in 1.20.4. More.', 'Uses a. b in 1.20.4.'],
  ['**Bold. Still bold.** More.', 'Bold.'],
  ['# Title\n\nProse\n\nMore.', 'Prose'],
  ['- First item\n- Second', 'First item'],
])('the summary of %j', (text, summary) => {
  expect(toText(firstSentence(read(text).nodes))).toBe(summary);
});

test('the shortcut for plain sentences agrees with remark', () => {
  const character = fc.constantFrom(...'aZé9 ,.;:\'"()/%=+?!#$-*_`<&[@|\n');
  fc.assert(
    fc.property(fc.stringOf(character, { maxLength: 8 }), (rest) => {
      expect(read(`A${rest}`).nodes).toEqual(read(`A${rest}`, { reader: readWithRemark }).nodes);
    }),
    { numRuns: 1500 },
  );
});
