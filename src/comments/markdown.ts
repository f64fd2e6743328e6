import type { Root, RootContent } from 'mdast';
import { gfmTableFromMarkdown } from 'mdast-util-gfm-table';
import { gfmTable } from 'micromark-extension-gfm-table';
import remarkHtml from 'remark-html';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { SKIP, visit } from 'unist-util-visit';
import { countOf } from '../diagnostics/wording.js';
import { type Comment, type CommentNode, textNode } from '../model/comment.js';
import { type LocatedText, sliceText } from '../model/location.js';
import { atLinkEnd, atLinkSyntax, atLinkToTree } from './at-links.js';
import type { CommentContext } from './context.js';
import { CommentDraft, MAX_COMMENT_DEPTH, nestsTooDeep } from './draft.js';
import { ALLOWED_PROTOCOLS } from './html-vocabulary.js';
import { closingBrace } from './javadoc/braces.js';
import { isInlineTagName, readInlineTag } from './javadoc/inline-tags.js';
import { warnOfSlips } from './markdown-slips.js';
import { inlineTagSyntax, inlineTagToTree } from './markdown-tags.js';
import { protocolOf } from './sanitize.js';

export interface MarkdownContext extends CommentContext {
  /** Reads the text between `@(` and `)`. */
  readLink(target: LocatedText): CommentNode;
  /** How many inline tags the text stands in. */
  depth?: number;
}

const processor = unified()
  .use(remarkParse)
  .data('micromarkExtensions', [atLinkSyntax, inlineTagSyntax, gfmTable()])
  .data('fromMarkdownExtensions', [atLinkToTree, inlineTagToTree, gfmTableFromMarkdown()])
  // The draft sanitises afterwards. Here it would delete `List<String>` and all inline HTML.
  .use(remarkHtml, { sanitize: false })
  .freeze();

/** Marks of emphasis and links in one paragraph. */
const MAX_MARKS = 2000;

/** One line that starts with a letter and holds nothing that Markdown reads. Most comments are such. */
const PLAIN_SENTENCE = /^\p{L}[\p{L}\p{N} ,.;:'"()/%=+?!#$-]*(?<! )$/u;

export function readMarkdown(text: LocatedText, context: MarkdownContext): Comment {
  return PLAIN_SENTENCE.test(text.value)
    ? { nodes: [textNode(text.value)], origin: text.locate() }
    : readWithRemark(text, context);
}

export function readWithRemark(text: LocatedText, context: MarkdownContext): Comment {
  const { depth = 0 } = context;
  const draft = new CommentDraft(text, context);
  if (hasTooManyMarks(text.value))
    return draft.asPlainText(`has a paragraph with more than ${countOf(MAX_MARKS, 'mark')} of emphasis and links`);
  if (hasDeepBlock(text.value) || depth > MAX_COMMENT_DEPTH) return draft.asPlainText();
  const tree: Root = processor.parse(text.value);
  if (nestsTooDeep<Root | RootContent>(tree, (node) => ('children' in node ? node.children : [])))
    return draft.asPlainText();
  visit(tree, (node, index, parent) => {
    if (node.type === 'root' || !parent || index === undefined) return undefined;
    const replacement = replace(node, text, draft, context);
    if (!replacement) return undefined;
    parent.children[index] = replacement;
    return SKIP;
  });
  return draft.finish(processor.stringify(tree));
}

// remark needs quadratic time for deep nesting and for many marks, so the plainest cases are refused before it starts.

function hasDeepBlock(text: string): boolean {
  return (
    text.length > MAX_COMMENT_DEPTH &&
    new RegExp(`^(?: {0,3}(?:>|[-+*] |\\d+[.)] )){${MAX_COMMENT_DEPTH + 1}}`, 'm').test(text)
  );
}

function hasTooManyMarks(text: string): boolean {
  const paragraphs = text.length > MAX_MARKS ? text.split(/\n\s*\n|\n(?=\s*[-+*|])/) : [];
  return paragraphs.some((paragraph) => (paragraph.match(/[*[]|\b_|\{@/g)?.length ?? 0) > MAX_MARKS);
}

/** An HTML fragment, in which `@(links)` work too. */
export function readHtml(text: LocatedText, context: MarkdownContext): Comment {
  const draft = new CommentDraft(text, context);
  // javadoc's own overview and package files are whole documents.
  const body = /(<body\b[^>]*>)([\s\S]*?)(?:<\/body>|$)/i.exec(text.value);
  const start = body ? body.index + (body[1]?.length ?? 0) : 0;
  const content = body ? sliceText(text, start, start + (body[2]?.length ?? 0)) : text;
  return draft.finish(admitHtml(content, draft, context));
}

function replace(
  node: RootContent,
  text: LocatedText,
  draft: CommentDraft,
  context: MarkdownContext,
): RootContent | undefined {
  const start = node.position?.start.offset ?? 0;
  const end = node.position?.end.offset ?? start;
  if (node.type === 'atLink') {
    return { type: 'html', value: draft.slot(context.readLink(sliceText(text, start + 2, end - 1))) };
  }
  if (node.type === 'inlineTag') {
    const html = inlineTagAsHtml(sliceText(text, start, end), false, draft, context);
    return html === undefined ? { type: 'text', value: node.value } : { type: 'html', value: html };
  }
  if (node.type === 'text' && node.value.includes('@')) warnOfSlips(text, start, end, context.reporter);
  if (node.type === 'html') {
    const isOneTag = node.value.lastIndexOf('<') === 0 && node.value.endsWith('>');
    if (isOneTag && !draft.isMarkup(node.value, text.value.charAt(start - 1)))
      return { type: 'text', value: node.value };
    const html = { value: node.value, locate: sliceText(text, start, end).locate };
    return { type: 'html', value: admitHtml(html, draft, context) };
  }
  // CommonMark takes `<minecraft:stone>` for a link.
  if (node.type === 'link' && text.value[start] === '<') {
    const isLink = ALLOWED_PROTOCOLS.href.includes(protocolOf(node.url)?.toLowerCase() ?? '');
    if (!isLink) return { type: 'text', value: text.value.slice(start, end) };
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
    nested: (inner) => readMarkdown(inner, { ...context, depth: (context.depth ?? 0) + 1 }).nodes,
    returned: () => undefined,
    readReference(written, label) {
      const link = context.readLink(written);
      return link.type === 'link' ? [{ ...link, label: label ?? link.label }] : (label ?? [link]);
    },
  });
  return nodes.map((node) => draft.slot(node)).join('');
}
