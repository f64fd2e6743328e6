import { reportMalformed } from '../../../diagnostics/lines.js';
import type { Reporter } from '../../../diagnostics/reporter.js';
import type { SourceFile } from '../../../io/source-file.js';
import { isFieldDescriptor, isMethodDescriptor } from '../../../java/descriptors.js';
import { sliceText } from '../../../model/location.js';
import { type Mappings, SOURCE_AND_TARGET } from '../model.js';
import { MappingsBuilder } from './builder.js';
import { columnsOf, firstLinesOf, rowsOf, textOfLines } from './text.js';

/** Any line of two words could map a class, so the text must also have a member with a descriptor. */
export function looksLikeRecaf(text: string): boolean {
  if (!firstLinesOf(text).every((line) => /^\S+\s+\S+$|^\S+\.\S+\s+\S+\s+\S+$/.test(line))) return false;
  const [, method = '', field = ''] = /^[^\s.#]+\.[^\s.(]+(?:(\(\S+)|[ \t]+(\S+))[ \t]+\S/m.exec(text) ?? [];
  return isMethodDescriptor(method) || isFieldDescriptor(field);
}

export function readRecaf(source: SourceFile, reporter: Reporter): Mappings {
  const builder = new MappingsBuilder(reporter);
  for (const { line } of rowsOf(source)) {
    const [path = line, second, third, extra] = columnsOf(line);
    const dot = path.value.indexOf('.');
    const open = path.value.indexOf('(', dot);
    if (!second || extra || (third && (dot < 0 || open >= 0))) {
      const forms = 'class name, or: class.field descriptor name, or: class.method(descriptor) name';
      reportMalformed(line, forms, reporter);
    } else if (dot < 0) builder.class([path, second]);
    else {
      const owner = builder.class([sliceText(path, 0, dot)]);
      if (open >= 0) builder.method(owner, [sliceText(path, dot + 1, open), second], sliceText(path, open));
      else builder.field(owner, [sliceText(path, dot + 1), third ?? second], third && second);
    }
  }
  return builder.finish(SOURCE_AND_TARGET);
}

export function writeRecaf({ classes }: Mappings): string {
  return textOfLines(
    classes.flatMap(({ names: [owner, renamed], fields, methods }) => [
      `${owner} ${renamed}`,
      ...fields.map(
        ({ names: [from, to], descriptor }) => `${owner}.${from} ${descriptor ? `${descriptor} ` : ''}${to}`,
      ),
      ...methods.map(({ names: [from, to], descriptor }) => `${owner}.${from}${descriptor} ${to}`),
    ]),
  );
}
