import { indexedFiles } from '../../formats/java-source/indexed-files.js';
import { JavaParser } from '../../formats/java-source/parser.js';
import type { IndexedFile } from '../../formats/java-source/source-index.js';
import type { Contents, Entry } from '../../io/archives/read-entries.js';

/** The sources that `apply` edits. Close the parser after use. */
export interface OpenedSources extends Contents {
  javaFiles: ReadonlyMap<Entry, IndexedFile>;
  parser: JavaParser;
}

/** Other threads parse the declarations from now on, so the caller can read the docs in the meantime. */
export async function openSources(contents: Contents, encoding?: string): Promise<OpenedSources> {
  const parser = await JavaParser.load();
  const entries = contents.entries.filter(({ path }) => contents.kind === 'file' || path.endsWith('.java'));
  return { ...contents, javaFiles: indexedFiles(entries, parser, encoding), parser };
}
