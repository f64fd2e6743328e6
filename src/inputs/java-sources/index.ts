import { basename } from 'node:path';
import { unpack } from '../../io/archives/packed-files.js';
import type { InputKind } from '../input.js';
import { belongsToSources, isInJavadocFolder, isJavaFile, isSourceArchive, PROJECT } from './files.js';

/** Java files, and jars of them. */
export const javaSourcesKind: InputKind = {
  recognise(files) {
    const loose = files.some((file) => isJavaFile(file) || isInJavadocFolder(file))
      ? [{ files: files.filter(belongsToSources) }]
      : [];
    return [...loose, ...files.filter(isSourceArchive).map((file) => ({ files: [file], format: 'archive' }))];
  },

  async read({ root, files, format }, context) {
    const [first] = files;
    const entries = first && format === 'archive' ? unpack(first, belongsToSources, context.reporter) : files;
    // The parser is slow to load, and most builds have no use for it.
    const { parseSources } = await import('./parse.js');
    const name = basename(first && format === 'archive' ? first.path : root);
    return entries && { ...(await parseSources(name, entries, context)), isProject: format === PROJECT };
  },
};
