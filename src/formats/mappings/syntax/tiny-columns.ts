import { reportMalformed } from '../../../diagnostics/lines.js';
import type { Reporter } from '../../../diagnostics/reporter.js';
import { countOf } from '../../../diagnostics/wording.js';
import { indentOf, wordsOf } from '../../../io/source-file.js';
import { type LocatedText, sliceText } from '../../../model/location.js';
import type { Mapped } from '../model.js';
import type { Names } from './builder.js';

// Helpers for both versions of Tiny. Tabs separate the cells of a line, and an empty cell is a missing name.

function hasTabs(line: LocatedText): boolean {
  return /^\S+ *\t/.test(line.value);
}

/** Splits a line at its tabs, or at spaces if an editor has replaced the tabs. */
export function cellsOf(line: LocatedText): LocatedText[] {
  if (!hasTabs(line)) return wordsOf(line);
  let start = 0;
  return line.value.split('\t').map((cell) => {
    const from = start + indentOf(cell);
    start += cell.length + 1;
    return sliceText(line, from, from + cell.trim().length);
  });
}

/**
 * Returns the names at the end of a line, or reports the line and returns undefined. `form` describes the cells before
 * the names, with one word for each. Only a parameter or local variable may lack its first name.
 */
export function namesOf(
  line: LocatedText,
  cells: readonly LocatedText[],
  { form, count, isVariable = false }: { form: string; count: number; isVariable?: boolean },
  reporter: Reporter,
): Names | undefined {
  const before = form.split(' ').length;
  const written = cells.slice(before, cells.findLastIndex(({ value }) => value !== '') + 1);
  const first = written[0] ?? sliceText(line, line.value.length);
  const expected = (): string => `${form}, then ${countOf(count, 'name')}`;
  if (cells.length < before || written.length > count || (first.value === '' && !isVariable)) {
    reportMalformed(line, expected(), reporter);
    return undefined;
  }
  if (written.length < count && written.length > (isVariable ? 0 : 1) && !hasTabs(line)) {
    const hint = 'It has spaces where Tiny has tabs, so there is no telling which name is missing. Put the tabs back.';
    reportMalformed(line, expected(), reporter, hint);
    return undefined;
  }
  return [first, ...written.slice(1)];
}

export function nameCells({ names }: Mapped, namespaces: readonly string[]): string[] {
  return namespaces.map((_, column) => names[column] ?? '');
}
