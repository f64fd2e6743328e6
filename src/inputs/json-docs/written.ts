import { WrittenNames } from '../../formats/json-docs/written-names.js';
import type { InputFile } from '../../io/input-files.js';
import type { ClassIndex } from '../../java/class-index.js';
import type { ClassDoc, Member } from '../../model/api.js';
import type { InputContext } from '../input.js';
import { readJsonDocs } from './part.js';

/** Reads JSON docs as a build does, and notes each name in them. `indexWith` is given the classes of the files. */
export function readWrittenNames(
  files: InputFile[],
  indexWith: (classNames: string[]) => ClassIndex,
  code: ReadonlyMap<string, ClassDoc>,
  inputContext: InputContext,
): { written: WrittenNames<Member>; classes: ClassDoc[]; index: ClassIndex } {
  const context = { ...inputContext, written: new WrittenNames<Member>() };
  const docs = readJsonDocs({ kind: 'jsonDocs', root: '', files }, context);
  const index = indexWith(docs.classNames);
  return { written: context.written, classes: docs.toPart(index, context, [], code).classes, index };
}
