import { conventionalToken, inConventionalOrder, type Role, roleOf } from './conventions.js';
import { type Item, parseSyntax, type Syntax } from './syntax.js';

export const INDENT = '  ';

/**
 * Prints a whole file. A value that the author wrote on one line stays on one line, unless it is a top-level section.
 */
export function printDocument(document: Syntax, text: string): string {
  const printValue = (syntax: Syntax, role: Role, depth: number): string => {
    const { token, items, closing } = syntax;
    if (!items) return conventionalToken(token, role);
    const close = token === '{' ? '}' : ']';
    const ordered = inConventionalOrder(items, role);
    const wasOneLine = depth > 1 && !text.slice(syntax.offset, syntax.end).includes('\n');
    if (!holdsComments(syntax) && (items.length === 0 || role === 'mods' || wasOneLine)) {
      const padding = token === '{' && items.length > 0 && text[syntax.offset + 1] === ' ' ? ' ' : '';
      return `${token}${padding}${ordered.map((item) => printItem(item, role, depth + 1)).join(', ')}${padding}${close}`;
    }
    return `${token}\n${printLines(ordered, closing, role, depth + 1)}\n${INDENT.repeat(depth)}${close}`;
  };

  const printItem = (item: Item, parent: Role, depth: number): string =>
    (item.key ? `${item.key.token}: ` : '') + printValue(item.value, roleOf(item, parent), depth);

  const printLines = (items: readonly Item[], closing: readonly string[], role: Role, depth: number): string => {
    const indent = INDENT.repeat(depth);
    const lines = items.flatMap((item, index) => [
      ...(item.followsBlankLine && index > 0 ? [''] : []),
      ...item.above.map((comment) => indent + comment),
      indent + [printItem(item, role, depth) + (index < items.length - 1 ? ',' : ''), ...item.beside].join(' '),
    ]);
    return [...lines, ...closing.map((comment) => indent + comment)].join('\n');
  };

  return printLines(document.items ?? [], document.closing, 'file', 0) + (/\n\s*$/.test(text) ? '\n' : '');
}

export function holdsComments({ items = [], closing }: Syntax): boolean {
  if (closing.length > 0) return true;
  return items.some(({ above, beside, value }) => above.length + beside.length > 0 || holdsComments(value));
}

/** Puts valid JSON docs, with `\n` line ends, into the conventional key order and layout. */
export function formatJsonDocs(text: string): string {
  return printDocument(parseSyntax(text), text);
}
