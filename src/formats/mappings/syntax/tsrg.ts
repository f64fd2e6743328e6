import { reportMalformed, reportUnowned } from '../../../diagnostics/lines.js';
import type { Reporter } from '../../../diagnostics/reporter.js';
import { countOf } from '../../../diagnostics/wording.js';
import type { SourceFile } from '../../../io/source-file.js';
import type { LocatedText } from '../../../model/location.js';
import type { Losses } from '../losses.js';
import {
  type ClassMapping,
  type FieldMapping,
  type Mappings,
  type MethodMapping,
  SOURCE_AND_TARGET,
} from '../model.js';
import { elementOf, MappingsBuilder, readSlot } from './builder.js';
import { columnsOf, firstLinesOf, type IndentedLine, rowsOf, textOfLines } from './text.js';
import { positionsOf, turnPositionsIntoSlots } from './tsrg-positions.js';

// Version 2 adds a header, more namespaces, field descriptors and the lines under a method.

const NAME = String.raw`[\p{L}\p{N}$_/<>-]+`;
const LINE = new RegExp(String.raw`^\s*(${NAME}|\./)\s+(\(\S*\)\S+\s+)?(${NAME}|\./)$`, 'u');

export function looksLikeTsrg(text: string): boolean {
  const lines = firstLinesOf(text);
  return /^\S/.test(lines[0] ?? '') && lines.every((line) => LINE.test(line)) && /^[ \t]+[^\s#]/m.test(text);
}

export function looksLikeTsrg2(text: string): boolean {
  return /^\s*tsrg2\s/.test(firstLinesOf(text)[0] ?? '');
}

export function readTsrg(source: SourceFile, reporter: Reporter): Mappings {
  return readRows([...rowsOf(source)], SOURCE_AND_TARGET, reporter);
}

export function readTsrg2(source: SourceFile, reporter: Reporter): Mappings | undefined {
  const [header, ...rows] = rowsOf(source);
  const [keyword, ...namespaces] = header ? columnsOf(header.line).map(({ value }) => value) : [];
  if (keyword === 'tsrg2' && namespaces.length > 0) return readRows(rows, namespaces, reporter);
  reportMalformed(header?.line ?? source.slice(0, 0), 'tsrg2, then the namespaces', reporter);
  return undefined;
}

function readRows(rows: readonly IndentedLine[], namespaces: readonly string[], reporter: Reporter): Mappings {
  const builder = new MappingsBuilder(reporter);
  const count = namespaces.length;
  let owner: ClassMapping | undefined;
  let method: MethodMapping | undefined;
  let faultyDepth = Number.POSITIVE_INFINITY;
  for (const { line, depth } of rows) {
    if (depth > faultyDepth) continue;
    faultyDepth = Number.POSITIVE_INFINITY;
    const refuse = (form: string): void => {
      reportMalformed(line, form, reporter);
      faultyDepth = depth;
    };
    const [first = line, ...rest] = columnsOf(line);
    const [second, ...others] = rest;
    if (depth < 2) method = undefined;
    if (depth === 0) {
      owner = undefined;
      if (rest.length + 1 !== count) refuse(`the ${countOf(count, 'name')} of a class`);
      else if (first.value.endsWith('/')) builder.package([first, ...rest]);
      else owner = builder.class([first, ...rest]);
    } else if (!owner) reportUnowned(line, 'class', reporter);
    else if (depth === 1) {
      if (rest.length + 1 === count && !second?.value.startsWith('(')) builder.field(owner, [first, ...rest]);
      else if (!second || rest.length !== count)
        refuse(`a name, a descriptor (optional for a field), then ${countOf(count - 1, 'more name')}`);
      else if (second.value.startsWith('(')) method = builder.method(owner, [first, ...others], second);
      else builder.field(owner, [first, ...others], second);
    } else if (!method) reportUnowned(line, 'method', reporter);
    else if (first.value === 'static' && !second) method.isStatic = true;
    else if (rest.length !== count) refuse(`static, or: an index, then ${countOf(count, 'name')}`);
    else addParameter(method, first, rest, reporter);
  }
  const mappings = builder.finish(namespaces);
  turnPositionsIntoSlots(mappings.classes.flatMap(({ methods }) => methods));
  return mappings;
}

function addParameter(method: MethodMapping, index: LocatedText, names: LocatedText[], reporter: Reporter): void {
  const slot = readSlot(index, reporter);
  if (slot !== undefined) method.parameters.push({ ...elementOf(names), slot, location: index.locate() });
}

export function writeTsrg({ packages, classes }: Mappings, losses: Losses): string {
  const member = ({ names: [first, ...rest], descriptor }: FieldMapping): string =>
    `\t${[first, ...(descriptor ? [descriptor] : []), ...rest].join(' ')}`;
  return textOfLines([
    ...packages.map(({ names }) => `${names.join('/ ')}/`),
    ...classes.flatMap(({ names, fields, methods }) => [
      names.join(' '),
      ...fields.map(member),
      ...methods.flatMap((method) => [member(method), ...linesUnder(method, losses)]),
    ]),
  ]);
}

export function writeTsrg2(mappings: Mappings, losses: Losses): string {
  return `tsrg2 ${mappings.namespaces.join(' ')}\n${writeTsrg(mappings, losses)}`;
}

function linesUnder(method: MethodMapping, losses: Losses): string[] {
  const { isStatic, positions } = positionsOf(method);
  const parameters = method.parameters.flatMap(({ names }, index) => {
    // TSRG has no empty columns, so a missing name is filled in from another namespace.
    const any = names.find((name) => name !== undefined);
    const position = positions[index];
    if (any !== undefined && position !== undefined)
      return `${position} ${method.names.map((_, column) => names[column] ?? any).join(' ')}`;
    losses.add(any === undefined ? 'namelessParameter' : 'misplacedParameter');
    return [];
  });
  return [...(isStatic ? ['static'] : []), ...parameters].map((line) => `\t\t${line}`);
}
