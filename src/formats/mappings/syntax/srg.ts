import { reportMalformed } from '../../../diagnostics/lines.js';
import type { Reporter } from '../../../diagnostics/reporter.js';
import type { SourceFile } from '../../../io/source-file.js';
import { renameDescriptor } from '../../../java/descriptors.js';
import { type LocatedText, sliceText } from '../../../model/location.js';
import { type FieldMapping, type Mappings, SOURCE_AND_TARGET } from '../model.js';
import { classRenamer } from '../names.js';
import { MappingsBuilder } from './builder.js';
import { columnsOf, firstLinesOf, rowsOf, textOfLines } from './text.js';

// XSRG is SRG with descriptors on its fields, so one reader and one writer serve both.

const FORMS: ReadonlyMap<string, string> = new Map([
  ['PK:', 'PK: package package'],
  ['CL:', 'CL: class class'],
  ['FD:', 'FD: class/name class/name, with a descriptor after both or neither'],
  ['MD:', 'MD: class/name descriptor class/name descriptor'],
]);

export function looksLikeSrg(text: string): boolean {
  return /^\s*(PK|CL|FD|MD):(\s+\S+){2}/.test(firstLinesOf(text)[0] ?? '');
}

export function looksLikeXsrg(text: string): boolean {
  return looksLikeSrg(text) && /^[ \t]*FD:([ \t]+[^\s#]\S*){4}/m.test(text);
}

export function readSrg(source: SourceFile, reporter: Reporter): Mappings {
  const builder = new MappingsBuilder(reporter);
  for (const { line } of rowsOf(source)) {
    const [tag = line, ...columns] = columnsOf(line);
    if (readLine(tag.value, columns, builder)) continue;
    reportMalformed(line, FORMS.get(tag.value) ?? 'PK:, CL:, FD: or MD:, then its names', reporter);
  }
  return builder.finish(SOURCE_AND_TARGET);
}

/** Returns false if the line has the wrong shape. */
function readLine(tag: string, columns: LocatedText[], builder: MappingsBuilder): boolean {
  const descriptor = columns.length === 4 ? columns[1] : undefined;
  const [from] = columns;
  const to = columns[descriptor ? 2 : 1];
  if (!from || !to || (!descriptor && columns.length !== 2)) return false;
  if (tag === 'PK:' || tag === 'CL:') {
    if (descriptor) return false;
    if (tag === 'PK:') builder.package([from, to]);
    else builder.class([from, to]);
    return true;
  }
  const a = splitMember(from);
  const b = splitMember(to);
  if (!a || !b) return false;
  if (tag === 'FD:') builder.field(builder.class([a.owner, b.owner]), [a.name, b.name], descriptor);
  else if (tag === 'MD:' && descriptor) builder.method(builder.class([a.owner, b.owner]), [a.name, b.name], descriptor);
  else return false;
  return true;
}

function splitMember(path: LocatedText): { owner: LocatedText; name: LocatedText } | undefined {
  const cut = path.value.lastIndexOf('/');
  return cut > 0 ? { owner: sliceText(path, 0, cut), name: sliceText(path, cut + 1) } : undefined;
}

export function writeSrg(mappings: Mappings): string {
  const rename = classRenamer(mappings, 1);
  return textOfLines([
    ...mappings.packages.map(({ names }) => `PK: ${names.join(' ')}`),
    ...mappings.classes.flatMap((owner) => {
      const member = ({ names, descriptor }: FieldMapping): string => {
        const [from, to] = names.map((name, column) => `${owner.names[column]}/${name}`);
        return descriptor ? `${from} ${descriptor} ${to} ${renameDescriptor(descriptor, rename)}` : `${from} ${to}`;
      };
      return [
        `CL: ${owner.names.join(' ')}`,
        ...owner.fields.map((field) => `FD: ${member(field)}`),
        ...owner.methods.map((method) => `MD: ${member(method)}`),
      ];
    }),
  ]);
}
