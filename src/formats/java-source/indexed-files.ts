import { Reporter } from '../../diagnostics/reporter.js';
import type { Entry } from '../../io/archives/read-entries.js';
import { isExistingFolder, listFiles, readBytes } from '../../io/input-files.js';
import { SourceFile } from '../../io/source-file.js';
import { decodeExactly } from './encoding.js';
import type { JavaParser } from './parser.js';
import { topLevelClassesIn } from './scan.js';
import type { IndexedFile } from './source-index.js';
import { SourceUnit } from './unit.js';

/** Prepares a Java file for the index without parsing it. The index does not report its syntax errors. */
export function indexedFile({ name, bytes }: Entry, parser: JavaParser): IndexedFile {
  return {
    classNames: topLevelClassesIn(decodeExactly(bytes).text),
    parse: () => SourceUnit.parse(new SourceFile(name, decodeExactly(bytes).text), parser, new Reporter()),
  };
}

/** The Java files in the folders of a classpath. */
export function sourcesOnClasspath(paths: readonly string[], parser: JavaParser, reporter: Reporter): IndexedFile[] {
  const files = paths.filter(isExistingFolder).flatMap((folder) => listFiles(folder, reporter));
  return files.flatMap((file) => {
    const bytes = file.path.endsWith('.java') ? readBytes(file, reporter) : undefined;
    return bytes ? { ...indexedFile({ path: file.path, name: file.name, bytes }, parser), isOnClasspath: true } : [];
  });
}
