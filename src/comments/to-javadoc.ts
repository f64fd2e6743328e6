import type { CommentNode, ElementNode, LinkNode, LinkTarget } from '../model/comment.js';
import { codeNode } from '../model/comment.js';
import { headingsFrom } from './headings.js';
import { escapeHtml, escapeNonAscii, RAW_TEXT_TAGS, VOID_TAGS } from './html-vocabulary.js';
import { isBlock } from './tidy.js';
import { linkText, rawText } from './to-text.js';

export interface JavadocOptions {
  /** The text of a `{@link}` to the target, or undefined if Java has no way to name it. */
  referenceTo(target: LinkTarget): string | undefined;
  topHeading: number;
}

/** `toJavadoc`, or `toMarkdown` for a `///` comment. */
export type PrintText = (nodes: readonly CommentNode[], options: JavadocOptions) => JavadocLine[];

/** A line of a doc comment. One that is `verbatim` must not be wrapped or indented. */
export interface JavadocLine {
  text: string;
  verbatim?: boolean;
}

/** Stands for a space at which a line must not be wrapped. */
export const FIXED_SPACE = '\0';

/** Escapes non-ASCII text and whatever could start a tag. References must not be escaped: javadoc reads no entities there. */
function escapeJavadoc(text: string): string {
  const html = escapeNonAscii(escapeHtml(text)).replaceAll('&quot;', '"');
  return html.replace(/(?<!\w)@|(?![\t\n])\p{Cc}/gu, (char) => `&#${char.charCodeAt(0)};`);
}

function javadocCode(text: string): string {
  const isOneLine = !/^\s|\s$|\s\s|\n/.test(text);
  if (!isOneLine || !fitsCodeTag(text)) return `<code>${escapeJavadoc(text.replace(/\s+/g, ' '))}</code>`;
  const tag = `{@code ${text}}`;
  return text.length > 60 && !text.includes('@') ? tag.replace(' ', FIXED_SPACE) : tag.replaceAll(' ', FIXED_SPACE);
}

/** Entities show literally inside `{@code}`, so text that needs one cannot go there. */
function fitsCodeTag(text: string): boolean {
  if (text === '' || /\*\/|\\u|^\s*@|[^\n\t -~]/m.test(text)) return false;
  let depth = 0;
  for (const char of text) {
    if (char === '{') depth++;
    else if (char === '}' && --depth < 0) return false;
  }
  return depth === 0;
}

export function toJavadoc(nodes: readonly CommentNode[], options: JavadocOptions): JavadocLine[] {
  const lines = new JavadocPrinter(options, headingsFrom(options.topHeading, nodes)).blocks(nodes);
  // This escaping comes last, because `*` and `/` may come from two nodes.
  return lines.map((line) => ({ ...line, text: escapeForComment(line.text) }));
}

/** Prints a comment that is a single link as `@see` needs it: the reference, then the label if there is one. */
export function toSeeReference([node, ...rest]: readonly CommentNode[], options: JavadocOptions): string | undefined {
  if (!node || node.type === 'text' || rest.length > 0) return undefined;
  const target = node.type === 'link' ? node.target : node.local?.target;
  const label = node.type === 'link' ? node.label : labelOfUrl(node);
  const reference = target && nearestReference(target, options)?.replaceAll(' ', FIXED_SPACE);
  if (!target || !reference) return undefined;
  const shown = label ?? (options.referenceTo(target) ? undefined : [node]);
  return escapeForComment(shown ? `${reference} ${labelText(shown)}` : reference);
}

/** A link to a member that cannot be named leads to its class, as it does on the site. */
function nearestReference(target: LinkTarget, { referenceTo }: JavadocOptions): string | undefined {
  return (
    referenceTo(target) ??
    (target.kind === 'member' ? referenceTo({ kind: 'class', className: target.member.className }) : undefined)
  );
}

function labelOfUrl({ children, attributes }: ElementNode): CommentNode[] {
  return children.length > 0 ? children : [{ type: 'text', value: attributes.alt ?? '' }];
}

function labelText(label: readonly CommentNode[]): string {
  const text = escapeJavadoc(rawText(label).replace(/\s+/g, ' ').trim());
  return text.replace(/[{}]/g, (brace) => `&#${brace.charCodeAt(0)};`);
}

class JavadocPrinter {
  constructor(
    private readonly options: JavadocOptions,
    private readonly renameHeading: (tag: string) => string,
  ) {}

  blocks(nodes: readonly CommentNode[], lines: JavadocLine[] = []): JavadocLine[] {
    let run: CommentNode[] = [];
    const paragraph = (children: readonly CommentNode[]): void => {
      const text = this.inline(children).trim();
      if (text === '') return;
      // As is usual in Java sources, the first paragraph has no `<p>`, and no paragraph is closed.
      lines.push(...(lines.length === 0 ? [{ text }] : [{ text: '' }, { text: `<p>${text}` }]));
    };
    for (const node of nodes) {
      if (!isBlock(node)) {
        run.push(node);
        continue;
      }
      paragraph(run);
      run = [];
      const isParagraph = node.tag === 'p' && Object.keys(node.attributes).length === 0;
      if (!isParagraph) lines.push(...this.block(node));
      else if (!node.children.some(isBlock)) paragraph(node.children);
      else this.blocks(node.children, lines);
    }
    paragraph(run);
    return lines;
  }

  private block(element: ElementNode): JavadocLine[] {
    if (element.tag === 'pre') return this.preformatted(element);
    const open = this.openTag(element);
    if (VOID_TAGS.has(element.tag)) return [{ text: open }];
    const close = `</${this.renameHeading(element.tag)}>`;
    if (!element.children.some(isBlock)) return [{ text: `${open}${this.inline(element.children).trim()}${close}` }];
    const indented = this.blocks(element.children).map((line) =>
      line.verbatim || line.text === '' ? line : { text: `${FIXED_SPACE.repeat(2)}${line.text}` },
    );
    return [{ text: open }, ...indented, { text: close }];
  }

  private preformatted({ children }: ElementNode): JavadocLine[] {
    const code = rawText(children).replace(/^\n+/, '').trimEnd();
    const text = fitsCodeTag(code) ? `<pre>{@code\n${code}\n}</pre>` : `<pre>\n${escapeJavadoc(code)}\n</pre>`;
    return text.split('\n').map((line) => ({ text: line, verbatim: true }));
  }

  private inline(nodes: readonly CommentNode[], inLink = false): string {
    return nodes
      .map((node) => {
        if (node.type === 'text') return escapeJavadoc(node.value.replace(/[ \t\r\n]+/g, ' '));
        return node.type === 'link' ? this.link(node, inLink) : this.element(node, inLink);
      })
      .join('');
  }

  private element(element: ElementNode, inLink: boolean): string {
    const { tag, children, local, attributes } = element;
    if (RAW_TEXT_TAGS.has(tag)) return '';
    if (element.isSummary) return `{@summary${FIXED_SPACE}${this.inline(children, inLink)}}`;
    if (element.term && !inLink && /^[\w .-]+$/.test(rawText(children))) {
      const written = tag === 'code' ? `{@systemProperty ${rawText(children)}}` : `{@index "${rawText(children)}"}`;
      return written.replaceAll(' ', FIXED_SPACE);
    }
    if (local) return this.labelled(local.target, labelOfUrl(element), inLink);
    const isBareCode = tag === 'code' && Object.keys(attributes).length === 0;
    if (isBareCode && children.every((node) => node.type === 'text')) return javadocCode(rawText(children));
    if (VOID_TAGS.has(tag)) return this.openTag(element);
    return `${this.openTag(element)}${this.inline(children, inLink || tag === 'a')}</${this.renameHeading(tag)}>`;
  }

  private link(link: LinkNode, inLink: boolean): string {
    if (link.label) return this.labelled(link.target, link.label, inLink);
    const reference =
      link.target && !inLink && !link.reference.typeSuffix ? this.options.referenceTo(link.target) : undefined;
    return reference
      ? `{@link ${reference}}`.replaceAll(' ', FIXED_SPACE)
      : this.labelled(link.target, [codeNode(linkText(link))], inLink);
  }

  private labelled(target: LinkTarget | undefined, label: readonly CommentNode[], inLink: boolean): string {
    const reference = target && !inLink ? nearestReference(target, this.options) : undefined;
    if (!reference) return this.inline(label, inLink);
    const [only] = label;
    const isCode = label.length === 1 && only?.type === 'element' && only.tag === 'code';
    return `${`{@${isCode ? 'link' : 'linkplain'} ${reference}`.replaceAll(' ', FIXED_SPACE)} ${labelText(label)}}`;
  }

  private openTag({ tag, anchor, attributes: { align, ...attributes } }: ElementNode): string {
    if (anchor) attributes.id = anchor;
    // HTML5, which javadoc checks against, has no `align`.
    if (align) attributes.style = `text-align:${align};${attributes.style ?? ''}`;
    const written = Object.entries(attributes).map(
      ([name, value]) => ` ${name}="${escapeJavadoc(value.replace(/\s+/g, ' ')).replaceAll('"', '&quot;')}"`,
    );
    return `<${this.renameHeading(tag)}${written.join('')}>`.replaceAll(' ', FIXED_SPACE);
  }
}

/** Escapes what would end the comment or stop the compiler. */
export function escapeForComment(text: string): string {
  return text.replaceAll('*/', '*&#47;').replaceAll('\\u', '&#92;u');
}
