import { Reporter } from '../../diagnostics/reporter.js';
import { unpack } from '../../io/archives/packed-files.js';
import type { Entry } from '../../io/archives/read-entries.js';
import { sourceFilesOn } from '../../io/classpath-files.js';
import { decodeSource } from '../../io/decode.js';
import { type InputFile, readBytes } from '../../io/input-files.js';
import type { SourceFile } from '../../io/source-file.js';
import { lazy } from '../../util/lazy.js';
import type { JavaParser } from './parser.js';
import { topLevelClassesIn } from './scan.js';
import type { IndexedFile } from './source-index.js';
import { SourceUnit } from './unit.js';

/** Prepares Java files for the index, and starts to parse them. The index does not report their syntax errors. */
export function indexedFiles(
  entries: readonly Entry[],
  parser: JavaParser,
  encoding?: string,
): Map<Entry, IndexedFile> {
  const files = entries.map((entry) => ({
    entry,
    source: decodeSource(entry.name, entry.bytes, new Reporter(), encoding),
  }));
  return new Map(
    SourceUnit.parseAhead(files, parser).map(({ entry, source, parse }) => [
      entry,
      { classNames: topLevelClassesIn(source.text), parse: lazy(() => parse(new Reporter())) },
    ]),
  );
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
    if (!bytes) return [];
    // Few of these files are ever looked up, so neither their text nor their tree is kept ready.
    const decode = (): SourceFile => decodeSource(file.name, bytes, new Reporter(), encoding);
    const parse = (): SourceUnit | undefined => SourceUnit.parse(decode(), parser, new Reporter());
    return { classNames: topLevelClassesIn(decode().text), parse, isOnClasspath: true };
  });
}
