import type { BlockContent, Heading, ListItem, PhrasingContent } from 'mdast';
import { type Options, toMarkdown as printTree } from 'mdast-util-to-markdown';
import type { CommentNode, ElementNode, LinkNode } from '../model/comment.js';
import { withPlainSpaces } from './doc-comment.js';
import { headingsFrom, isHeading } from './headings.js';
import { codeLanguage } from './html-vocabulary.js';
import { isBlock } from './tidy.js';
import { type JavadocLine, type JavadocOptions, toJavadoc } from './to-javadoc.js';
import { rawText } from './to-text.js';

const STYLE: Options = { bullet: '-', fences: true };
const EMPHASIS: ReadonlyMap<string, 'strong' | 'emphasis'> = new Map([
  ['strong', 'strong'],
  ['b', 'strong'],
  ['em', 'emphasis'],
  ['i', 'emphasis'],
]);
/** These would start or end one of javadoc's tags. A backslash before `u` would start one of Java's escapes. */
const SPECIAL_TO_JAVADOC = /((?<!\w)@|[{}]|\\(?=u))/;

/** In JSON docs, only an `@` can start a link or a tag. */
const SPECIAL_TO_JSON_DOCS = /((?<!\w)@|@(?=\())/;

/** Prints the Markdown of a `///` comment. Where Markdown has no syntax, it uses HTML and inline tags, as javadoc allows. */
export function toMarkdown(nodes: readonly CommentNode[], options: JavadocOptions): JavadocLine[] {
  const text = new MarkdownTree(options, headingsFrom(1, nodes)).print(nodes);
  return text === '' ? [] : text.split('\n').map((line) => ({ text: line, verbatim: true }));
}

/** Prints a comment of JSON docs. `referenceTo` gives the text of an `@(link)`. */
export function toJsonMarkdown(nodes: readonly CommentNode[], referenceTo: JavadocOptions['referenceTo']): string {
  return new MarkdownTree({ referenceTo, topHeading: 1 }, headingsFrom(1, nodes), true).print(nodes);
}

class MarkdownTree {
  constructor(
    private readonly options: JavadocOptions,
    private readonly renameHeading: (tag: string) => string,
    private readonly isJsonDocs = false,
  ) {}

  print(nodes: readonly CommentNode[]): string {
    return printTree({ type: 'root', children: this.blocks(nodes) }, STYLE).trimEnd();
  }

  private blocks(nodes: readonly CommentNode[]): BlockContent[] {
    const blocks: BlockContent[] = [];
    let run: CommentNode[] = [];
    const endParagraph = (): void => {
      if (run.length > 0) blocks.push({ type: 'paragraph', children: this.inline(run) });
      run = [];
    };
    for (const node of nodes) {
      if (isBlock(node)) {
        endParagraph();
        blocks.push(...this.block(node));
      } else run.push(node);
    }
    endParagraph();
    return blocks;
  }

  private block(element: ElementNode): BlockContent[] {
    const { tag, children } = element;
    if (!isPlain(element)) return [this.htmlBlock(element)];
    if (tag === 'p') return this.blocks(children);
    if (tag === 'blockquote') return [{ type: 'blockquote', children: this.blocks(children) }];
    if (tag === 'pre' && !rawText(children).includes('\\u')) {
      const [code] = children;
      const lang = code?.type === 'element' ? codeLanguage(code.attributes.class) : undefined;
      return [{ type: 'code', lang, value: rawText(children).replace(/^\n+/, '').trimEnd() }];
    }
    if (isHeading(tag)) {
      const depth = Number(this.renameHeading(tag).slice(1)) as Heading['depth'];
      return [{ type: 'heading', depth, children: this.inline(children) }];
    }
    if ((tag === 'ul' || tag === 'ol') && children.every(isItem)) {
      const items = children.map((item): ListItem => ({ type: 'listItem', children: this.blocks(item.children) }));
      return [{ type: 'list', ordered: tag === 'ol', spread: false, children: items }];
    }
    return [this.htmlBlock(element)];
  }

  /** A blank line would end the block, and the rest would be read as Markdown. */
  private htmlBlock(element: ElementNode): BlockContent {
    const html = this.javadocOf(element);
    return { type: 'html', value: element.tag === 'pre' ? html : html.replace(/\n\n+/g, '\n') };
  }

  private inline(nodes: readonly CommentNode[]): PhrasingContent[] {
    return nodes.flatMap((node) => {
      if (node.type === 'text')
        return textNodes(node.value, this.isJsonDocs ? SPECIAL_TO_JSON_DOCS : SPECIAL_TO_JAVADOC);
      return node.type === 'link' ? this.link(node) : this.element(node);
    });
  }

  private link(link: LinkNode): PhrasingContent[] {
    const reference = link.target && this.options.referenceTo(link.target);
    if (!link.label) return [raw(this.isJsonDocs && reference ? `@(${reference})` : this.javadocOf(link))];
    const label = this.inline(link.label);
    return reference ? [raw(`{@linkplain ${reference} `), ...label, raw('}')] : label;
  }

  private element(element: ElementNode): PhrasingContent[] {
    const { tag, children, attributes, local } = element;
    const emphasis = EMPHASIS.get(tag);
    const text = rawText(children).replace(/\s+/g, ' ');
    if (isPlain(element) && emphasis) return [{ type: emphasis, children: this.inline(children) }];
    if (isPlain(element) && tag === 'code' && children.every(({ type }) => type === 'text') && !text.includes('\\u'))
      return [{ type: 'inlineCode', value: text }];
    if (tag === 'a' && attributes.href && !local)
      return [{ type: 'link', url: attributes.href, children: this.inline(children) }];
    // JSON docs can point to a file or an anchor, as a doc comment cannot.
    if (this.isJsonDocs && local && !(local.target && this.options.referenceTo(local.target)))
      return tag === 'img'
        ? [{ type: 'image', url: local.text, alt: attributes.alt }]
        : [{ type: 'link', url: local.text, children: this.inline(children) }];
    // Markdown is read between inline tags too, so the content has to be printed as Markdown.
    const [open = '', close] =
      tag === 'code'
        ? ['<code>', '</code>']
        : this.javadocOf({ ...element, children: [CONTENT_PLACEHOLDER] }).split(CONTENT_PLACEHOLDER.value);
    if (close === undefined || element.term) return [raw(this.javadocOf(element))];
    return [raw(open), ...this.inline(children), raw(close)];
  }

  private javadocOf(node: CommentNode): string {
    return withPlainSpaces(
      toJavadoc([node], this.options)
        .map(({ text }) => text)
        .join('\n'),
    );
  }
}

/** Stands for the content of an element while its tags are printed. */
const CONTENT_PLACEHOLDER = { type: 'text', value: 'docgen-content' } as const;

function isPlain({ attributes }: ElementNode): boolean {
  return Object.keys(attributes).length === 0;
}

function isItem(node: CommentNode): node is ElementNode {
  return node.type === 'element' && node.tag === 'li';
}

function raw(value: string): PhrasingContent {
  return { type: 'html', value };
}

function textNodes(text: string, special: RegExp): PhrasingContent[] {
  const parts = text.replace(/[ \t\r\n]+/g, ' ').split(special);
  return parts.flatMap((value, index): PhrasingContent[] => {
    if (index % 2 === 1) return [raw(`&#${value.charCodeAt(0)};`)];
    return value === '' ? [] : [{ type: 'text', value }];
  });
}
