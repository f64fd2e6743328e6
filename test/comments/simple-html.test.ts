import fc from 'fast-check';
import { parseFragment } from 'parse5';
import { expect, test } from 'vitest';
import { readSimpleHtml } from '../../src/comments/simple-html.js';
import { elementNode, textNode } from '../../src/model/comment.js';

const read = (html) => readSimpleHtml(html, (text) => (text === '' ? [] : [textNode(text)]));
const asParsed = (node) =>
  node.childNodes.map((each) => (each.tagName ? elementNode(each.tagName, asParsed(each)) : textNode(each.value)));

test('whatever the short way reads, it reads as a browser does', () => {
  const tags = ['p', 'pre', 'ul', 'ol', 'li', 'blockquote', 'b', 'code', 'br'];
  const opened = tags.map((tag) => `<${tag}>`);
  const piece = fc.constantFrom(
    ...opened,
    ...opened,
    ...tags.map((tag) => `</${tag}>`),
    'a',
    ' ',
    '\n',
    '&amp;',
    'lt;',
    '>',
  );
  let taken = 0;
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 9 }), (pieces) => {
      const html = pieces.join('');
      const nodes = read(html);
      if (!nodes) return;
      taken++;
      expect(nodes).toEqual(asParsed(parseFragment(html)));
    }),
    { numRuns: 100_000 },
  );
  expect(taken).toBeGreaterThan(10_000);
});

test.each(['<p onclick="x()">', '<script>x()</script>', '<b><p></b>', '&copy;', '<a>', '<li>stray'])(
  '%s is left to the full parser',
  (html) => expect(read(html)).toBeUndefined(),
);
