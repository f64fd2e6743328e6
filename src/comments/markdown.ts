import type { Root, RootContent } from 'mdast';
import { gfmTableFromMarkdown } from 'mdast-util-gfm-table';
import { gfmTable } from 'micromark-extension-gfm-table';
import remarkHtml from 'remark-html';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { SKIP, visit } from 'unist-util-visit';
import { type Comment, type CommentNode, textNode } from '../model/comment.js';
import { type LocatedText, sliceText } from '../model/location.js';
import { atLinkEnd, atLinkSyntax, atLinkToTree } from './at-links.js';
import type { CommentContext } from './context.js';
import { CommentDraft, MAX_COMMENT_DEPTH, nestsTooDeep } from './draft.js';
import { ALLOWED_PROTOCOLS } from './html-vocabulary.js';
import { protocolOf } from './sanitize.js';

export interface MarkdownContext extends CommentContext {
  /** Reads the text between `@(` and `)`. */
  readLink(target: LocatedText): CommentNode;
}

const processor = unified()
  .use(remarkParse)
  .data('micromarkExtensions', [atLinkSyntax, gfmTable()])
  .data('fromMarkdownExtensions', [atLinkToTree, gfmTableFromMarkdown()])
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
  const draft = new CommentDraft(text, context);
  if (couldNestTooDeep(text.value)) return draft.asPlainText();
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

/** remark needs quadratic time for deep nesting, so the plainest cases are refused before it starts. */
function couldNestTooDeep(text: string): boolean {
  if (text.length < 2 * MAX_COMMENT_DEPTH) return false;
  const hasDeepBlock = new RegExp(`^(?: {0,3}(?:>|[-+*] |\\d+[.)] )){${MAX_COMMENT_DEPTH + 1}}`, 'm').test(text);
  const paragraphs = text.split(/\n\s*\n|\n(?=\s*[-+*|])/);
  return hasDeepBlock || paragraphs.some((paragraph) => (paragraph.match(/[*[]|\b_/g)?.length ?? 0) > MAX_MARKS);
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
    const end = atLinkEnd(html.value, offset);
    if (end === undefined) return undefined;
    return { html: draft.slot(context.readLink(sliceText(html, offset + 2, end - 1))), end };
  });
}
