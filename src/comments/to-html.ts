import { sourceName } from '../java/names.js';
import type { CommentNode, ElementNode, LinkNode, LinkTarget } from '../model/comment.js';
import { headingsFrom, isHeading } from './headings.js';
import { escapeHtml, RAW_TEXT_TAGS, VOID_TAGS } from './html-vocabulary.js';
import { linkText, rawText } from './to-text.js';

export interface HtmlOptions {
  /** Gives nothing for a target without a page. */
  urlOf(target: LinkTarget): string | undefined;
  /** The level of the comment's highest heading. */
  topHeading: number;
  /** Leaves out the writer's ids, for a text that the page repeats. */
  isExcerpt?: boolean;
  /** The class whose page shows the text. */
  pageClass?: string;
  /** Gives a code block as HTML, or nothing to leave it plain. */
  highlight?(code: string, language: string | undefined): string | undefined;
}

/** IDEs cut pages at ` id=`, ` name=` and `SUMMARY ========` wherever these stand, so text holds no `=`. */
export function escapeText(text: string): string {
  return /[&<>"=]/.test(text) ? escapeHtml(text).replaceAll('=', '&#61;') : text;
}

const IDS_OF_PAGES = /-(?:summary|detail)$|^(?:page|site|search|front|in)-|^\s*$/;

/** As written, so that links from other sites work, unless the page needs that id for itself. */
export function idOfAnchor(anchor: string): string {
  return (IDS_OF_PAGES.test(anchor) ? `doc-${anchor}` : anchor).replace(/\s/g, '-');
}

export function toHtml(
  nodes: readonly CommentNode[],
  { urlOf, topHeading, highlight, isExcerpt, pageClass }: HtmlOptions,
): string {
  const renameHeading = headingsFrom(topHeading, nodes);

  const print = (list: readonly CommentNode[], inLink: boolean): string =>
    list
      .map((node) => {
        if (node.type === 'text') return escapeText(node.value);
        return node.type === 'link' ? printLink(node, inLink) : printElement(node, inLink);
      })
      .join('');

  const printLink = (link: LinkNode, inLink: boolean): string => {
    const url = link.target && !inLink ? urlOf(link.target) : undefined;
    if (link.label)
      return url ? `<a href="${escapeHtml(url)}">${print(link.label, true)}</a>` : print(link.label, inLink);
    const text = escapeText(linkText(link, pageClass));
    if (url) return `<a href="${escapeHtml(url)}"><code>${text}</code></a>`;
    const { typeName } = link.reference;
    return typeName?.includes('.')
      ? `<code title="${escapeText(sourceName(typeName))}">${text}</code>`
      : `<code>${text}</code>`;
  };

  const highlighted = ([code, ...rest]: readonly CommentNode[]): string | undefined => {
    if (
      code?.type !== 'element' ||
      code.tag !== 'code' ||
      rest.length > 0 ||
      code.children.some(({ type }) => type !== 'text')
    )
      return undefined;
    const html = highlight?.(rawText(code.children), /\blanguage-(\S+)/.exec(code.attributes.class ?? '')?.[1]);
    if (!html) return undefined;
    const open = code.attributes.class ? `<code class="${escapeText(code.attributes.class)}">` : '<code>';
    return `${open}${html.replace(/<[^>]*>|=/g, (match) => (match === '=' ? escapeText(match) : match))}</code>`;
  };

  const printElement = (element: ElementNode, inLink: boolean): string => {
    const { local, children } = element;
    if (element.isSummary) return print(children, inLink);
    const attributes = { ...element.attributes };
    if (local) {
      const url = local.target && urlOf(local.target);
      if (!url) return escapeText(attributes.alt ?? '') + print(children, inLink);
      attributes[local.attribute] = url;
    }
    // IntelliJ drops every line that holds `<hr>`, and swaps the first bare heading for a link.
    if (element.tag === 'hr') return '<div class="rule" role="separator"></div>';
    if (isHeading(element.tag)) attributes.class ??= 'comment-heading';
    if (element.tag === 'pre') attributes.tabindex ??= '0';
    const tag = renameHeading(element.tag);
    const written = Object.entries(attributes).map(([name, value]) => {
      const isUrl = name === 'href' || name === 'src';
      return ` ${name}="${isUrl ? escapeHtml(value.replaceAll(' ', '%20')) : escapeText(value)}"`;
    });
    // In the text of a member, IntelliJ takes ` id=` for the start of the next one.
    if (element.anchor && !isExcerpt)
      written.push(`${topHeading < 4 ? ' ' : '\n'}id="${escapeText(idOfAnchor(element.anchor))}"`);
    const open = `<${tag}${written.join('')}>`;
    if (VOID_TAGS.has(tag)) return open;
    const coloured = tag === 'pre' ? highlighted(children) : undefined;
    if (coloured) return `${open}${coloured}</pre>`;
    if (!RAW_TEXT_TAGS.has(tag)) return `${open}${print(children, inLink || tag === 'a')}</${tag}>`;
    return `${open}${children.map((node) => (node.type === 'text' ? node.value : '')).join('')}</${tag}>`;
  };

  return print(nodes, false);
}
