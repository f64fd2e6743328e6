import type { Reporter } from '../../diagnostics/reporter.js';
import { listOf } from '../../diagnostics/wording.js';
import { unlessMalformed } from '../../formats/class-file/read-class.js';
import { rewriteClass } from '../../formats/class-file/rewrite/index.js';
import { type NewNames, UnfitNames } from '../../formats/class-file/rewrite/names.js';
import { type Entry, isFolder } from '../../io/archives/read-entries.js';
import { archiveOf } from '../../io/output/write-entries.js';
import { isSignature, namesRenamedClass, renameInMetaInf } from './meta-inf.js';
import type { ClassEntry, Program } from './read-jar.js';

/**
 * Returns the entries of the output, and how many classes have changed, with those of nested jars. If nothing changes,
 * the entries are the program's own list. `names` has the new names for each release of the jar.
 */
export function renameProgram(
  program: Program,
  names: ReadonlyMap<number, NewNames>,
  reporter: Reporter,
  onRenamed?: (entry: Entry) => void,
): { entries: Entry[]; changed: number } {
  const renamed = new Map<Entry, Entry>();
  for (const each of program.classes) {
    const own = names.get(each.release);
    const entry = own && renameClass(each, own, reporter);
    if (!entry) continue;
    renamed.set(each.entry, entry);
    onRenamed?.(entry);
  }
  let changed = renamed.size;
  for (const [entry, inner] of program.nested) {
    const result = renameProgram(inner, names, reporter);
    changed += result.changed;
    if (result.entries !== inner.entries) renamed.set(entry, { ...entry, bytes: archiveOf(result.entries) });
  }
  const plain = names.get(0);
  if (!plain || (renamed.size === 0 && !program.resources.some((entry) => namesRenamedClass(entry, plain))))
    return { entries: program.entries, changed };

  const signatures = program.entries.filter(isSignature);
  if (signatures[0]) {
    const paths = signatures.map(({ path }) => path);
    const message = `The jar is no longer signed: ${listOf(paths, 'and')} would not fit the new classes.`;
    reporter.inform({ code: 'dropped-signature', at: { file: signatures[0].name }, message });
  }
  const entries = program.entries
    .filter((entry) => !isSignature(entry))
    .map((entry) => renamed.get(entry) ?? renameInMetaInf(entry, plain));
  refuseSharedPaths(entries, reporter);
  return { entries: withUpdatedFolders(entries, program.entries), changed };
}

function renameClass({ entry, file }: ClassEntry, names: NewNames, reporter: Reporter): Entry | undefined {
  const at = { file: entry.name };
  try {
    const warn = (message: string): void => reporter.warn({ code: 'kept-name', at, message });
    const bytes = unlessMalformed(entry.name, reporter, () => rewriteClass(entry.bytes, names, warn));
    // The path may have a folder before the class's name, such as `META-INF/versions/17/`, which stays.
    const old = `${file.name}.class`;
    const isInPlace = `/${entry.path}`.endsWith(`/${old}`);
    const path = isInPlace ? `${entry.path.slice(0, -old.length)}${names.className(file.name)}.class` : entry.path;
    return bytes && { name: entry.name, path, bytes };
  } catch (error) {
    if (!(error instanceof UnfitNames)) throw error;
    reporter.error({
      code: 'conflicting-names',
      at,
      message: `This class cannot take its new names: ${error.message}.`,
    });
    return undefined;
  }
}

function refuseSharedPaths(entries: readonly Entry[], reporter: Reporter): void {
  if (reporter.hasErrors()) return;
  const first = new Map<string, Entry>();
  for (const entry of entries) {
    const other = first.get(entry.path);
    const message = `This and ${other?.name} would both be written to ${entry.path}.`;
    if (other) reporter.error({ code: 'conflicting-names', at: { file: entry.name }, message });
    else first.set(entry.path, entry);
  }
}

/**
 * Updates the entries for folders, by which some programs scan a jar. If the original lists its folders, those that the
 * classes have left are dropped and the new ones are added.
 */
function withUpdatedFolders(entries: readonly Entry[], original: readonly Entry[]): Entry[] {
  if (!original.some((entry) => isFolder(entry) && !entry.path.startsWith('META-INF/'))) return [...entries];
  const foldersAbove = ({ path }: Entry): string[] =>
    [...path.matchAll(/\/(?!$)/g)].map(({ index }) => path.slice(0, index + 1));
  const wereFilled = new Set(original.flatMap(foldersAbove));
  const kept = entries.filter((entry) => !isFolder(entry) || !wereFilled.has(entry.path));
  const listed = new Set(kept.map(({ path }) => path));
  return kept.flatMap((entry) => {
    const missing = foldersAbove(entry).filter((path) => !listed.has(path));
    for (const path of missing) listed.add(path);
    return [...missing.map((path) => ({ path, name: entry.name, bytes: new Uint8Array() })), entry];
  });
}
