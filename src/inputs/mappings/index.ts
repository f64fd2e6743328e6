import { basename, dirname } from 'node:path';
import { looksLikeEnigma } from '../../formats/mappings/syntax/enigma.js';
import { isCompanionFile, isMappingFile, readMappingFolder } from '../../formats/mappings/syntax/parchment-dir.js';
import { detectFormat, formatNamed, PARCHMENT, readMappingFile } from '../../formats/mappings/table.js';
import { displayPath, type InputFile, peekText } from '../../io/input-files.js';
import type { InputKind } from '../input.js';

export const mappingsKind: InputKind = {
  recognise(files, { settings }) {
    const isInFolder = (file: InputFile): boolean =>
      isMappingFile(file) && (!file.isNamed || looksLikeEnigma(peekText(file)));
    const folder = new Set(
      files.some(isInFolder) ? files.filter((file) => isMappingFile(file) || isCompanionFile(file)) : [],
    );
    const found: ReturnType<InputKind['recognise']> = folder.size > 0 ? [{ files: [...folder] }] : [];
    for (const file of files) {
      const format = folder.has(file) ? undefined : detectFormat(file, settings.from);
      if (format) found.push({ files: [file], format: format.name });
    }
    return found;
  },

  async read({ root, files, format: formatName }, { reporter, cache }) {
    const [file] = files;
    const format = formatNamed(formatName);
    if (file && format) {
      const key = `${format.name} ${file.absolutePath}`;
      const mappings = cache.read(key, files, reporter, (own) => readMappingFile(file, format, own));
      return (
        mappings && { type: 'mappings', mappings, label: format.label, name: basename(file.path), path: file.name }
      );
    }
    const mappings = cache.read(root, files, reporter, (own) => readMappingFolder(files, own));
    // Parchment's repository keeps its files in `data`, which would tell a reader nothing.
    const name = basename(root) === 'data' ? basename(dirname(root)) : basename(root);
    const label = mappings?.namespaces.length === 1 ? PARCHMENT : 'Enigma mappings';
    return mappings && { type: 'mappings', mappings, label, name, path: displayPath(root) };
  },
};
