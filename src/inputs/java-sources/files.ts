import { basename } from 'node:path';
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

/** The format of the sources of a Gradle or Maven project. The path of each file starts with the name of its module. */
export const PROJECT = 'project';

/** The overview of a project's module, which Maven keeps in `src/main/javadoc`. */
export function isOverviewFile({ path }: InputFile): boolean {
  return /^[^/]+\/overview\.(html|md)$/.test(path);
}

/** Whether the file lies in a folder such as `src/main/javadoc`, which holds `doc-files` without any Java file. */
export function isInJavadocFolder(file: InputFile): boolean {
  return belongsToSources(file) && basename(file.absolutePath.slice(0, -file.path.length)) === 'javadoc';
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
