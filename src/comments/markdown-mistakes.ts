import type { Reporter } from '../diagnostics/reporter.js';
import type { LocatedText } from '../model/location.js';
import { isInlineTagName } from './javadoc/inline-tags.js';

/** Where the text of each of javadoc's block tags goes in JSON docs. */
const PLACES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    param: 'the "comment" of an item of "params"',
    return: 'the "comment" of "return"',
    returns: 'the "comment" of "return"',
    throws: 'the "comment" of an item of "throws"',
    exception: 'the "comment" of an item of "throws"',
    see: 'the key "see"',
    since: 'the key "since"',
    author: 'the key "author"',
    version: 'the key "version"',
    deprecated: 'the key "deprecated"',
    apiNote: 'a paragraph of the comment',
    implNote: 'a paragraph of the comment',
    implSpec: 'a paragraph of the comment',
  }),
);
const UNREAD_MARKUP = /(?<!\\)@\(|(?<!\\)\{@(\w+)|(?<=^[ \t*]*|[.!?:;] +)@(\w+)/gm;

/** Warns of links and tags that Markdown has left as plain text, between the offsets `start` and `end`. */
export function warnOfUnreadMarkup(comment: LocatedText, start: number, end: number, reporter: Reporter): void {
  const pattern = new RegExp(UNREAD_MARKUP);
  pattern.lastIndex = start;
  for (let match = pattern.exec(comment.value); match && match.index < end; match = pattern.exec(comment.value)) {
    const [written, inline, block = ''] = match;
    const at = comment.locate(match.index, written.length);
    const place = PLACES.get(block);
    if (written === '@(') {
      const message = 'This link is not closed on its line, and is shown as text.';
      reporter.warn({ code: 'malformed-link', at, message, hint: 'For a plain "@(", write \\\\@( in JSON.' });
    } else if (inline !== undefined && isInlineTagName(inline)) {
      reporter.warn({
        code: 'malformed-tag',
        at,
        message: 'This tag is not closed with "}" in its paragraph, and is shown as text.',
      });
    } else if (place) {
      const message = `JSON docs have no block tags, so ${written} is shown as text.`;
      reporter.warn({ code: 'unknown-tag', at, message, hint: `Its text belongs in ${place}.` });
    }
  }
}
