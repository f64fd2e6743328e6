import { reportMalformed } from '../../../diagnostics/lines.js';
import type { Reporter } from '../../../diagnostics/reporter.js';
import type { SourceFile } from '../../../io/source-file.js';
import { type Mappings, SOURCE_AND_TARGET } from '../model.js';
import { MappingsBuilder } from './builder.js';
import { columnsOf, firstLinesOf, rowsOf, textOfLines } from './text.js';

const METHOD = /^\S+\s+\S+\s+\(\S*\)\S+\s+\S+$/;
const OTHER = /^[\p{L}\p{N}$_/.-]+(\s+[\p{L}\p{N}$_/.-]+){1,2}$/u;

/** Any line of two or three words could map a class or a field, so the text must also have a method line. */
export function looksLikeCsrg(text: string): boolean {
  const isShaped = (line: string): boolean => METHOD.test(line) || OTHER.test(line);
  return firstLinesOf(text).every(isShaped) && /^\S+[ \t]+\S+[ \t]+\(\S*\)\S+[ \t]+\S/m.test(text);
}

export function readCsrg(source: SourceFile, reporter: Reporter): Mappings {
  const builder = new MappingsBuilder(reporter);
  for (const { line } of rowsOf(source)) {
    const [first, second, third, fourth, extra] = columnsOf(line);
    if (!first || !second || extra || (!fourth && third?.value.startsWith('(')))
      reportMalformed(line, 'class name, or: class field name, or: class method descriptor name', reporter);
    else if (!third && first.value.endsWith('/')) builder.package([first, second]);
    else if (!third) builder.class([first, second]);
    else if (!fourth) builder.field(builder.class([first]), [second, third]);
    else builder.method(builder.class([first]), [second, fourth], third);
  }
  return builder.finish(SOURCE_AND_TARGET);
}

export function writeCsrg({ packages, classes }: Mappings): string {
  return textOfLines([
    ...packages.map(({ names }) => `${names.join('/ ')}/`),
    ...classes.flatMap(({ names: [owner, renamed], fields, methods }) => [
      `${owner} ${renamed}`,
      ...fields.map(({ names }) => `${owner} ${names.join(' ')}`),
      ...methods.map(({ names: [from, to], descriptor }) => `${owner} ${from} ${descriptor} ${to}`),
    ]),
  ]);
}
