import { type Item, parseSyntax } from '../../formats/json-docs/syntax.js';
import { groupBy } from '../../util/maps.js';

/** An overload in the full form, and the name that it is to stand under. */
interface Overload {
  name: string;
  entry: Item;
  text: string;
  indent: string;
  comments: string[];
}

const COMMENTS = String.raw`(?:\s|//[^\r\n]*[\r\n]|/\*(?:(?!\*/)[^])*\*/)*`;

/**
 * Moves the overloads of the full form to the keys of their new names, where those of one key part or those of several
 * meet. `namesAt` has the new names for each entry of `methods`, by its position. Other entries stay as they are.
 */
export function regroupOverloads(text: string, namesAt: ReadonlyMap<number, readonly string[]>): string {
  const [root] = parseSyntax(text.replace(/^\ufeff+/, (marks) => ' '.repeat(marks.length))).items ?? [];
  const sections = root?.value.items?.filter(({ key }) => key?.name === 'methods') ?? [];
  const entries = sections.flatMap(({ value }) => value.items ?? []);
  const overloads = entries.flatMap((entry, position) => overloadsOf(entry, namesAt.get(position) ?? [], text));
  const groups = [...groupBy(overloads, ({ name }) => name).values()];
  const lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
  const step = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ';
  const staying = new Set(groups.map(([first]) => first?.entry));
  // The comments around an entry that goes travel with its first overload.
  for (const [entry, [first]] of groupBy(overloads, (each) => each.entry))
    if (!staying.has(entry)) first?.comments.unshift(...entry.above, ...entry.beside);

  let result = text;
  for (const entry of [...new Set(overloads.map((each) => each.entry))].reverse()) {
    const indent = indentAt(text, entry.offset);
    const own = groups.filter(([first]) => first?.entry === entry);
    const printed = own.map((group) => printGroup(group, lineEnd, indent, step)).join(`,${lineEnd}${indent}`);
    result = staying.has(entry)
      ? result.slice(0, entry.offset) + printed + result.slice(entry.value.end)
      : withoutEntry(result, entry, entries[entries.indexOf(entry) - 1]);
  }
  return result;
}

function overloadsOf(entry: Item, names: readonly string[], text: string): Overload[] {
  const isList = entry.value.token === '[';
  const items = isList ? (entry.value.items ?? []) : [{ ...entry, above: [], beside: [] }];
  return items.slice(0, names.length).map(({ value, above, beside }, position) => ({
    name: names[position] ?? '',
    entry,
    text: text.slice(value.offset, value.end),
    indent: indentAt(text, value.offset),
    comments: [...above, ...beside, ...(isList && position === items.length - 1 ? entry.value.closing : [])],
  }));
}

function printGroup(group: readonly Overload[], lineEnd: string, indent: string, step: string): string {
  const print = ({ comments, text, indent: before }: Overload, after: string, key = ''): string => {
    const moved = text.replace(new RegExp(`(?<=[\\r\\n])${before}(?![\\r\\n])`, 'g'), after);
    return [...comments, key + moved].join(lineEnd + after);
  };
  const key = `${JSON.stringify(group[0]?.name)}: `;
  if (group[0] && group.length === 1) return print(group[0], indent, key);
  const inner = lineEnd + indent + step;
  return `${key}[${inner}${group.map((each) => print(each, indent + step)).join(`,${inner}`)}${lineEnd}${indent}]`;
}

/** Cuts an entry out with its comments, and with the comma after it or else that before it. */
function withoutEntry(text: string, { offset, value, above, beside }: Item, previous: Item | undefined): string {
  let before = text.slice(0, offset).trimEnd();
  for (const comment of above.toReversed())
    if (before.endsWith(comment)) before = before.slice(0, -comment.length).trimEnd();
  const comma = new RegExp(`^(${COMMENTS}),`);
  const hasComma = comma.test(text.slice(value.end));
  let after = text.slice(value.end).replace(comma, '$1');
  for (const comment of beside)
    if (after.trimStart().startsWith(comment)) after = after.trimStart().slice(comment.length);
  const end = previous?.value.end ?? before.length;
  if (!hasComma) before = before.slice(0, end) + before.slice(end).replace(comma, '$1');
  // What follows must not become part of a comment.
  const needsBreak = /\/\/[^\r\n]*$/.test(before.slice(end)) && !/^[ \t]*[\r\n]/.test(after);
  return before + (needsBreak ? (/\r\n?|\n/.exec(text)?.[0] ?? '\n') : '') + after;
}

function indentAt(text: string, offset: number): string {
  const start = Math.max(text.lastIndexOf('\n', offset), text.lastIndexOf('\r', offset)) + 1;
  return /^[ \t]*/.exec(text.slice(start, offset))?.[0] ?? '';
}
