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
    const found = loose.length > 0 ? [{ files: loose, format: 'loose' }] : [];
    for (const file of files) {
      if (isLooseClass(file)) continue;
      if (isClassArchive(file)) found.push({ files: [file], format: 'archive' });
    }
    return found;
  },

  async read({ root, files, format }, { reporter, cache }) {
    const [file] = files;
    if (!file) return undefined;

    const container = format === 'loose' ? openLooseClasses(files, reporter) : openArchive(file, reporter);
    const [unread] = container?.otherJars ?? [];
    if (container && unread !== undefined) {
      const message = `Not read: ${countOf(container.otherJars.length, 'jar')} inside this one, such as ${unread}.`;
      reporter.inform({
        code: 'skipped-file',
        at: { file: file.name },
        message,
        hint: 'Unpack those that should get pages.',
      });
    }
    const name = basename(format === 'loose' ? root : file.path);
    const mixesLibraries = cache.fetched.isServerJar(root) && !container?.isBundle;
    return (
      container && {
        type: 'classes',
        name,
        files: readAllClasses(container),
        libraries: container.libraries,
        mixesLibraries,
        unmappedGame: cache.fetched.unmappedGameAt(root),
      }
    );
  },
};
