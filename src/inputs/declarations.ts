import { Reporter } from '../diagnostics/reporter.js';
import { topLevelClassesIn } from '../formats/java-source/scan.js';
import type { Entry } from '../io/archives/read-entries.js';
import { decodeText } from '../io/decode.js';
import { fileOf } from '../io/input-files.js';
import { packageOf } from '../java/names.js';
import type { InputContent, InputContext } from './input.js';
import { javaSourcesKind } from './java-sources/index.js';

// JSON docs in the short form need another input to declare their members. In `apply` and `convert`, that input may be
// one that is not among the docs.

export function undeclaredIn(contents: readonly InputContent[]): string[] {
  return contents.flatMap((content) => (content.type === 'docs' && content.undeclared) || []);
}

/** Reads, without their comments, those of the Java files that lie in the packages of docs in the short form. */
export async function declarationsAmong(
  entries: readonly Entry[],
  docs: readonly InputContent[],
  context: InputContext,
): Promise<InputContent[]> {
  const packages = new Set(undeclaredIn(docs).map(packageOf));
  if (packages.size === 0) return [];
  const isWanted = ({ path, bytes }: Entry): boolean =>
    path.endsWith('.java') && topLevelClassesIn(decodeText(bytes)).some((name) => packages.has(packageOf(name)));
  const files = entries.filter(isWanted).map(({ name, bytes }) => fileOf(bytes, name));
  // The faults of these files are reported when they are edited.
  const quiet = { ...context, reporter: new Reporter() };
  const sources = await javaSourcesKind.read({ kind: 'javaSources', root: 'sources', files }, quiet);
  return sources?.type === 'sources' ? [{ ...sources, isWithoutComments: true }] : [];
}
