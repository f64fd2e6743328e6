import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { commentOfElement } from '../../src/comments/qualified-comment.js';
import { toMarkdown } from '../../src/comments/to-markdown.js';
import { memberSections, visibleText } from '../support/html.js';
import { sourceList } from '../support/java.js';
import { testWith } from '../support/needs.js';
import { buildFiles, folderWith, once } from '../support/project.js';
import { newJdkFile, run } from '../support/tools.js';

const COMMENTS = [
  'Is <b>bold</b>, <em>light</em> and {@code a<b>`c`}.',
  'Keeps *stars*, _lines_, [brackets], `ticks`, a \\ and &lt;angles&gt; as they are.',
  '# No heading, &#64;param and {&#64;code no tag}.',
  '1. No list <p>- nor this <p>&gt; nor a quote',
  'Lists: <ul><li>one<li>two <ol><li>inner</ol></ul> After.',
  'Code: <pre>{@code\nif (a < b) {\n\n  c *= 2;\n}}</pre> After.',
  'See {@link Box#m0()}, {@linkplain Box the *real* box} and <a href="https://example.org/a_(b)">a page</a>.',
  'Is <sub>*low*</sub>, <code>a <i>b</i> *c*</code> and<br>broken.',
  '<table><caption>*Sizes*</caption><tr><td><p>one<p>*two*</table> After.',
  'A path, C:&#92;users, and <code>&#92;u0041</code>.',
];

const classWith = (comments) => ({
  'a/Box.java': `package a; public class Box {\n${comments.map((text, index) => `${text}\npublic void m${index}() {}`).join('\n')}}`,
});

/** The class with javadoc comments as it is built, and the same with those comments printed as Markdown. */
const printed = once(async () => {
  const before = await buildFiles(classWith(COMMENTS.map((text) => `/** ${text} */`)));
  const markdown = COMMENTS.map((_, index) => {
    const { description } = commentOfElement(before.member('a.Box', `m${index}()`), () => true, 4, toMarkdown);
    return description.map(({ text }) => `/// ${text}`).join('\n');
  });
  return { before, markdown };
});

/** Without white space, which means nothing around blocks. */
const textsOn = (html) =>
  COMMENTS.map((_, index) =>
    visibleText(memberSections(html).get(`m${index}()`).split('<div class="block">')[1]).replaceAll(' ', ''),
  );

test('what Markdown can say is written as Markdown', async () => {
  const { markdown } = await printed();
  expect(markdown[0]).toBe('/// Is **bold**, *light* and `` a<b>`c` ``.');
  expect(markdown[4]).toMatch(/^\/\/\/ - one\n\/\/\/ - two\n/m);
});

test('it reads back as the same text', async () => {
  const { before, markdown } = await printed();
  const after = await buildFiles(classWith(markdown));
  expect(after.faults).toEqual([]);
  expect(textsOn(after.page('a/Box.html'))).toEqual(textsOn(before.page('a/Box.html')));
});

testWith('newJdk')('javadoc reads it as the same text', async () => {
  const { before, markdown } = await printed();
  const site = folderWith();
  const flags = ['-quiet', '-Xdoclint:reference', '-d', site, sourceList(folderWith(classWith(markdown)))];
  expect(run(newJdkFile('bin/javadoc'), flags).output).toBe('');
  expect(textsOn(readFileSync(join(site, 'a/Box.html'), 'utf8'))).toEqual(textsOn(before.page('a/Box.html')));
});
