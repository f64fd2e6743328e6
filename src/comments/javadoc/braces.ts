/** How far an inline tag may reach. Without a limit, many unclosed tags would each search the whole comment. */
const MAX_TAG_LENGTH = 20_000;

/** The offset of the `}` that closes the `{` at `start`. */
export function closingBrace(text: string, start: number, limit = MAX_TAG_LENGTH): number | undefined {
  let depth = 0;
  const end = Math.min(text.length, start + limit);
  for (let offset = start; offset < end; offset++) {
    if (text[offset] === '{') depth++;
    else if (text[offset] === '}' && --depth === 0) return offset;
  }
  return undefined;
}
