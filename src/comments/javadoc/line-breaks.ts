const BULLET = /^\s*[-*+\u2022] /;
/** `1 does this`, `2) that`, `0x4: more` */
const NUMBERED = /^\s*(?:0x[\da-f]+|\d+)[.):]? /i;
/** `NORTH: towards -z`, `size - how many` */
const LABELLED = /^\s*(?:\{@\w+ [^}]+\}|[\w.]+)(?::| -| =) /;
/** A line that is this much shorter than the longest was broken on purpose, not by wrapping. */
const MIN_FREE_COLUMNS = 20;

/**
 * The offsets of the line breaks that the writer clearly meant: around the items of a list, and after a sentence that
 * leaves much of its line empty. Comments in mappings are often written without HTML in mind.
 */
export function intendedLineBreaks(text: string): Set<number> {
  const lines = text.split('\n');
  const longest = lines.reduce((most, { length }) => Math.max(most, length), 0);
  const endsClause = (line: string): boolean => /[.:!?]["')]?\s*$/.test(line);
  const isItem = lines.map((line, index) => {
    const before = lines[index - 1] ?? '';
    const after = lines[index + 1] ?? '';
    // Wrapped prose may start a line with a dash or a number too, but seldom two in a row, or one after a colon.
    return [BULLET, NUMBERED, LABELLED].some((start) => {
      if (!start.test(line)) return false;
      const hasSibling =
        start === BULLET
          ? lines.some((other, at) => at !== index && start.test(other))
          : start.test(before) || start.test(after);
      const isNumberAfterClause = start === NUMBERED && /^\s*\d+[.)] /.test(line) && endsClause(before);
      return hasSibling || /:\s*$/.test(before) || isNumberAfterClause;
    });
  });

  const offsets = new Set<number>();
  let offset = -1;
  for (const [index, line] of lines.entries()) {
    offset += line.length + 1;
    const next = lines[index + 1] ?? '';
    // A writer who uses HTML around the break would have written `<br>` for one.
    if (
      next.trim() === '' ||
      line.trim() === '' ||
      /<\/?\w+[^<>]*>\s*$/.test(line) ||
      /^\s*<(?!\/?(?:b|i|em|strong|code|a)\b)/.test(next)
    )
      continue;
    const startsSentence = /^(?:\p{Lu}|\{@)/u.test(next);
    const hasRoom = longest - line.length >= MIN_FREE_COLUMNS + next.search(/\s|$/);
    const isComplete = isItem[index] ? endsClause(line) || hasRoom : endsClause(line) && hasRoom;
    if (isItem[index + 1] || (startsSentence && isComplete)) offsets.add(offset);
  }
  return offsets;
}
