import { type CommentNode, elementNode } from '../model/comment.js';

const INLINE = /^(?:b|i|em|strong|code|tt|sub|sup|var|cite)$/;
const BLOCK = /^(?:p|pre|blockquote|ul|ol|li)$/;
const BARE_TAG = /<(\/?)([a-z]+)>/y;
const ENTITIES: Readonly<Record<string, string>> = { '&lt;': '<', '&gt;': '>', '&amp;': '&', '&quot;': '"' };
const NEEDS_PARSER = /&(?!(?:lt|gt|amp|quot);)|[\0\r]|@docRoot/;
const MAX_DEPTH = 20;

interface Open {
  tag: string;
  children: CommentNode[];
}

/**
 * The tree of HTML that has only a few common tags, without attributes and properly nested, and so needs no repair and no
 * sanitising. Most comments are like that. All others go to the full parser, which is much slower.
 */
export function readSimpleHtml(html: string, nodesOfText: (text: string) => CommentNode[]): CommentNode[] | undefined {
  if (NEEDS_PARSER.test(html)) return undefined;
  const root: Open = { tag: '', children: [] };
  const open: Open[] = [];
  const top = (): Open => open.at(-1) ?? root;
  const close = (tag: string): boolean => {
    const closed = top().tag === tag ? open.pop() : undefined;
    if (closed) top().children.push(elementNode(tag, closed.children.slice()));
    return closed !== undefined;
  };

  const take = (tag: string, isEnd: boolean): boolean => {
    if (tag === 'br' && !isEnd) return top().children.push(elementNode(tag, [])) > 0;
    if (BLOCK.test(tag)) {
      if (INLINE.test(top().tag)) return false;
      if (!isEnd || tag !== 'p') close('p');
      if (isEnd ? tag === 'ul' || tag === 'ol' : tag === 'li') close('li');
      if (tag === 'li' && !isEnd && top().tag !== 'ul' && top().tag !== 'ol') return false;
    } else if (!INLINE.test(tag)) return false;
    return isEnd ? close(tag) : open.push({ tag, children: [] }) <= MAX_DEPTH;
  };

  for (let offset = 0; offset < html.length; ) {
    const found = html.indexOf('<', offset);
    const text = html.slice(offset, found < 0 ? undefined : found);
    for (const node of nodesOfText(
      text.includes('&') ? text.replace(/&\w+;/g, (name) => ENTITIES[name] ?? name) : text,
    ))
      top().children.push(node);
    if (found < 0) break;
    BARE_TAG.lastIndex = found;
    const [written, slash, tag = ''] = BARE_TAG.exec(html) ?? [];
    if (written === undefined || !take(tag, slash === '/')) return undefined;
    // HTML drops a line break that follows `<pre>`.
    offset = found + written.length + Number(html.startsWith('<pre>\n', found));
  }
  while (open.length > 0) close(top().tag);
  return root.children;
}
