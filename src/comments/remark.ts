import type { Root, RootContent } from 'mdast';
import type { Extension as TreeExtension } from 'mdast-util-from-markdown';
import { gfmTableFromMarkdown } from 'mdast-util-gfm-table';
import { gfmTable } from 'micromark-extension-gfm-table';
import type { Extension as SyntaxExtension } from 'micromark-util-types';
import remarkHtml from 'remark-html';
import remarkParse from 'remark-parse';
import { type Processor, unified } from 'unified';
import { SKIP, visit } from 'unist-util-visit';
import { countOf } from '../diagnostics/wording.js';
import type { Comment, CommentNode } from '../model/comment.js';
import type { LocatedText } from '../model/location.js';
import { sliceText } from '../model/location.js';
import type { CommentDraft, InlineSyntax } from './draft.js';
import { MAX_COMMENT_DEPTH, nestsTooDeep } from './draft.js';
import { ALLOWED_PROTOCOLS } from './html-vocabulary.js';
import { closingBrace } from './javadoc/braces.js';
import { inlineTagSyntax, inlineTagToTree } from './markdown-tags.js';
import { protocolOf } from './sanitize.js';

type MarkdownProcessor = Processor<Root, undefined, undefined, Root, string>;

/** An inline tag such as `{@code x}`, cut into its name and the rest. */
interface WrittenInlineTag {
  name: LocatedText;
  body: LocatedText;
  isInPre: boolean;
  /** The offset of the tag in the Markdown. A tag inside raw HTML has none. */
  start?: number;
}

/** What sets the Markdown of JSON docs apart from that of doc comments. */
export interface MarkdownDialect {
  processor: MarkdownProcessor;
  /** Returns the replacement for a node, or undefined to keep it. `written` is the node's source, at the offset `start`. */
  replace(node: RootContent, written: LocatedText, start: number): RootContent | undefined;
  /** Returns undefined if the dialect takes the tag for plain text. */
  readTag(tag: WrittenInlineTag): CommentNode[] | undefined;
  /** Reads the dialect's other syntax inside raw HTML. */
  readInHtml?(html: LocatedText, offset: number): ReturnType<InlineSyntax>;
}

/** The most marks of emphasis and links that one paragraph may have. */
const MAX_MARKS = 2000;

/** CommonMark with tables and javadoc's inline tags. */
export function markdownProcessor(syntax: SyntaxExtension[] = [], toTree: TreeExtension[] = []): MarkdownProcessor {
  return (
    unified()
      .use(remarkParse)
      .data('micromarkExtensions', [...syntax, inlineTagSyntax, gfmTable()])
      .data('fromMarkdownExtensions', [...toTree, inlineTagToTree, gfmTableFromMarkdown()])
      // The draft sanitises afterwards. Here it would delete `List<String>` and all inline HTML.
      .use(remarkHtml, { sanitize: false })
      .freeze()
  );
}

/** `depth` is the number of inline tags that enclose the text. */
export function renderMarkdown(
  text: LocatedText,
  draft: CommentDraft,
  depth: number,
  dialect: MarkdownDialect,
): Comment {
  if (hasTooManyMarks(text.value))
    return draft.asPlainText(`has a paragraph with more than ${countOf(MAX_MARKS, 'mark')} of emphasis and links`);
  if (hasDeepBlock(text.value) || depth > MAX_COMMENT_DEPTH) return draft.asPlainText();
  const tree: Root = dialect.processor.parse(text.value);
  if (nestsTooDeep<Root | RootContent>(tree, (node) => ('children' in node ? node.children : [])))
    return draft.asPlainText();
  visit(tree, (node, index, parent) => {
    if (node.type === 'root' || !parent || index === undefined) return undefined;
    const start = node.position?.start.offset ?? 0;
    const written = sliceText(text, start, node.position?.end.offset ?? start);
    const replacement =
      dialect.replace(node, written, start) ??
      replaceInlineTag(node, written, start, draft, dialect) ??
      replaceAngleBrackets(node, written, text.value.charAt(start - 1), draft, dialect);
    if (!replacement) return undefined;
    parent.children[index] = replacement;
    return SKIP;
  });
  return draft.finish(dialect.processor.stringify(tree));
}

/** Prepares raw HTML for `draft.finish`, reading the inline tags and the dialect's other syntax in it. */
export function readRawHtml(html: LocatedText, draft: CommentDraft, dialect: MarkdownDialect): string {
  const { value } = html;
  return draft.escapeNonHtml(value, (offset) => {
    const close = value.startsWith('{@', offset) ? closingBrace(value, offset) : undefined;
    if (close === undefined) return dialect.readInHtml?.(html, offset);
    const isInPre = value.lastIndexOf('<pre', offset) > value.lastIndexOf('</pre', offset);
    const nodes = readWholeTag(sliceText(html, offset, close + 1), { isInPre }, dialect);
    return nodes && { html: draft.slots(nodes), end: close + 1 };
  });
}

function replaceInlineTag(
  node: RootContent,
  written: LocatedText,
  start: number,
  draft: CommentDraft,
  dialect: MarkdownDialect,
): RootContent | undefined {
  if (node.type !== 'inlineTag') return undefined;
  const nodes = readWholeTag(written, { isInPre: false, start }, dialect);
  return nodes ? { type: 'html', value: draft.slots(nodes) } : { type: 'text', value: node.value };
}

/** `tag` runs from the opening brace to the closing one. */
function readWholeTag(
  tag: LocatedText,
  place: Pick<WrittenInlineTag, 'isInPre' | 'start'>,
  dialect: MarkdownDialect,
): CommentNode[] | undefined {
  const nameEnd = /^\{@\w+/.exec(tag.value)?.[0].length;
  if (nameEnd === undefined) return undefined;
  const name = sliceText(tag, 2, nameEnd);
  const body = sliceText(tag, nameEnd, tag.value.length - 1);
  return dialect.readTag({ name, body, ...place });
}

/** Markdown takes anything in angle brackets for HTML or a link. This keeps the likes of `List<String>` as text. */
function replaceAngleBrackets(
  node: RootContent,
  written: LocatedText,
  before: string,
  draft: CommentDraft,
  dialect: MarkdownDialect,
): RootContent | undefined {
  if (node.type === 'html') {
    const isOneTag = node.value.lastIndexOf('<') === 0 && node.value.endsWith('>');
    if (isOneTag && !draft.isMarkup(node.value, before)) return { type: 'text', value: node.value };
    return { type: 'html', value: readRawHtml({ value: node.value, locate: written.locate }, draft, dialect) };
  }
  // CommonMark takes `<minecraft:stone>` for a link.
  if (node.type === 'link' && written.value.startsWith('<')) {
    const isLink = ALLOWED_PROTOCOLS.href.includes(protocolOf(node.url)?.toLowerCase() ?? '');
    if (!isLink) return { type: 'text', value: written.value };
  }
  return undefined;
}

// remark needs quadratic time for deep nesting and for many marks, so the obvious cases are refused before it starts.

function hasDeepBlock(text: string): boolean {
  return (
    text.length > MAX_COMMENT_DEPTH &&
    new RegExp(`^(?: {0,3}(?:>|[-+*] |\\d+[.)] )){${MAX_COMMENT_DEPTH + 1}}`, 'm').test(text)
  );
}

function hasTooManyMarks(text: string): boolean {
  const paragraphs = text.length > MAX_MARKS ? text.split(/\n\s*\n|\n(?=\s*[-+*|])/) : [];
  return paragraphs.some((paragraph) => (paragraph.match(/[*[]|\b_|\{@|@\(/g)?.length ?? 0) > MAX_MARKS);
}
