import { type Comment, type CommentNode, textNode } from '../model/comment.js';
import { type LocatedText, sliceText } from '../model/location.js';
import { atLinkEnd, atLinkSyntax, atLinkToTree } from './at-links.js';
import type { CommentContext } from './context.js';
import { CommentDraft } from './draft.js';
import { bodyOf } from './html-document.js';
import { type InlineTagContext, isInlineTagName, readInlineTag } from './javadoc/inline-tags.js';
import { warnOfUnreadMarkup } from './markdown-mistakes.js';
import { type MarkdownDialect, markdownProcessor, readRawHtml, renderMarkdown } from './remark.js';

export interface MarkdownContext extends CommentContext {
  /** Reads the text between `@(` and `)`. */
  readLink(target: LocatedText): CommentNode;
  /** How many inline tags enclose the text. */
  depth?: number;
}

const processor = markdownProcessor([atLinkSyntax], [atLinkToTree]);

/** Matches one line without any Markdown syntax. Most comments are like that, and need no parser. */
const PLAIN_SENTENCE = /^\p{L}[\p{L}\p{N} ,.;:'"()/%=+?!#$-]*(?<! )$/u;

export function readMarkdown(text: LocatedText, context: MarkdownContext): Comment {
  return PLAIN_SENTENCE.test(text.value)
    ? { nodes: [textNode(text.value)], origin: text.locate() }
    : readWithRemark(text, context);
}

export function readWithRemark(text: LocatedText, context: MarkdownContext): Comment {
  const draft = new CommentDraft(text, context);
  return renderMarkdown(text, draft, context.depth ?? 0, jsonDocsDialect(text, draft, context));
}

/** Reads an HTML fragment, in which `@(links)` work too. */
export function readHtml(text: LocatedText, context: MarkdownContext): Comment {
  const draft = new CommentDraft(text, context);
  return draft.finish(readRawHtml(bodyOf(text), draft, jsonDocsDialect(text, draft, context)));
}

function jsonDocsDialect(text: LocatedText, draft: CommentDraft, context: MarkdownContext): MarkdownDialect {
  const atLinkAsHtml = (link: LocatedText): string =>
    draft.slots([context.readLink(sliceText(link, 2, link.value.length - 1))]);
  return {
    processor,
    replace(node, written, start) {
      if (node.type === 'text' && node.value.includes('@'))
        warnOfUnreadMarkup(text, start, start + written.value.length, context.reporter);
      return node.type === 'atLink' ? { type: 'html', value: atLinkAsHtml(written) } : undefined;
    },
    readTag({ name, body, isInPre }) {
      // Other text in braces, such as the game's selector `{@a}`, stays text.
      return isInlineTagName(name.value) ? readInlineTag(name, body, inlineTagContext(context, isInPre)) : undefined;
    },
    readInHtml(html, offset) {
      if (html.value.startsWith('\\@(', offset)) return { html: '@(', end: offset + 3 };
      const end = atLinkEnd(html.value, offset);
      return end === undefined ? undefined : { html: atLinkAsHtml(sliceText(html, offset, end)), end };
    },
  };
}

/** In JSON docs, the reference of a `{@link}` means what it would in an `@(link)`. */
function inlineTagContext(context: MarkdownContext, isInPre: boolean): InlineTagContext {
  return {
    ...context,
    isInPre,
    isFirst: false,
    nested: (inner) => readMarkdown(inner, { ...context, depth: (context.depth ?? 0) + 1 }).nodes,
    readReference(written, label) {
      const link = context.readLink(written);
      return link.type === 'link' ? [{ ...link, label: label ?? link.label }] : (label ?? [link]);
    },
  };
}
