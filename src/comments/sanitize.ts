import type { Element, Nodes } from 'hast';
import { sanitize } from 'hast-util-sanitize';
import { find, html } from 'property-information';
import { visit } from 'unist-util-visit';
import type { Reporter } from '../diagnostics/reporter.js';
import { quoted } from '../diagnostics/wording.js';
import type { LocatedText } from '../model/location.js';
import { ALLOWED_PROPERTIES, ALLOWED_PROTOCOLS, BLOCK_TAGS, INLINE_TAGS, RAW_TEXT_TAGS } from './html-vocabulary.js';

export const TRUST_HINT = 'To keep all HTML, set trustHtml in the config.';

export function protocolOf(url: string): string | undefined {
  return /^([^:/?#]*):/.exec(url)?.[1];
}

/** Keeps the allowed HTML, and says what it dropped. `source` is the comment as it was written. */
export function sanitizeHtml(tree: Nodes, source: LocatedText, reporter: Reporter): Nodes {
  const searched = new Map<string, number>();
  const warn = (written: string, what: string): void => {
    const offset = source.value.toLowerCase().indexOf(written.toLowerCase(), searched.get(written));
    searched.set(written, offset + 1);
    const message = `${what} was dropped from this comment.`;
    const at = offset < 0 ? source.locate() : source.locate(offset, written.length);
    reporter.warn({ code: 'dropped-html', at, message, hint: TRUST_HINT });
  };
  visit(tree, 'element', (element) => {
    if (element.tagName === 'script') warn('<script', 'A script');
    else if (element.tagName === 'style') warn('<style', 'A style sheet');
    else inspectProperties(element, warn);
  });
  return sanitize(tree, {
    tagNames: [...INLINE_TAGS, ...BLOCK_TAGS],
    attributes: ALLOWED_PROPERTIES,
    protocols: ALLOWED_PROTOCOLS,
    strip: [...RAW_TEXT_TAGS],
    ancestors: {},
    clobber: [],
    required: {},
  });
}

function inspectProperties({ tagName, properties }: Element, warn: (written: string, what: string) => void): void {
  for (const [property, value] of Object.entries(properties)) {
    const { attribute } = find(html, property);
    if (![tagName, '*'].some((key) => ALLOWED_PROPERTIES[key]?.includes(property))) {
      warn(attribute, `The ${attribute.startsWith('on') ? 'event handler' : 'attribute'} ${quoted(attribute)}`);
    } else if (property === 'href' || property === 'src') {
      const url = String(value).trim();
      const protocol = protocolOf(url) ?? '';
      const isAllowed = ALLOWED_PROTOCOLS[property].includes(protocol.toLowerCase());
      properties[property] = isAllowed ? protocol.toLowerCase() + url.slice(protocol.length) : url;
      if (protocol && !isAllowed) warn(`${protocol}:`, `A ${quoted(`${protocol}:`)} URL`);
    }
  }
}
