import { sourceName } from '../java/names.js';
import type { CommentNode, ElementNode, LinkNode, LinkTarget } from '../model/comment.js';
import { NO_ATTRIBUTES } from '../model/comment.js';
import { headingsFrom, isHeading } from './headings.js';
import { codeLanguage, escapeHtml, RAW_TEXT_TAGS, VOID_TAGS } from './html-vocabulary.js';
import { linkText, rawText } from './to-text.js';

export interface HtmlOptions {
  /** Returns undefined for a target without a page. */
  urlOf(target: LinkTarget): string | undefined;
  /** The level of the comment's highest heading. */
  topHeading: number;
  /** Leaves out the writer's ids, for a text that the page repeats. */
  isExcerpt?: boolean;
  /** The class whose page shows the text. */
  pageClass?: string;
  /** Returns a code block as HTML, or undefined to leave it plain. */
  highlight?(code: string, language: string | undefined): string | undefined;
}

/** IDEs cut pages at ` id=`, ` name=` and `SUMMARY ========` wherever these occur, so `=` is escaped too. */
export function escapeText(text: string): string {
  return /[&<>"=]/.test(text) ? escapeHtml(text).replaceAll('=', '&#61;') : text;
}

const IDS_OF_PAGES = /-(?:summary|detail)$|^(?:page|site|search|front|in)-|^\s*$/;

/** An anchor keeps its name, so that links from other sites work, unless the page needs that id for itself. */
export function idOfAnchor(anchor: string): string {
  return (IDS_OF_PAGES.test(anchor) ? `doc-${anchor}` : anchor).replace(/\s/g, '-');
}

export function toHtml(nodes: readonly CommentNode[], options: HtmlOptions): string {
  return new HtmlPrinter(nodes, options).print(nodes, false);
}

class HtmlPrinter {
  private renameHeading?: (tag: string) => string;

  constructor(
    private readonly whole: readonly CommentNode[],
    private readonly options: HtmlOptions,
  ) {}

  print(nodes: readonly CommentNode[], inLink: boolean): string {
    let html = '';
    for (const node of nodes) {
      if (node.type === 'text') html += escapeText(node.value);
      else html += node.type === 'link' ? this.link(node, inLink) : this.element(node, inLink);
    }
    return html;
  }

  private link(link: LinkNode, inLink: boolean): string {
    const url = link.target && !inLink ? this.options.urlOf(link.target) : undefined;
    if (link.label)
      return url ? `<a href="${escapeHtml(url)}">${this.print(link.label, true)}</a>` : this.print(link.label, inLink);
    const text = escapeText(linkText(link, this.options.pageClass));
    if (url) return `<a href="${escapeHtml(url)}"><code>${text}</code></a>`;
    const { typeName } = link.reference;
    return typeName?.includes('.')
      ? `<code title="${escapeText(sourceName(typeName))}">${text}</code>`
      : `<code>${text}</code>`;
  }

  private element(element: ElementNode, inLink: boolean): string {
    const { local, children } = element;
    if (element.isSummary) return this.print(children, inLink);
    if (element.attributes === NO_ATTRIBUTES && !local && !element.anchor) {
      if (element.tag === 'code') return `<code>${this.print(children, inLink)}</code>`;
      if (element.tag === 'p') return `<p>${this.print(children, inLink)}</p>`;
    }
    const attributes = { ...element.attributes };
    if (local) {
      const url = local.target && this.options.urlOf(local.target);
      if (!url) return escapeText(attributes.alt ?? '') + this.print(children, inLink);
      attributes[local.attribute] = url;
    }
    let { tag } = element;
    // IntelliJ drops every line that holds `<hr>`, and swaps the first bare heading for a link.
    if (tag === 'hr') return '<div class="rule" role="separator"></div>';
    if (isHeading(tag)) {
      attributes.class ??= 'comment-heading';
      this.renameHeading ??= headingsFrom(this.options.topHeading, this.whole);
      tag = this.renameHeading(tag);
    }
    if (tag === 'pre') attributes.tabindex ??= '0';
    const open = `<${tag}${attributeList(attributes)}${this.id(element)}>`;
    if (VOID_TAGS.has(tag)) return open;
    const coloured = tag === 'pre' ? this.highlighted(children) : undefined;
    if (coloured) return `${open}${coloured}</pre>`;
    if (!RAW_TEXT_TAGS.has(tag)) return `${open}${this.print(children, inLink || tag === 'a')}</${tag}>`;
    return `${open}${children.map((node) => (node.type === 'text' ? node.value : '')).join('')}</${tag}>`;
  }

  private id({ anchor }: ElementNode): string {
    const { isExcerpt, topHeading } = this.options;
    // In the text of a member, IntelliJ takes ` id=` for the start of the next one.
    return anchor && !isExcerpt ? `${topHeading < 4 ? ' ' : '\n'}id="${escapeText(idOfAnchor(anchor))}"` : '';
  }

  private highlighted([code, ...rest]: readonly CommentNode[]): string | undefined {
    if (
      code?.type !== 'element' ||
      code.tag !== 'code' ||
      rest.length > 0 ||
      code.children.some(({ type }) => type !== 'text')
    )
      return undefined;
    const html = this.options.highlight?.(rawText(code.children), codeLanguage(code.attributes.class));
    if (!html) return undefined;
    const open = code.attributes.class ? `<code class="${escapeText(code.attributes.class)}">` : '<code>';
    return `${open}${html.replace(/<[^>]*>|=/g, (match) => (match === '=' ? escapeText(match) : match))}</code>`;
  }
}

function attributeList(attributes: ElementNode['attributes']): string {
  let list = '';
  for (const [name, value] of Object.entries(attributes)) {
    const isUrl = name === 'href' || name === 'src';
    list += ` ${name}="${isUrl ? escapeHtml(value.replaceAll(' ', '%20')) : escapeText(value)}"`;
  }
  return list;
}
