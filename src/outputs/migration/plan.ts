import { posix } from 'node:path';
import type { Settings } from '../../config/settings.js';
import { Reporter } from '../../diagnostics/reporter.js';
import { quoted } from '../../diagnostics/wording.js';
import { roleOfFile } from '../../formats/json-docs/files.js';
import { placeKey, type WrittenNames } from '../../formats/json-docs/written-names.js';
import { decodeText } from '../../io/decode.js';
import { type InputFile, peekBytes } from '../../io/input-files.js';
import { entriesOf } from '../../io/json/nodes.js';
import { peekJson } from '../../io/json/parse.js';
import type { ClassIndex, NameScope } from '../../java/class-index.js';
import type { ClassDoc, Member } from '../../model/api.js';
import { groupBy } from '../../util/maps.js';
import { EditedText, type NameEdit } from './edits.js';
import { carryEntries, type Regrouping } from './entries.js';
import { Reading } from './reading.js';
import { References } from './references.js';
import { regroupOverloads } from './regroup.js';
import { DocsRewrite, type Lookups } from './rewrite.js';
import { newVariables, respellFileName, respellFolders } from './spelling.js';
import type { Succession } from './succession.js';
import { carryUrl } from './urls.js';

export interface MigrationContext extends Lookups {
  succession: Succession;
  settings: Settings;
  /** Reads the docs with the reader of JSON docs. */
  read(
    files: InputFile[],
    indexWith: (classNames: string[]) => ClassIndex,
    code: ReadonlyMap<string, ClassDoc>,
    reporter: Reporter,
  ): { written: WrittenNames<Member>; classes: ClassDoc[]; index: ClassIndex };
}

export interface PlannedFile {
  file: InputFile;
  /** The new path, which like the file's own starts where its package does. */
  path: string;
  edits: NameEdit[];
  /** Missing if the file only moves. */
  content?: Buffer;
}

export interface MigrationPlan {
  /** The files that move or change. */
  files: PlannedFile[];
  reporter: Reporter;
  /** How many names speak against the version that the docs were taken to be in. */
  misfits: number;
}

/** Plans the changes to docs that are taken to be in the old version's names, or with `isNew` in those of the new. */
export function planChanges(files: InputFile[], isNew: boolean, context: MigrationContext): MigrationPlan {
  const { succession, settings } = context;
  const [own, other] = isNew ? [succession.now, succession.old] : [succession.old, succession.now];
  const read = new Reporter();
  const { written, classes, index } = context.read(files, (names) => own.indexWith(names, other), own.classes, read);
  const reporter = new Reporter();
  reporter.absorb(read, ({ severity, code }) => severity === 'error' || code === 'unset-variable');
  if (reporter.hasErrors()) return { files: [], reporter, misfits: 0 };

  const reading = new Reading(succession, isNew, index, reporter);
  const variables = newVariables(settings.variables, succession.packages, succession.now.packages);
  for (const [key, value] of variables) {
    const message = `The docs keep {${key}}, whose value in the new version is ${value}.`;
    if (value !== settings.variables.get(key))
      reporter.inform({ code: 'migrate-left', message, hint: 'Set it to that.' });
  }
  const rewrite = new DocsRewrite(reading, written, context, settings.aliases, variables);
  const paths = files.map((file) => newPathOf(file, rewrite));
  const entries = groupBy(written.entries, ({ member }) => member.location?.file);
  const regroupings = files.map(({ name }) => carryEntries(entries.get(name) ?? [], rewrite));
  const references = new References(rewrite, classes);
  for (const reference of written.references) references.carry(reference);
  for (const url of written.urls) carryUrl(url, rewrite, references);
  rewrite.carryTypes();

  // A key that stands twice, or a URL that a comment has twice, gives the same edit again.
  const distinct = new Map(rewrite.edits.map((edit) => [placeKey(edit.at), edit]));
  const edits = groupBy(distinct.values(), ({ at }) => at.file);
  const planned = files.map((file, n) => ({
    file,
    path: paths[n] ?? file.path,
    ...newContentOf(file, edits.get(file.name) ?? [], regroupings[n] ?? [], reading),
  }));
  reportCollisions(planned, rewrite);
  const changed = planned.filter(({ file, path, content }) => content || path !== file.path);
  return { files: changed, reporter, misfits: reading.misfits.size };
}

function newPathOf({ name, path }: InputFile, rewrite: DocsRewrite): string {
  const at = { file: name };
  const [before, after] = [rewrite.scopeOf(at), rewrite.newScopeOf(at)];
  if (before.className !== undefined) rewrite.reading.meetClass(before.className, at);
  else if (/(^|\/)package-info\.\w+$/i.test(path)) rewrite.reading.meetPackage(before.packageName, at);
  const { className = '' } = before;
  if (rewrite.reading.succession.isMissing({ className })) rewrite.reading.listMissing({ className }, at);
  if (after.packageName === before.packageName && after.className === before.className) return path;
  const folders = path.split('/');
  const fileName = folders.pop() ?? '';
  const isRenamed = after.className !== undefined && after.className !== before.className;
  return posix.join(
    ...respellFolders(folders, after.packageName, rewrite.variables),
    isRenamed ? respellFileName(fileName, after.className ?? '') : fileName,
  );
}

function newContentOf(
  file: InputFile,
  wanted: readonly NameEdit[],
  regroupings: readonly Regrouping[],
  reading: Reading,
): Pick<PlannedFile, 'edits' | 'content'> {
  if (wanted.length + regroupings.length === 0) return { edits: [] };
  const bytes = peekBytes(file);
  const source = new EditedText(bytes, /\.json$/i.test(file.path));
  const edits = wanted.filter((edit) => source.holds(edit));
  for (const { at, from, to } of wanted.filter((edit) => !edits.includes(edit)))
    reading.leave(at, `Cannot rewrite ${quoted(from)} as it is written here.`, `It is now ${quoted(to)}.`);
  let text = source.with(edits);
  if (regroupings.length > 0) {
    const sections = entriesOf(peekJson(decodeText(bytes))).filter(({ key }) => key.value === 'methods');
    const keys = sections.flatMap(({ node }) => entriesOf(node).map(({ key }) => key.value));
    text = regroupOverloads(text, new Map(regroupings.map(({ key, names }) => [keys.indexOf(key.value), names])));
    for (const { key, names } of regroupings) {
      if (keys.indexOf(key.value) !== keys.lastIndexOf(key.value)) {
        const message = 'This key stands twice, so its overloads cannot go to their new names.';
        reading.reporter.error({ code: 'migrate-failed', at: key.locate(), message, hint: 'Write them as one array.' });
      }
      edits.push({ at: key.locate(), from: key.value, to: [...new Set(names)].join(', ') });
    }
  }
  edits.sort((a, b) => source.offsetOf(a.at) - source.offsetOf(b.at));
  return { edits, content: text === source.text ? undefined : source.encode(text) };
}

/** Two files collide if they would have one path, or would describe one thing and did not before. */
function reportCollisions(planned: readonly PlannedFile[], rewrite: DocsRewrite): void {
  const subjectOf = (file: InputFile, { className, packageName }: NameScope): string => {
    const own = className ?? (roleOfFile(file) === 'package' ? 'package-info' : posix.basename(file.path));
    return [file.absolutePath.slice(0, -file.path.length), packageName, own].join(' ');
  };
  const groups = groupBy(planned, ({ file }) => subjectOf(file, rewrite.newScopeOf({ file: file.name })));
  for (const [first, ...others] of groups.values()) {
    const subjectBefore = ({ file }: PlannedFile): string => subjectOf(file, rewrite.scopeOf({ file: file.name }));
    for (const other of others) {
      if (!first || (subjectBefore(first) === subjectBefore(other) && first.path !== other.path)) continue;
      const message = `This file and ${first.file.name} would both become ${other.path}.`;
      const hint = 'Join the two, or remove one.';
      rewrite.reading.reporter.error({ code: 'migrate-failed', at: { file: other.file.name }, message, hint });
    }
  }
}
