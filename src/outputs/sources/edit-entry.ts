import type { Reporter } from '../../diagnostics/reporter.js';
import { countOf, quoted } from '../../diagnostics/wording.js';
import { findFaults, type SyntaxFault } from '../../formats/java-source/damage.js';
import { MAX_SYNTAX_DEPTH, type SyntaxTree } from '../../formats/java-source/parser.js';
import type { SourceIndex } from '../../formats/java-source/source-index.js';
import { BackgroundPacker } from '../../io/archives/background-packer.js';
import type { Entry } from '../../io/archives/read-entries.js';
import { describeError } from '../../io/system-error.js';
import { EditError, EditedFile, warnInSource } from './edited-file.js';
import type { OpenedSources, SourceEntry } from './source-entries.js';
import type { Transformer } from './transformer.js';

export interface Editor {
  index: SourceIndex;
  reporter: Reporter;
  /** Plans docgen's own edits, which come before those of the transformers. */
  plan(file: EditedFile): void;
  transformers: readonly Transformer[];
}

const CONSEQUENCES: Record<SyntaxFault['damage'], string> = {
  none: 'The file was edited all the same.',
  block: "This method's parameters keep their names, and the file's local and anonymous classes are left alone.",
  file: 'The file was copied unchanged.',
};

/** Returns the entries that changed, each with its new form. For an archive, another thread compresses meanwhile. */
export async function editEntries(
  toParse: readonly { file: SourceEntry; text: string }[],
  { entries, parser }: OpenedSources,
  isForArchive: boolean,
  editor: Editor,
): Promise<Map<Entry, Entry>> {
  const treeAt = parser.parseAhead(toParse.map(({ text }) => text));
  const packer = isForArchive ? new BackgroundPacker() : undefined;
  const parsed = new Set(toParse.map(({ file }) => file.entry));
  for (const entry of entries) if (!parsed.has(entry)) packer?.add(entry);
  const changed = new Map<Entry, Entry>();
  for (const [position, { file }] of toParse.entries()) {
    const edited = editEntry(file, treeAt(position), editor);
    if (edited !== file.entry) changed.set(file.entry, edited);
    packer?.add(edited);
  }
  await packer?.finish();
  return changed;
}

/** Returns the edited file, or the same entry if nothing in it changes. */
function editEntry(
  { entry, source }: SourceEntry,
  tree: SyntaxTree,
  { index, reporter, plan, transformers }: Editor,
): Entry {
  const { text, encode } = source;
  const at = { file: entry.name };
  if (tree.isTooDeep) {
    const message = `The code is nested more than ${countOf(MAX_SYNTAX_DEPTH, 'level')} deep. ${CONSEQUENCES.file}`;
    reporter.warn({ code: 'too-deep', at, message });
    return entry;
  }
  const faults = tree.hasErrors ? findFaults(tree.root, text) : [];
  const fatal = faults.find(({ damage }) => damage === 'file');
  const reported = fatal ? [fatal] : faults;
  for (const { offset, missing, damage } of reported) {
    const message = `${missing ? `Expected ${quoted(missing)} here.` : 'This is not valid Java.'} ${CONSEQUENCES[damage]}`;
    warnInSource(entry, text, { code: 'syntax-error', message }, { start: offset, end: offset + 1 }, reporter);
  }
  if (fatal) return entry;

  try {
    const file = new EditedFile(entry, source, tree, faults, index, reporter);
    plan(file);
    for (const transformer of transformers) {
      try {
        const returned: unknown = transformer.transform(file);
        if (returned instanceof Promise) {
          returned.catch(() => undefined);
          throw new Error('it is async, and its edits would come too late');
        }
      } catch (error) {
        const message = `The transformer ${quoted(transformer.name)} failed: ${describeError(error)}.`;
        reporter.error({ code: 'transformer', at, message });
      }
    }
    const edited = file.result();
    return edited === text ? entry : { ...entry, bytes: encode(edited) };
  } catch (error) {
    if (!(error instanceof EditError)) throw error;
    reporter.error({ code: 'transformer', at, message: `Cannot edit this file: ${error.message}.` });
    return entry;
  }
}
