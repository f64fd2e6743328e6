import { Reporter } from '../../diagnostics/reporter.js';
import { isPacked } from '../../io/archives/packed-files.js';
import { isZip, ZipArchive } from '../../io/archives/zip-archive.js';
import type { InputFile } from '../../io/input-files.js';
import { peekBytes } from '../../io/input-files.js';

/** The files in these folders belong to comments, even if they are Java files. */
const DOCS_FOLDER = /(^|\/)(doc-files|snippet-files)\//;

export function isJavaFile({ path }: InputFile): boolean {
  return /\.java$/i.test(path) && !DOCS_FOLDER.test(path);
}

/** A file that is read along with the sources. */
export function belongsToSources(file: InputFile): boolean {
  return isJavaFile(file) || DOCS_FOLDER.test(file.path) || /(^|\/)package\.html$/.test(file.path);
}

/** Whether it is an archive with Java files, without unpacking it. */
export function isSourceArchive(file: InputFile): boolean {
  if (!isPacked(file) || !isZip(peekBytes(file))) return false;
  return (
    ZipArchive.open(file.name, peekBytes(file), new Reporter())
      ?.names()
      .some((name) => name.endsWith('.java')) === true
  );
}
