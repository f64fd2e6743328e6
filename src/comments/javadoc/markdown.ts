import type { LinkReference, RootContent } from 'mdast';
import type { Comment, CommentNode, ElementNode } from '../../model/comment.js';
import { elementNode, textNode } from '../../model/comment.js';
import type { LocatedText } from '../../model/location.js';
import { sliceText } from '../../model/location.js';
import type { CommentContext } from '../context.js';
import { CommentDraft } from '../draft.js';
import { isHeading } from '../headings.js';
import { markdownProcessor, renderMarkdown } from '../remark.js';
import { toText } from '../to-text.js';
import { readInlineTag } from './inline-tags.js';
import type { ProseContext } from './prose.js';
import { parseJavadocReference } from './references.js';

const processor = markdownProcessor();

const BRACKETED = /\[((?:\\[[\]]|[^[\]\\]){1,999})\](:?)/g;

/** Reads the running text of a `///` comment: Markdown with inline tags, and with element links such as `[List]`. */
export function readMarkdownProse(text: LocatedText, context: ProseContext, depth = 0): Comment {
  const draft = new CommentDraft(text, context);
  const nested = (inner: LocatedText): CommentNode[] => readMarkdownProse(inner, context, depth + 1).nodes;

  // Markdown sees a link only where its label is defined, so a definition of each reference is put before the text.
  const labels = elementLabels(text, context);
  const definitions = labels.map((label) => `[${label}]: #\n\n`).join('');
  const elements = new Set<string>();
  const whole: LocatedText = {
    value: definitions + text.value,
    locate: (offset = 0, length) => text.locate(Math.max(offset - definitions.length, 0), length),
  };
  const comment = renderMarkdown(whole, draft, depth, {
    processor,
    replace(node, written, start): RootContent | undefined {
      if (node.type === 'definition' && start < definitions.length) elements.add(node.identifier);
      if (node.type !== 'linkReference' || !elements.has(node.identifier)) return undefined;
      return { type: 'html', value: draft.slots(elementLink(node, written, nested, context)) };
    },
    readTag({ name, body, isInPre, start }) {
      const isFirst = depth === 0 && start === definitions.length;
      return readInlineTag(name, body, { ...context, isFirst, isInPre, nested });
    },
  });
  for (const node of comment.nodes) {
    if (node.type === 'element' && isHeading(node.tag) && node.anchor === undefined) addAnchors(node);
  }
  return comment;
}

/** Finds the texts in brackets that have the form of a reference and that the writer has not defined as links. */
function elementLabels(text: LocatedText, context: CommentContext): string[] {
  const found = [...text.value.matchAll(BRACKETED)];
  const startsLine = (offset: number): boolean =>
    /(^|\n) {0,3}$/.test(text.value.slice(Math.max(offset - 4, 0), offset));
  const defined = new Set(
    found.flatMap(({ 1: label = '', 2: colon, index }) => (colon && startsLine(index) ? label.toLowerCase() : [])),
  );
  return [...new Set(found.map(([, label = '']) => label))].filter(
    (label) =>
      !defined.has(label.toLowerCase()) &&
      parseJavadocReference({ ...text, value: label.replaceAll('\\', '') }, context),
  );
}

function elementLink(
  node: LinkReference,
  written: LocatedText,
  nested: (text: LocatedText) => CommentNode[],
  context: CommentContext,
): CommentNode[] {
  const label = node.label ?? '';
  const split = node.referenceType === 'full' ? written.value.lastIndexOf('][') : -1;
  const link = parseJavadocReference({ ...sliceText(written, split < 0 ? 1 : split + 2), value: label }, context);
  if (!link) return [textNode(written.value)];
  if (split >= 0) return [{ ...link, label: nested(sliceText(written, 1, split)) }];
  // In `cells[i]` the brackets are part of the text.
  return [/^\p{Ll}[\w$]*$/u.test(label) ? { ...link, reference: { ...link.reference, orText: written.value } } : link];
}

/**
 * Gives a heading the anchor that javadoc gives it. That one drops all letters beyond ASCII and doubles a hyphen after
 * punctuation, so a readable anchor stands beside it.
 */
function addAnchors(heading: ElementNode): void {
  const title = toText(heading.children).toLowerCase();
  heading.anchor = `${title.replace(/[^\w-]+/g, '-')}-heading`;
  const readable = `${title.replace(/[^\p{L}\p{N}_-]+/gu, '-')}-heading`.replace('--heading', '-heading');
  if (readable !== heading.anchor) heading.children.push({ ...elementNode('span', []), anchor: readable });
}
