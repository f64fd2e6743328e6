import { reportMalformed } from '../../../diagnostics/lines.js';
import type { Reporter } from '../../../diagnostics/reporter.js';
import { quoted } from '../../../diagnostics/wording.js';
import { commentOf, type SourceFile } from '../../../io/source-file.js';
import { type LocatedText, sliceText } from '../../../model/location.js';
import type { ClassMapping, Mapped, Mappings, MethodMapping } from '../model.js';
import { elementsOf } from '../names.js';
import { elementOf, MappingsBuilder, type Names, readSlot } from './builder.js';
import { escaped, firstLinesOf, type IndentedLine, rowsOf, textOfLines, unescaped } from './text.js';
import { cellsOf, nameCells, namesOf } from './tiny-columns.js';

const ESCAPED_NAMES = 'escaped-names';
/** The kind of element under which each keyword must be nested. */
const PARENT_KINDS: ReadonlyMap<string, string> = new Map(
  Object.entries({ f: 'class', m: 'class', p: 'method', v: 'method' }),
);

export function looksLikeTiny2(text: string): boolean {
  return /^\s*tiny\s+\d+\s+\d+\s/.test(firstLinesOf(text)[0] ?? '');
}

export function readTiny2(source: SourceFile, reporter: Reporter): Mappings | undefined {
  const rows = rowsOf(source);
  const header: IndentedLine | undefined = rows.next().value;
  const [keyword, major, , ...namespaces] = header ? cellsOf(header.line).filter(({ value }) => value !== '') : [];
  if (keyword?.value !== 'tiny' || !major || namespaces.length === 0) {
    reportMalformed(header?.line ?? source.slice(0, 0), 'tiny 2 0, then the namespaces', reporter);
    return undefined;
  }
  if (major.value !== '2') {
    const message = `This is version ${quoted(major.value)} of the Tiny format, and docgen reads 1 and 2.`;
    reporter.error({ code: 'unsupported-version', at: major.locate(), message });
    return undefined;
  }
  const labels = namespaces.map(({ value }) => value);
  const reader = new Tiny2Reader(labels, reporter);
  for (const row of rows) reader.row(row);
  return reader.finish();
}

/** The element that a row defines. The rows nested under an invalid or unknown row are skipped. */
type Section = { element: Mapped; owner?: ClassMapping; method?: MethodMapping } | 'skipped';

class Tiny2Reader {
  private readonly builder: MappingsBuilder;
  private readonly properties: NonNullable<Mappings['properties']> = [];
  private readonly open: Section[] = [];
  private hasEscapedNames = false;

  constructor(
    private readonly namespaces: string[],
    private readonly reporter: Reporter,
  ) {
    this.builder = new MappingsBuilder(reporter);
  }

  row({ line, depth }: IndentedLine): void {
    if (depth > 0 && this.open.length === 0) {
      this.property(line);
      return;
    }
    const parent = this.open[depth - 1];
    const section = parent === 'skipped' ? undefined : this.section(line, parent);
    this.open[depth] = section ?? 'skipped';
  }

  finish(): Mappings {
    return { ...this.builder.finish(this.namespaces), properties: this.properties };
  }

  private property(line: LocatedText): void {
    const [key = line] = cellsOf(line);
    const value = unescaped(sliceText(line, key.value.length)).value.trim();
    if (key.value === ESCAPED_NAMES) this.hasEscapedNames = true;
    else this.properties.push({ key: key.value, value: value || undefined });
  }

  private section(line: LocatedText, parent: Exclude<Section, 'skipped'> | undefined): Section | undefined {
    const cells = this.hasEscapedNames ? cellsOf(line).map(unescaped) : cellsOf(line);
    const [keyword = line, second = line] = cells;
    const { builder, reporter } = this;
    const names = (form: string, isVariable?: boolean): Names | undefined =>
      namesOf(line, cells, { form, count: this.namespaces.length, isVariable }, reporter);

    if (keyword.value === 'c' && parent) {
      const text = unescaped(sliceText(line, /^c( *\t| *)/.exec(line.value)?.[0].length ?? 0));
      parent.element.comment = commentOf([...(parent.element.comment ? [parent.element.comment] : []), text]);
    } else if (keyword.value === 'c') {
      const found = names('c');
      const owner = found && builder.class(found);
      return owner && { element: owner, owner };
    } else if (keyword.value === 'f' && parent?.owner) {
      const found = names('f descriptor');
      return found && { element: builder.field(parent.owner, found, second) };
    } else if (keyword.value === 'm' && parent?.owner) {
      const found = names('m descriptor');
      const method = found && builder.method(parent.owner, found, second);
      return method && { element: method, method };
    } else if (keyword.value === 'p' && parent?.method) {
      const found = names('p index', true);
      const slot = found && readSlot(second, reporter);
      if (!found || slot === undefined) return undefined;
      const parameter = { ...elementOf(found), slot, location: second.locate() };
      parent.method.parameters.push(parameter);
      return { element: parameter };
    } else if (keyword.value === 'v' && parent?.method) {
      const found = names('v index start row', true);
      return found && this.local(line, cells, found, parent.method);
    } else this.reportMisplaced(keyword);
    return undefined;
  }

  private local(line: LocatedText, cells: LocatedText[], names: Names, method: MethodMapping): Section | undefined {
    const numbers = cells.slice(1, 4).map(({ value }) => value);
    if (!numbers.every((number) => /^-?\d{1,9}$/.test(number))) {
      reportMalformed(line, 'v, three numbers, then the names', this.reporter);
      return undefined;
    }
    const [slot = 0, start = 0, row = 0] = numbers.map(Number);
    const local = { ...elementOf(names), slot, start, row };
    method.locals ??= [];
    method.locals.push(local);
    return { element: local };
  }

  private reportMisplaced(keyword: LocatedText): void {
    const place = PARENT_KINDS.get(keyword.value);
    const at = keyword.locate();
    if (place) {
      const message = `This ${keyword.value} line has to be indented one step under a ${place}.`;
      this.reporter.error({ code: 'orphan-line', at, message });
    } else {
      const message = `${quoted(keyword.value)} is not a keyword of this format. The line is skipped.`;
      this.reporter.warn({ code: 'unknown-line', at, message });
    }
  }
}

export function writeTiny2(mappings: Mappings): string {
  const { namespaces, classes, properties = [] } = mappings;
  const escapes = [...elementsOf(mappings)].some(({ names }) => names.some((name) => name && escaped(name) !== name));
  const entry = (depth: number, element: Mapped, ...start: (string | number | undefined)[]): string[] => {
    const indent = '\t'.repeat(depth);
    const cells = [...start, ...nameCells(element, namespaces)].map((cell) => (escapes ? escaped(String(cell)) : cell));
    return [indent + cells.join('\t'), ...(element.comment ? [`${indent}\tc\t${escaped(element.comment.value)}`] : [])];
  };
  return textOfLines([
    ['tiny', 2, 0, ...namespaces].join('\t'),
    ...(escapes ? [`\t${ESCAPED_NAMES}`] : []),
    ...properties.map(({ key, value }) => `\t${key}${value === undefined ? '' : `\t${escaped(value)}`}`),
    ...classes.flatMap((owner) => [
      ...entry(0, owner, 'c'),
      ...owner.fields.flatMap((field) => entry(1, field, 'f', field.descriptor)),
      ...owner.methods.flatMap((method) => [
        ...entry(1, method, 'm', method.descriptor),
        ...method.parameters.flatMap((parameter) => entry(2, parameter, 'p', parameter.slot)),
        ...(method.locals ?? []).flatMap((local) => entry(2, local, 'v', local.slot, local.start, local.row)),
      ]),
    ]),
  ]);
}
