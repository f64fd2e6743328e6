import { quoted } from '../../diagnostics/diagnostic.js';
import type { Reporter } from '../../diagnostics/reporter.js';
import { joinTexts, type LocatedText, sliceText } from '../../model/location.js';

// What the readers of all formats share. Each check reports its fault, and says whether the text is usable.

export function checkClassName(name: LocatedText, reporter: Reporter): boolean {
  if (/^[^./;[\s]+(\/[^./;[\s]+)*$/.test(name.value)) return true;
  const message = `${quoted(name.value)} is not the name of a class or package.`;
  reporter.error({
    code: 'invalid-name',
    at: name.locate(),
    message,
    hint: 'Write it with slashes: com/example/Box$Lid',
  });
  return false;
}

export function checkMemberName(name: LocatedText, reporter: Reporter): boolean {
  if (/^[^./;[]+$/.test(name.value)) return true;
  const message = `${quoted(name.value)} is not the name of a field or method.`;
  reporter.error({ code: 'invalid-name', at: name.locate(), message });
  return false;
}

export function readSlot(text: LocatedText, reporter: Reporter): number | undefined {
  if (/^\d{1,3}$/.test(text.value) && Number(text.value) <= 255) return Number(text.value);
  const message = `Expected a parameter index from 0 to 255, found ${quoted(text.value)}.`;
  reporter.error({ code: 'invalid-index', at: text.locate(), message });
  return undefined;
}

export function reportMalformed(line: LocatedText, form: string, reporter: Reporter, hint?: string): void {
  reporter.error({ code: 'malformed-line', at: line.locate(), message: `Expected this line to read: ${form}`, hint });
}

export function reportOrphan(keyword: LocatedText, owner: string, reporter: Reporter): void {
  const message = `This ${keyword.value} line stands before any ${owner} that it could belong to.`;
  reporter.error({ code: 'orphan-line', at: keyword.locate(), message });
}

export function reportUnowned(line: LocatedText, owner: string, reporter: Reporter): void {
  const message = `This line is indented, but stands under no ${owner} that it could belong to.`;
  reporter.error({ code: 'orphan-line', at: line.locate(), message });
}

/** One comment from its lines, without blank lines at either end or blanks at the end of a line. */
export function commentOf(lines: readonly LocatedText[]): LocatedText | undefined {
  const isFilled = (line: LocatedText): boolean => line.value.trim() !== '';
  const [first, ...rest] = lines
    .slice(Math.max(lines.findIndex(isFilled), 0), lines.findLastIndex(isFilled) + 1)
    .map((line) => sliceText(line, 0, line.value.trimEnd().length));
  return first && joinTexts([first, ...rest], '\n');
}
