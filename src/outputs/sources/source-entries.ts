import { Reporter } from '../../diagnostics/reporter.js';
import { decodeExactly, type SourceText } from '../../formats/java-source/encoding.js';
import { indexedFile } from '../../formats/java-source/indexed-files.js';
import { JavaParser } from '../../formats/java-source/parser.js';
import { type ScannedFile, scanFile } from '../../formats/java-source/scanned-file.js';
import type { IndexedFile } from '../../formats/java-source/source-index.js';
import { SourceUnit } from '../../formats/java-source/unit.js';
import type { Contents, Entry } from '../../io/archives/read-entries.js';
import { decodeSource } from '../../io/decode.js';
import type { SourceFile } from '../../io/source-file.js';
import { simpleName } from '../../java/names.js';

/** A Java file among the sources, before it is parsed. */
export interface SourceEntry extends IndexedFile {
  entry: Entry;
  source: SourceText;
  scanned: ScannedFile;
}

export function sourceEntry(entry: Entry, parser: JavaParser, encoding?: string): SourceEntry {
  const source = decodeExactly(entry.bytes, encoding);
  const scanned = scanFile(source.text);
  return { entry, source, scanned, ...indexedFile(entry, parser, encoding, scanned.topLevelClasses) };
}

/** The sources that `apply` edits. Close the parser after use. */
export interface OpenedSources extends Contents {
  javaFiles: readonly SourceEntry[];
  parser: JavaParser;
}

/** Other threads parse the classes that are extended, and so will be looked up, while the caller reads the docs. */
export async function openSources(contents: Contents, encoding?: string): Promise<OpenedSources> {
  const parser = await JavaParser.load();
  const javaFiles = contents.entries
    .filter(({ path }) => contents.kind === 'file' || path.endsWith('.java'))
    .map((entry) => sourceEntry(entry, parser, encoding));
  const parents = new Set(javaFiles.flatMap(({ scanned }) => scanned.headers.flatMap((header) => header.parents)));
  const extended = javaFiles.filter(({ classNames }) => classNames.some((name) => parents.has(simpleName(name))));
  const decoded = ({ name, bytes }: Entry): SourceFile => decodeSource(name, bytes, new Reporter(), encoding);
  const sources = new Map(extended.map((file) => [file, decoded(file.entry)]));
  for (const [file, parse] of SourceUnit.parseAhead(sources, parser)) file.parse = () => parse(new Reporter());
  return { ...contents, javaFiles, parser };
}
