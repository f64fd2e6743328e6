import { firstSentence } from '../../comments/first-sentence.js';
import { escapeHtml } from '../../comments/html-vocabulary.js';
import { escapeText, type HtmlOptions, toHtml } from '../../comments/to-html.js';
import { toText } from '../../comments/to-text.js';
import { nestedName, simpleName, sourceName } from '../../java/names.js';
import { type JavaType, type TypeNotation, writeType } from '../../java/types.js';
import type { ClassDoc, Member } from '../../model/api.js';
import type { Comment, CommentNode, LinkTarget, MemberRef } from '../../model/comment.js';
import { refLabel } from '../../model/members.js';
import type { Notation } from '../../model/notation.js';
import { writeInline } from '../../model/notation.js';
import { getOrCompute } from '../../util/maps.js';
import type { Highlighter } from './highlight.js';
import type { SiteHistory } from './history.js';
import { Html } from './html.js';
import type { SiteUrls } from './site-urls.js';
import { encodePath, urlsFrom } from './urls.js';

const ADVICE = /\b(use|see|instead|prefer|favou?r|replace(d|ment)?|superseded)\b/gi;

/** Writes types, links and comments as they must read on one page. */
export class Markup implements Notation {
  /** Turns a URL from the root of the site into one from this page. */
  readonly relative: (url: string) => string;
  private readonly url: string;
  private readonly typeNotation: TypeNotation = {
    name: (type) => (type.kind === 'class' ? this.classLink(type.name) : escapeText(type.name)),
    innerName: ({ name }) => this.link({ kind: 'class', className: name }, simpleName(name)),
    annotations: (annotations) => `<span class="annotation">${writeInline(annotations, this).trimEnd()}</span> `,
    open: '&lt;',
    close: '&gt;',
  };

  private readonly urlOf: HtmlOptions['urlOf'] = (target) => this.href(target);
  private readonly highlight: HtmlOptions['highlight'] = (text, language) => this.highlighter.highlight(text, language);

  constructor(
    readonly urls: SiteUrls,
    readonly path: string,
    private readonly highlighter: Highlighter,
    private readonly pageClass?: string,
    readonly history?: SiteHistory,
    /** A cache of links to classes. The pages of one folder share it, because their relative links are the same. */
    private readonly classLinks = new Map<string, string>(),
  ) {
    this.relative = urlsFrom(path);
    this.url = encodePath(path);
  }

  href(target: LinkTarget): string | undefined {
    const url = this.urls.urlOf(target);
    const leadsNowhere = target.kind === 'member' && url === this.url;
    return url && !leadsNowhere ? this.relative(url) : undefined;
  }

  text(text: string): string {
    return escapeText(text);
  }

  together(html: string): string {
    // What is wider than a whole line may still break, and does so before a `<` sooner than inside a name.
    return `<span class="typed">${html.replaceAll('&lt;', '<wbr>&lt;')}</span>`;
  }

  guessedName(html: string): string {
    return `<span class="guessed" title="No input names this parameter">${html}</span>`;
  }

  type(type: JavaType): string {
    return writeType(type, this.typeNotation);
  }

  /** `text` is escaped here. A target without a page gives the text alone. */
  link(target: LinkTarget, text: string): string {
    const href = this.href(target);
    return href ? `<a href="${escapeHtml(href)}">${escapeText(text)}</a>` : escapeText(text);
  }

  memberHref(owner: ClassDoc, member: Member): string {
    return this.relative(this.urls.placeOf(owner, member).url);
  }

  /** Our own URLs are percent-encoded, and need no escaping. */
  memberLink(owner: ClassDoc, member: Member, text: string): string {
    return `<a href="${this.memberHref(owner, member)}">${escapeText(text)}</a>`;
  }

  classLink(className: string): string {
    return getOrCompute(this.classLinks, className, () => {
      const href = this.href({ kind: 'class', className });
      const inside = `title="${escapeText(sourceName(className))}">${escapeText(nestedName(className))}`;
      return href ? `<a href="${escapeHtml(href)}" ${inside}</a>` : `<span ${inside}</span>`;
    });
  }

  /** Links to a member and its class, as in `put(int) in Box`. */
  memberInClass(member: MemberRef): Html {
    const link = this.link({ kind: 'member', member }, refLabel(member));
    return new Html(`<code>${link}</code> in <code>${this.classLink(member.className)}</code>`);
  }

  comment(comment: Comment | undefined, topHeading = 4, isExcerpt = false): Html | undefined {
    if (!comment?.nodes.length) return undefined;
    const [first] = comment.nodes;
    if (comment.nodes.length === 1 && first?.type === 'text') return new Html(escapeText(first.value));
    const { urlOf, highlight, pageClass } = this;
    return new Html(
      toHtml(comment.nodes, { urlOf, topHeading, highlight, isExcerpt: isExcerpt || comment.isInherited, pageClass }),
    );
  }

  /** The first sentence of a deprecation, or all of it if the advice on what to use comes later. */
  advice(deprecated: Comment | undefined): Html | undefined {
    const hints = (nodes: readonly CommentNode[]): number => toText(nodes).match(ADVICE)?.length ?? 0;
    const comesLater = deprecated && hints(deprecated.nodes) > hints(firstSentence(deprecated.nodes));
    return comesLater ? this.comment(deprecated, 4, true) : this.summary(deprecated);
  }

  summary(comment: Comment | undefined): Html | undefined {
    return this.comment(comment && { nodes: firstSentence(comment.nodes) }, 4, true);
  }
}

export function code(markup: string): Html {
  return new Html(`<code>${markup}</code>`);
}
