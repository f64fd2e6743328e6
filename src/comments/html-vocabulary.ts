function words(text: string): ReadonlySet<string> {
  return new Set(text.split(/\s+/));
}

export const INLINE_TAGS =
  words(`a abbr b big br cite code del dfn em font i img ins kbd mark q s samp small span strike
  strong sub sup tt u var wbr`);

export const BLOCK_TAGS =
  words(`blockquote caption center col colgroup dd details div dl dt figcaption figure h1 h2 h3 h4
  h5 h6 hr li ol p pre summary table tbody td tfoot th thead tr ul`);

/** HTML that embeds things, takes input or lays out a page. */
export const REFUSED_TAGS = words(
  'article aside audio button canvas embed footer form header iframe input link main math meta nav object picture section select svg textarea video',
);

export const VOID_TAGS = words('area base br col embed hr img input link meta source track wbr');

/** Elements whose content is not HTML. */
export const RAW_TEXT_TAGS = words('script style');

/** Elements that hold only other blocks, so that white space directly inside them means nothing. */
export const CONTAINER_TAGS = words('colgroup dl ol table tbody tfoot thead tr ul');

export const BOOLEAN_ATTRIBUTES = words('open reversed');

/** The attributes that comments keep, in hast's spelling. An `id` or `name` becomes the element's `anchor`. */
export const ALLOWED_PROPERTIES: Readonly<Record<string, string[]>> = {
  '*': ['id', 'className', 'style', 'title', 'lang', 'dir', 'align', 'role', 'ariaLabel', 'ariaHidden'],
  a: ['href', 'target', 'rel', 'name'],
  img: ['src', 'alt', 'width', 'height'],
  font: ['color', 'size', 'face'],
  ol: ['start', 'type', 'reversed'],
  li: ['value'],
  ul: ['type'],
  blockquote: ['cite'],
  details: ['open'],
  table: ['border', 'cellPadding', 'cellSpacing', 'summary', 'width'],
  col: ['span', 'width'],
  colgroup: ['span', 'width'],
  td: ['headers', 'colSpan', 'rowSpan', 'vAlign', 'width'],
  th: ['headers', 'abbr', 'colSpan', 'rowSpan', 'vAlign', 'width', 'scope'],
};

export const ALLOWED_PROTOCOLS: Readonly<Record<'href' | 'src', string[]>> = {
  href: ['http', 'https', 'mailto', 'ftp', 'irc', 'ircs', 'xmpp'],
  src: ['http', 'https', 'data'],
};

/** The language that the `class` attribute of a `<code>` element names, as Markdown's fenced blocks write it. */
export function codeLanguage(classes = ''): string | undefined {
  return /\blanguage-(\S+)/.exec(classes)?.[1];
}

export function escapeHtml(text: string): string {
  return /[&<>"]/.test(text)
    ? text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;').replaceAll('"', '&quot;')
    : text;
}

export function isAscii(text: string): boolean {
  // Counting bytes is several times faster than a search.
  return Buffer.byteLength(text) === text.length;
}

/** Numeric entities read the same whichever encoding a tool assumes. */
export function escapeNonAscii(html: string): string {
  if (isAscii(html)) return html;
  return html.replace(/[\u0080-\uffff]+/g, (run) => [...run].map((char) => `&#${char.codePointAt(0)};`).join(''));
}
