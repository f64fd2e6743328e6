const BULLET = /^\s*[-*+\u2022] /;
/** `1 does this`, `2) that`, `0x4: more` */
const NUMBERED = /^\s*(?:0x[\da-f]+|\d+)[.):]? /i;
/** `NORTH: towards -z`, `size - how many` */
const LABELLED = /^\s*(?:\{@\w+ [^}]+\}|[\w.]+)(?::| -| =) /;
/** A line that ends this much before the longest was not ended for want of room. */
const LEAST_SLACK = 20;

/**
 * The offsets of the line breaks that the writer clearly meant: around the items of a list, and after a sentence that
 * leaves much of its line empty. Comments in mappings are often written without HTML in mind.
 */
export function meantLineBreaks(text: string): Set<number> {
  const lines = text.split('\n');
  const longest = lines.reduce((most, { length }) => Math.max(most, length), 0);
  const endsClause = (line = ''): boolean => /[.:!?]["')]?\s*$/.test(line);
  const isItem = lines.map((line, index) => {
    const [before, after = ''] = [lines[index - 1], lines[index + 1]];
    // Wrapped prose may start a line with a dash or a number too, but seldom two in a row, or one after a colon.
    return [BULLET, NUMBERED, LABELLED].some((start) => {
      const hasSibling =
        start === BULLET
          ? lines.some((other, at) => at !== index && start.test(other))
          : start.test(before ?? '') || start.test(after);
      return (
        start.test(line) &&
        (hasSibling ||
          /:\s*$/.test(before ?? '') ||
          (start === NUMBERED && /^\s*\d+[.)] /.test(line) && endsClause(before)))
      );
    });
  });

  const offsets = new Set<number>();
  let offset = -1;
  for (const [index, line] of lines.entries()) {
    offset += line.length + 1;
    const next = lines[index + 1] ?? '';
    // Whoever writes HTML here says so in HTML.
    if (
      next.trim() === '' ||
      line.trim() === '' ||
      /<\/?\w+[^<>]*>\s*$/.test(line) ||
      /^\s*<(?!\/?(?:b|i|em|strong|code|a)\b)/.test(next)
    )
      continue;
    const startsSentence = /^(?:\p{Lu}|\{@)/u.test(next);
    const hasRoom = longest - line.length >= LEAST_SLACK + next.search(/\s|$/);
    if (
      isItem[index + 1] ||
      (startsSentence && (isItem[index] ? endsClause(line) || hasRoom : endsClause(line) && hasRoom))
    )
      offsets.add(offset);
  }
  return offsets;
}
