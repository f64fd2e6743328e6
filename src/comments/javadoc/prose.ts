import { type Comment, type CommentNode, codeNode, elementNode, textNode } from '../../model/comment.js';
import { type LocatedText, sliceText } from '../../model/location.js';
import { atLinkEnd } from '../at-links.js';
import type { CommentContext } from '../context.js';
import { CommentDraft, MAX_COMMENT_DEPTH } from '../draft.js';
import { BLOCK_TAGS, INLINE_TAGS } from '../html-vocabulary.js';
import { closingBrace } from './braces.js';
import { type InlineTagContext, readInlineTag } from './inline-tags.js';
import { intendedLineBreaks } from './line-breaks.js';
import { parseJavadocReference } from './references.js';

export interface ProseContext extends CommentContext {
  returned?: InlineTagContext['returned'];
}

type Part = { html: string; end: number } | undefined;

const HAS_MARKUP = /[<&`\n\0\ufdd0]|[{(]@|@[(@*/]|:\/\//;

/** Reads running javadoc text: HTML with inline tags. */
export function readProse(text: LocatedText, context: ProseContext, depth = 0): Comment {
  if (!HAS_MARKUP.test(text.value))
    return { nodes: text.value === '' ? [] : [textNode(text.value)], origin: text.locate() };
  const draft = new CommentDraft(text, context);
  if (depth > MAX_COMMENT_DEPTH) return draft.asPlainText();
  warnOfMismatchedTags(text, context);
  const reader = new ProseReader(text, draft, context, depth);
  return draft.finish(draft.escapeNonHtml(text.value, (offset) => reader.partAt(offset)));
}

class ProseReader {
  private readonly preformatted: [start: number, end: number][];
  private intendedBreaks?: Set<number>;

  constructor(
    private readonly text: LocatedText,
    private readonly draft: CommentDraft,
    private readonly context: ProseContext,
    private readonly depth: number,
  ) {
    const blocks = /<pre/i.test(text.value) ? [...text.value.matchAll(/<pre\b[\s\S]*?(?:<\/pre>|$)/gi)] : [];
    this.preformatted = blocks.map(({ 0: block, index }) => [index, index + block.length]);
  }

  partAt(offset: number): Part {
    const { value } = this.text;
    const char = value[offset];
    if ((char === '{' || char === '(') && value[offset + 1] === '@') return this.inlineTag(offset);
    if (char === '@' && this.isEscape(offset)) return { html: value.charAt(offset + 1), end: offset + 2 };
    if (this.context.file) return undefined;
    if (char === '@') this.warnOfAtLink(offset);
    if (char !== '\n' && char !== '`' && char !== 'h') return undefined;
    if (this.isInPre(offset)) return undefined;
    if (char === '\n') return this.lineBreak(offset);
    if (char === '`') return this.replace(/`([^`\n]+)`/y, offset, ([, code = '']) => [codeNode(code)]);
    if (/\w/.test(value.charAt(offset - 1)) || /<a\b[^<]*$/i.test(value.slice(Math.max(offset - 500, 0), offset)))
      return undefined;
    return this.replace(/https?:\/\/[^\s<>"{}]*[^\s<>"{}.,;:!?)]/y, offset, ([href]) => [
      elementNode('a', [textNode(href)], { href }),
    ]);
  }

  /** javadoc's escapes are `@@` and `@*` at the start of a line, and `@/` after an asterisk. */
  private isEscape(offset: number): boolean {
    const pattern = /(?<=^[ \t]*)@[@*]|(?<=\*)@\//my;
    pattern.lastIndex = offset;
    return pattern.test(this.text.value);
  }

  private warnOfAtLink(offset: number): void {
    const end = this.isInPre(offset) ? undefined : atLinkEnd(this.text.value, offset);
    const target = end === undefined ? undefined : sliceText(this.text, offset + 2, end - 1);
    if (!target || !parseJavadocReference(target, this.context)) return;
    const message = 'This comment is javadoc, in which @(...) is no link. It is shown as text.';
    this.context.reporter.warn({
      code: 'malformed-link',
      at: this.text.locate(offset, 2),
      message,
      hint: `Write {@link ${target.value}}.`,
    });
  }

  /** javadoc runs lines together across a blank one, but whoever left it meant a paragraph. */
  private lineBreak(offset: number): Part {
    const { value } = this.text;
    const space = /\s*/y;
    space.lastIndex = offset;
    const gap = space.exec(value)?.[0] ?? '\n';
    const end = offset + gap.length;
    const nextTag = /^<\/?(\w+)/.exec(value.slice(end, end + 20))?.[1]?.toLowerCase() ?? '';
    if (gap.lastIndexOf('\n') > 0) return { html: BLOCK_TAGS.has(nextTag) ? '\n' : '<p>', end };
    this.intendedBreaks ??= intendedLineBreaks(value);
    return { html: this.intendedBreaks.has(offset) ? '<br>\n' : '\n', end };
  }

  private inlineTag(start: number): Part {
    const { text, context } = this;
    const name = /^\w+/.exec(text.value.slice(start + 2, start + 40))?.[0];
    if (name === undefined) return undefined;
    const bodyStart = start + 2 + name.length;
    const warn = (message: string): void =>
      context.reporter.warn({ code: 'malformed-tag', at: text.locate(start, 2 + name.length), message });
    const lineBreak = text.value.indexOf('\n', bodyStart);
    const lineEnd = lineBreak < 0 ? text.value.length : lineBreak;
    if (text.value[start] === '(') {
      if (/^[^{()]*\}/.test(text.value.slice(bodyStart, lineEnd)))
        warn('This tag opens with "(" instead of "{", so it is shown as text.');
      return undefined;
    }
    const end = closingBrace(text.value, start);
    const reach = name === 'return' ? 'comment' : 'line';
    if (end === undefined) warn(`This tag is never closed with "}". It is read to the end of the ${reach}.`);
    const bodyEnd = end ?? (reach === 'line' ? lineEnd : text.value.length);
    const nodes = readInlineTag(
      sliceText(text, start + 2, bodyStart),
      sliceText(text, bodyStart, bodyEnd),
      this.contextAt(start),
    );
    return this.slots(nodes, end === undefined ? bodyEnd : end + 1);
  }

  private contextAt(start: number): InlineTagContext {
    const { context, depth } = this;
    const nested: InlineTagContext['nested'] = (inner) => readProse(inner, context, depth + 1).nodes;
    const isFirst = start === 0 && depth === 0;
    // A spread is several times slower, and this runs for every tag.
    return Object.assign({}, context, { nested, isInPre: this.isInPre(start), isFirst });
  }

  private replace(pattern: RegExp, offset: number, nodesOf: (match: RegExpExecArray) => CommentNode[]): Part {
    pattern.lastIndex = offset;
    const match = pattern.exec(this.text.value);
    return match ? this.slots(nodesOf(match), offset + match[0].length) : undefined;
  }

  private slots(nodes: readonly CommentNode[], end: number): Part {
    return { html: this.draft.slots(nodes), end };
  }

  private isInPre(offset: number): boolean {
    return this.preformatted.some(([start, end]) => start <= offset && offset < end);
  }
}

/** Warns of a line such as `<il>text</li>`, which opens with an unknown tag and closes a known one. */
function warnOfMismatchedTags(text: LocatedText, { reporter }: CommentContext): void {
  if (!text.value.includes('</')) return;
  const isKnown = (tag: string): boolean => BLOCK_TAGS.has(tag) || INLINE_TAGS.has(tag);
  for (const { 1: opened = '', 2: closed = '', index } of text.value.matchAll(
    /(?<=^[ \t]*<)([a-z]+)>.*<\/([a-z]+)>[ \t]*$/gm,
  )) {
    if (isKnown(opened) || !isKnown(closed) || text.value.includes(`</${opened}>`)) continue;
    const message = `HTML has no <${opened}>, so it is shown as text.`;
    const hint = `The line closes a <${closed}>.`;
    reporter.warn({ code: 'malformed-tag', at: text.locate(index, opened.length), message, hint });
  }
}
