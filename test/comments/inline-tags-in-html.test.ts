import { describe, expect, test } from 'vitest';
import { readMarkdownProse } from '../../src/comments/javadoc/markdown.js';
import { readMarkdown } from '../../src/comments/markdown.js';
import { toHtml } from '../../src/comments/to-html.js';
import { Reporter } from '../../src/diagnostics/reporter.js';
import { SourceFile } from '../../src/io/source-file.js';

describe.each([
  { dialect: 'JSON docs', read: readMarkdown },
  { dialect: '/// comments', read: readMarkdownProse },
])('{@code} in the raw HTML of $dialect', ({ read }) => {
  function htmlOf(markdown) {
    const context = { scope: { packageName: '' }, reporter: new Reporter(), trustHtml: false };
    const { nodes } = read(new SourceFile('comment', markdown).slice(), context);
    return toHtml(nodes, { urlOf: () => undefined, topHeading: 2 });
  }

  test('keeps its lines inside a <pre>, even a nested one', () => {
    expect(htmlOf('<div><pre>{@code\na<b>();\nc();\n}</pre></div>')).toContain('<code>a&lt;b&gt;();\nc();</code>');
  });

  test('joins its lines after the <pre> has ended', () => {
    expect(htmlOf('<div><pre>x</pre>{@code a\nb}</div>')).toContain('<code>a b</code>');
  });
});
