import { basename } from 'node:path';
import { countOf } from '../../diagnostics/wording.js';
import {
  isClassArchive,
  isLooseClass,
  openArchive,
  openLooseClasses,
  readAllClasses,
} from '../../formats/class-file/containers.js';
import type { InputKind } from '../input.js';

/** Jars, jmods and loose class files. */
export const classFilesKind: InputKind = {
  recognise(files) {
    const loose = files.filter(isLooseClass);
    const archives = files.filter((file) => !isLooseClass(file) && isClassArchive(file));
    const found = archives.map((file) => ({ files: [file], format: 'archive' }));
    return loose.length > 0 ? [{ files: loose, format: 'loose' }, ...found] : found;
  },

  async read({ root, files, format }, { reporter, cache }) {
    const [file] = files;
    if (!file) return undefined;

    const container = format === 'loose' ? openLooseClasses(files, reporter) : openArchive(file, reporter);
    if (!container) return undefined;
    const [unread] = container.otherJars;
    if (unread !== undefined) {
      const message = `Not read: ${countOf(container.otherJars.length, 'jar')} inside this one, such as ${unread}.`;
      reporter.inform({
        code: 'skipped-file',
        at: { file: file.name },
        message,
        hint: 'Unpack those that should get pages.',
      });
    }
    return {
      type: 'classes',
      name: basename(format === 'loose' ? root : file.path),
      files: readAllClasses(container),
      libraries: container.libraries,
      mixesLibraries: cache.fetched.isServerJar(root) && !container.isBundle,
      unmappedGame: cache.fetched.unmappedGameAt(root),
    };
  },
};
