import { decodeExactly, type SourceText } from '../../formats/java-source/encoding.js';
import { indexedFile } from '../../formats/java-source/indexed-files.js';
import type { JavaParser } from '../../formats/java-source/parser.js';
import { type ScannedFile, scanFile } from '../../formats/java-source/scanned-file.js';
import type { IndexedFile } from '../../formats/java-source/source-index.js';
import type { Entry } from '../../io/archives/read-entries.js';
import type { ApplyOptions } from './options.js';

/** Less Java than this takes a moment, so all of it is parsed, and each syntax error is found. */
const PARSED_WHOLE = 1 << 20;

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

/** Whether to parse even the code that docs and access rules leave alone. */
export function parsesEverything(
  files: readonly SourceEntry[],
  { constants, transformers = [] }: ApplyOptions,
): boolean {
  return (
    constants || transformers.length > 0 || files.reduce((sum, { entry }) => sum + entry.bytes.length, 0) < PARSED_WHOLE
  );
}
