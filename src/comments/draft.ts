import type { Element, Nodes } from 'hast';
import { fromParse5 } from 'hast-util-from-parse5';
import { type DefaultTreeAdapterTypes, parseFragment } from 'parse5';
import { find, html } from 'property-information';
import { type Comment, type CommentNode, elementNode, type LocalUrl, textNode } from '../model/comment.js';
import type { LocatedText } from '../model/location.js';
import type { CommentContext } from './context.js';
import { HtmlDetector } from './html-detector.js';
import { protocolOf, sanitizeHtml, TRUST_HINT } from './sanitize.js';
import { tidy } from './tidy.js';

export const MAX_COMMENT_DEPTH = 100;

/** The libraries that convert trees recurse, so a tree is measured before they see it. */
export function nestsTooDeep<Node>(root: Node, childrenOf: (node: Node) => readonly Node[]): boolean {
  let level: readonly Node[] = [root];
  for (let depth = 0; depth <= MAX_COMMENT_DEPTH && level.length > 0; depth++) level = level.flatMap(childrenOf);
  return level.length > 0;
}

// A slot is a number between two code points that Unicode reserves for a program's own use, so no text contains it.
const SLOT = /\ufdd0(\d+)\ufdd1/;

/** Text in which no dialect has any syntax. */
const PLAIN_RUN = /(?:[^<{(@\\`\nh]|h(?!ttp))+/y;

/** Reads a dialect's own syntax at `offset`, and returns it as HTML with the offset of its end. */
export type InlineSyntax = (offset: number) => { html: string; end: number } | undefined;

/**
 * Builds a comment tree, for every dialect. A dialect turns its text into HTML, with a slot (a placeholder) for each link
 * or inline tag. `finish` parses and sanitises that HTML and fills the slots, so no tag stays open beyond the comment.
 */
export class CommentDraft {
  private readonly slotted: CommentNode[] = [];
  private readonly detector: HtmlDetector;

  constructor(
    private readonly source: LocatedText,
    private readonly context: CommentContext,
  ) {
    this.detector = new HtmlDetector(source.value, context.trustHtml);
  }

  /** Sets the nodes aside, and returns the placeholder text that stands for them in the HTML. */
  slots(nodes: readonly CommentNode[]): string {
    let text = '';
    for (const node of nodes) {
      text += `\ufdd0${this.slotted.length}\ufdd1`;
      this.slotted.push(node);
    }
    return text;
  }

  isMarkup(tag: string, before: string): boolean {
    const isMarkup = this.detector.markupAt(before + tag, before.length) !== undefined;
    if (!isMarkup) this.warnIfRefused(tag, 0);
    return isMarkup;
  }

  /** Keeps the HTML tags in a writer's text, escapes every other `<`, and has `inline` read the dialect's own syntax. */
  escapeNonHtml(text: string, inline: InlineSyntax): string {
    let result = '';
    for (let offset = 0; offset < text.length; ) {
      PLAIN_RUN.lastIndex = offset;
      if (PLAIN_RUN.test(text)) {
        result += text.slice(offset, PLAIN_RUN.lastIndex);
        offset = PLAIN_RUN.lastIndex;
        continue;
      }
      const char = text.charAt(offset);
      const markup = char === '<' ? this.detector.markupAt(text, offset) : undefined;
      if (char === '<' && markup === undefined) this.warnIfRefused(text, offset);
      const part = markup === undefined ? inline(offset) : { html: markup, end: offset + markup.length };
      result += part?.html ?? (char === '<' ? '&lt;' : char);
      offset = part?.end ?? offset + 1;
    }
    return result;
  }

  finish(text: string): Comment {
    const { source, context } = this;
    const origin = source.locate();
    if (!/[<&\0]/.test(text)) return { nodes: tidy(this.fillSlots(text)), origin };
    const fragment = parseFragment(text.replace(/(?:\{|%7B)@docRoot(?:\}|%7D)\/?/g, '/'));
    if (nestsTooDeep(fragment, htmlChildrenOf)) return this.asPlainText();
    const tree = fromParse5(fragment);
    const safe = context.trustHtml ? tree : sanitizeHtml(tree, source, context.reporter);
    return { nodes: tidy(this.convert(safe)), origin };
  }

  /** Warns that the comment exceeds a limit, and returns it as plain text. */
  asPlainText(cause = `is nested more than ${MAX_COMMENT_DEPTH} deep`): Comment {
    const origin = this.source.locate();
    const message = `This comment ${cause}, and is shown as plain text.`;
    this.context.reporter.warn({ code: 'comment-too-deep', at: origin, message });
    return { nodes: [textNode(this.source.value)], origin };
  }

  private warnIfRefused(text: string, offset: number): void {
    const tag = this.detector.refusedTagAt(text, offset);
    if (tag === undefined) return;
    const at = this.source.locate(Math.max(this.source.value.indexOf(`<${tag}`), 0), tag.length + 1);
    const message = `<${tag}> is not among the HTML that comments keep, and is shown as text.`;
    this.context.reporter.warn({ code: 'dropped-html', at, message, hint: TRUST_HINT });
  }

  private convert(node: Nodes): CommentNode[] {
    if (node.type === 'text') return this.fillSlots(node.value);
    if (!('children' in node)) return [];
    const children = node.children.flatMap((each) => this.convert(each));
    if (node.type === 'root') return children;
    const attributes = attributesOf(node);
    const local = this.localUrl(node.tagName, attributes);
    if (local) delete attributes[local.attribute];
    const anchor = this.context.trustHtml ? undefined : takeAnchor(attributes);
    const element = elementNode(node.tagName, children, attributes);
    if (local) element.local = local;
    if (anchor) element.anchor = anchor;
    return [element];
  }

  private fillSlots(text: string): CommentNode[] {
    const nodes: CommentNode[] = [];
    const parts = text.includes('\ufdd0') ? text.split(SLOT) : [text];
    for (let index = 0; index < parts.length; index++) {
      const part = parts[index] ?? '';
      const node = index % 2 === 1 ? this.slotted[Number(part)] : part && textNode(part);
      if (node) nodes.push(node);
    }
    return nodes;
  }

  private localUrl(tag: string, attributes: Record<string, string>): LocalUrl | undefined {
    const attribute = tag === 'a' ? 'href' : 'src';
    const text = attributes[attribute];
    if (text === undefined || protocolOf(text) !== undefined || text.startsWith('//')) return undefined;
    // With trusted HTML a comment can carry ids of its own, for a fragment to point at.
    if (text.startsWith('#') && this.context.trustHtml && this.source.value.includes(`"${text.slice(1)}"`)) {
      return undefined;
    }
    const offset = this.source.value.indexOf(text);
    const location = offset < 0 ? this.source.locate() : this.source.locate(offset, text.length);
    return { attribute, text, location, scope: this.context.scope, isJavadoc: !('readLink' in this.context) };
  }
}

function takeAnchor(attributes: Record<string, string>): string | undefined {
  const anchor = attributes.id ?? attributes.name;
  delete attributes.id;
  delete attributes.name;
  return anchor;
}

function htmlChildrenOf(node: DefaultTreeAdapterTypes.Node): DefaultTreeAdapterTypes.Node[] {
  if ('content' in node) return node.content.childNodes;
  return 'childNodes' in node ? node.childNodes : [];
}

function attributesOf({ properties }: Element): Record<string, string> {
  const attributes: Record<string, string> = {};
  for (const [property, value] of Object.entries(properties)) {
    if (value === false || value === undefined || value === null) continue;
    const { attribute, commaSeparated } = find(html, property);
    attributes[attribute] = value === true ? '' : [value].flat().join(commaSeparated ? ', ' : ' ');
  }
  return attributes;
}
