import type { RootContent } from 'mdast';
import { type Comment, type CommentNode, textNode } from '../model/comment.js';
import { type LocatedText, sliceText } from '../model/location.js';
import { atLinkEnd, atLinkSyntax, atLinkToTree } from './at-links.js';
import type { CommentContext } from './context.js';
import { CommentDraft } from './draft.js';
import { bodyOf } from './html-document.js';
import { closingBrace } from './javadoc/braces.js';
import { isInlineTagName, readInlineTag } from './javadoc/inline-tags.js';
import { warnOfSlips } from './markdown-slips.js';
import { markdownProcessor, renderMarkdown } from './remark.js';

export interface MarkdownContext extends CommentContext {
  /** Reads the text between `@(` and `)`. */
  readLink(target: LocatedText): CommentNode;
  /** How many inline tags the text stands in. */
  depth?: number;
}

const processor = markdownProcessor([atLinkSyntax], [atLinkToTree]);

/** One line that starts with a letter and holds nothing that Markdown reads. Most comments are such. */
const PLAIN_SENTENCE = /^\p{L}[\p{L}\p{N} ,.;:'"()/%=+?!#$-]*(?<! )$/u;

export function readMarkdown(text: LocatedText, context: MarkdownContext): Comment {
  return PLAIN_SENTENCE.test(text.value)
    ? { nodes: [textNode(text.value)], origin: text.locate() }
    : readWithRemark(text, context);
}

export function readWithRemark(text: LocatedText, context: MarkdownContext): Comment {
  const draft = new CommentDraft(text, context);
  return renderMarkdown(text, draft, context.depth ?? 0, {
    processor,
    replace(node, written, start) {
      if (node.type === 'text' && node.value.includes('@'))
        warnOfSlips(text, start, start + written.value.length, context.reporter);
      return replace(node, written, draft, context);
    },
    admitHtml: (html) => admitHtml(html, draft, context),
  });
}

/** An HTML fragment, in which `@(links)` work too. */
export function readHtml(text: LocatedText, context: MarkdownContext): Comment {
  const draft = new CommentDraft(text, context);
  return draft.finish(admitHtml(bodyOf(text), draft, context));
}

function replace(
  node: RootContent,
  written: LocatedText,
  draft: CommentDraft,
  context: MarkdownContext,
): RootContent | undefined {
  if (node.type === 'atLink') {
    return { type: 'html', value: draft.slot(context.readLink(sliceText(written, 2, written.value.length - 1))) };
  }
  if (node.type === 'inlineTag') {
    const html = inlineTagAsHtml(written, false, draft, context);
    return html === undefined ? { type: 'text', value: node.value } : { type: 'html', value: html };
  }
  return undefined;
}

function admitHtml(html: LocatedText, draft: CommentDraft, context: MarkdownContext): string {
  return draft.admit(html.value, (offset) => {
    if (html.value.startsWith('\\@(', offset)) return { html: '@(', end: offset + 3 };
    const close = html.value.startsWith('{@', offset) ? closingBrace(html.value, offset) : undefined;
    if (close !== undefined) {
      const isInPre = html.value.lastIndexOf('<pre', offset) > html.value.lastIndexOf('</pre', offset);
      const tag = inlineTagAsHtml(sliceText(html, offset, close + 1), isInPre, draft, context);
      if (tag !== undefined) return { html: tag, end: close + 1 };
    }
    const end = atLinkEnd(html.value, offset);
    if (end === undefined) return undefined;
    return { html: draft.slot(context.readLink(sliceText(html, offset + 2, end - 1))), end };
  });
}

/** Nothing for other text in braces, such as the game's `{@a}`. A link means what it would in `@(…)`. */
function inlineTagAsHtml(
  tag: LocatedText,
  isInPre: boolean,
  draft: CommentDraft,
  context: MarkdownContext,
): string | undefined {
  const bodyStart = /^\{@\w*/.exec(tag.value)?.[0].length ?? 0;
  const name = sliceText(tag, 2, bodyStart);
  if (!isInlineTagName(name.value)) return undefined;
  const nodes = readInlineTag(name, sliceText(tag, bodyStart, tag.value.length - 1), {
    ...context,
    isInPre,
    isFirst: false,
    nested: (inner) => readMarkdown(inner, { ...context, depth: (context.depth ?? 0) + 1 }).nodes,
    returned: () => undefined,
    readReference(written, label) {
      const link = context.readLink(written);
      return link.type === 'link' ? [{ ...link, label: label ?? link.label }] : (label ?? [link]);
    },
  });
  return nodes.map((node) => draft.slot(node)).join('');
}
