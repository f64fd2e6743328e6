import { Reporter } from '../../diagnostics/reporter.js';
import { unpack } from '../../io/archives/packed-files.js';
import type { Entry } from '../../io/archives/read-entries.js';
import { sourceFilesOn } from '../../io/classpath-files.js';
import { decodeSource } from '../../io/decode.js';
import { type InputFile, readBytes } from '../../io/input-files.js';
import type { SourceFile } from '../../io/source-file.js';
import type { JavaParser } from './parser.js';
import { topLevelClassesIn } from './scan.js';
import type { IndexedFile } from './source-index.js';
import { SourceUnit } from './unit.js';

/** Prepares a Java file for the index without parsing it. The index does not report its syntax errors. */
export function indexedFile(
  { name, bytes }: Entry,
  parser: JavaParser,
  encoding?: string,
  classNames?: string[],
): IndexedFile {
  const decode = (): SourceFile => decodeSource(name, bytes, new Reporter(), encoding);
  return {
    classNames: classNames ?? topLevelClassesIn(decode().text),
    parse: () => SourceUnit.parse(decode(), parser, new Reporter()),
  };
}

/** The Java files on a classpath: those in its folders, and those in its sources jars. */
export function sourcesOnClasspath(
  paths: readonly string[],
  parser: JavaParser,
  reporter: Reporter,
  encoding?: string,
): IndexedFile[] {
  const isJava = ({ path }: InputFile): boolean => path.endsWith('.java');
  const files = sourceFilesOn(paths).flatMap((file) => (isJava(file) ? file : (unpack(file, isJava, reporter) ?? [])));
  return files.flatMap((file) => {
    const bytes = readBytes(file, reporter);
    return bytes ? { ...indexedFile({ ...file, bytes }, parser, encoding), isOnClasspath: true } : [];
  });
}
