import { getOrCompute } from '../util/maps.js';
import {
  BLOCK_TAGS,
  BOOLEAN_ATTRIBUTES,
  INLINE_TAGS,
  RAW_TEXT_TAGS,
  REFUSED_TAGS,
  VOID_TAGS,
} from './html-vocabulary.js';

const ATTRIBUTE = String.raw`\s+([\w:-]+)(\s*=\s*(?:"[^"]*"|'[^']*'|[^\s"'<>=]+))?`;
const MARKUP = new RegExp(
  String.raw`<!--[^]*?-->|<(script|style)\b[^<>]*>[^]*?</\1\s*>|<(?<slash>/?)(?<name>[a-z][a-z\d-]*)(?<attributes>(?:${ATTRIBUTE})*)\s*/?>`,
  'iy',
);

/**
 * Tells HTML from other text in angle brackets, such as `List<String>`, `Optional<U>` or `/give <player>`.
 * It is given the whole comment, because a closing tag anywhere in it is the best sign of HTML.
 */
export class HtmlDetector {
  private readonly found = new Map<string, boolean>();

  constructor(
    private readonly comment: string,
    private readonly trusted: boolean,
  ) {}

  /** The HTML tag or comment that starts at `offset` in a part of the comment, if one does. */
  markupAt(text: string, offset: number): string | undefined {
    MARKUP.lastIndex = offset;
    const match = MARKUP.exec(text);
    if (!match) return undefined;
    const { slash, name = match[1], attributes = '' } = match.groups ?? {};
    if (name === undefined) return match[0];
    const followsName = /[\w$]/.test(text.charAt(offset - 1));
    return this.isTag(name, slash === '/', attributes, followsName) ? match[0] : undefined;
  }

  /** The name of an element that starts at `offset`, is surely meant as HTML, and is not allowed. */
  refusedTagAt(text: string, offset: number): string | undefined {
    const [start = '', name = ''] = /^<([a-z]+)(?:\s[^<>]*)?>/.exec(text.slice(offset, offset + 2000)) ?? [];
    return REFUSED_TAGS.has(name) && (start.includes('=') || this.has(`</${name}>`)) ? name : undefined;
  }

  /** The answers are kept, since thousands of unclosed tags would each search the whole comment. */
  private has(closingTag: string): boolean {
    return getOrCompute(this.found, closingTag, () => this.comment.includes(closingTag));
  }

  private isTag(name: string, closes: boolean, attributes: string, followsName: boolean): boolean {
    const tag = name.toLowerCase();
    if (name !== tag && name !== name.toUpperCase()) return false;
    const isPaired = closes || this.has(`</${name}`);
    if (this.trusted && (isPaired || (name === tag && VOID_TAGS.has(tag)))) return true;
    if (RAW_TEXT_TAGS.has(tag)) return isPaired;
    if (!INLINE_TAGS.has(tag) && !BLOCK_TAGS.has(tag)) return false;
    // In `a <b and c> d` the words are prose, not attributes.
    const parsed = attributes === '' ? [] : [...attributes.matchAll(new RegExp(ATTRIBUTE, 'g'))];
    const isProse = parsed.some(([, key = '', value]) => !value && !BOOLEAN_ATTRIBUTES.has(key));
    if (isProse && !parsed.some(([, , value]) => value)) return false;
    if (isPaired || parsed.length > 0) return true;
    return (BLOCK_TAGS.has(tag) || VOID_TAGS.has(tag)) && !(followsName && name.length === 1 && name !== tag);
  }
}
