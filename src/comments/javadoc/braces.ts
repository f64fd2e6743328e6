/** Most tags end within this many characters. */
const NEARBY = 1000;

/** The pairs of the text that was searched last. Without them, many unclosed tags would each search the whole text. */
let last: { text: string; pairs: Map<number, number> } | undefined;

/** The offset of the `}` that closes the `{` at `start`. */
export function closingBrace(text: string, start: number): number | undefined {
  return nearbyBrace(text, start) ?? pairsIn(text).get(start);
}

function nearbyBrace(text: string, start: number): number | undefined {
  let depth = 0;
  const end = Math.min(text.length, start + NEARBY);
  for (let offset = start; offset < end; offset++) {
    if (text[offset] === '{') depth++;
    else if (text[offset] === '}' && --depth === 0) return offset;
  }
  return undefined;
}

function pairsIn(text: string): Map<number, number> {
  if (last?.text === text) return last.pairs;
  const pairs = new Map<number, number>();
  const open: number[] = [];
  for (const { 0: brace, index } of text.matchAll(/[{}]/g)) {
    const start = brace === '}' ? open.pop() : undefined;
    if (brace === '{') open.push(index);
    else if (start !== undefined) pairs.set(start, index);
  }
  last = { text, pairs };
  return pairs;
}
