import { basename, dirname } from 'node:path';
import { withoutRepeats } from '../../formats/mappings/merger.js';
import type { Dialect } from '../../formats/mappings/syntax/enigma.js';
import { readMappingFolder } from '../../formats/mappings/syntax/parchment-dir.js';
import { formatNamed, PARCHMENT, readMappingFile } from '../../formats/mappings/table.js';
import { displayPath, type InputFile, stampsOf } from '../../io/input-files.js';
import { isWithin } from '../../io/paths.js';
import type { Input, InputKind, MappingInput } from '../input.js';
import { findMappings, UNREADABLE } from './find.js';

const DIALECTS: ReadonlyMap<string | undefined, Dialect> = new Map([
  ['enigma', 'enigma'],
  ['parchment-dir', 'parchment'],
]);

export const mappingsKind: InputKind = {
  recognise: findMappings,

  async read(input, { reporter, memo, cache, settings }) {
    const { files } = input;
    const [file] = files;
    if (!file || input.format === UNREADABLE) return undefined;
    const format = formatNamed(input.format);
    const dialect = DIALECTS.get(settings.from);
    const isEnigma = !format || format.name === 'enigma';
    // The mappings are cached apart from the input, so that they are not parsed again when only the settings change.
    const mappings = memo.get('mappings', [dialect, stampsOf(files)], reporter, (own) => {
      const read = isEnigma
        ? readMappingFolder(files, own.reporter, dialect, own.memo)
        : readMappingFile(file, format, own.reporter);
      return read && withoutRepeats(read, own.reporter, own.memo);
    });
    const label = format?.label ?? (mappings?.namespaces.length === 1 ? PARCHMENT : 'Enigma mappings');
    const isMarked = mappings?.properties?.some(({ key }) => key === 'markdown') === true;
    const isMarkdown =
      isMarked ||
      settings.markdown
        .flatMap((each) => cache.fetched.pathsOf(each))
        .some((path) => isWithin((file.archive ?? file).absolutePath, path));
    return mappings && { type: 'mappings', mappings, isMarkdown, label, ...namesOfInput(input, file) };
  },
};

function namesOfInput({ root, format }: Input, first: InputFile): Pick<MappingInput, 'name' | 'path'> {
  const file = first.archive ?? (format ? first : undefined);
  if (file) return { name: basename(file.path), path: file.name };
  // Parchment's repository keeps its files in `data`, which would tell a reader nothing.
  return { name: basename(root) === 'data' ? basename(dirname(root)) : basename(root), path: displayPath(root) };
}
