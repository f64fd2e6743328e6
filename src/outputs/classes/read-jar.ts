import type { Reporter } from '../../diagnostics/reporter.js';
import { countOf } from '../../diagnostics/wording.js';
import {
  BUNDLED_JAR,
  isJmod,
  LAUNCHER_LIST,
  NESTED_JAR,
  openArchive,
  releaseOf,
} from '../../formats/class-file/containers.js';
import type { ClassFile } from '../../formats/class-file/model.js';
import { readClassFile } from '../../formats/class-file/read-class.js';
import { type Contents, type Entry, isFolder, readArchive, readContents } from '../../io/archives/read-entries.js';
import { fileOf } from '../../io/input-files.js';
import { withoutRemains } from '../../io/output/write-entries.js';

export interface ClassEntry {
  entry: Entry;
  file: ClassFile;
  /** The Java release from which a multi-release jar uses this class, or 0 for an ordinary class. */
  release: number;
}

/** A jar or a folder with all its entries, each of which is a class, a nested jar, a resource or a folder. */
export interface Program extends Contents {
  classes: ClassEntry[];
  nested: Map<Entry, Program>;
  resources: Entry[];
  /** This is the inner jar of a server's launcher, whose other jars may be its libraries. */
  isFromLauncher?: boolean;
}

type Unsorted = Contents & Pick<Program, 'isFromLauncher'>;

export function readProgram(path: string, name: string, reporter: Reporter): Program | undefined {
  const whole = readContents(path, undefined, reporter, name);
  const contents = whole && classesPartOf(withoutRemains(whole), name, reporter);
  if (!contents) return undefined;
  checkNestedJars(contents, name, reporter);
  if (reporter.hasErrors()) return undefined;
  const program = programOf(contents, reporter);
  if (jarsIn(program).every(({ classes }) => classes.length === 0) && !reporter.hasErrors())
    reporter.error({ code: 'no-input', at: { file: name }, message: 'This holds no class files.' });
  return program;
}

/** Opens the nested jars as a build does, which applies the limits on their depth and on their size together. */
function checkNestedJars({ entries, archive }: Contents, name: string, reporter: Reporter): void {
  const nested = entries.filter(({ path }) => NESTED_JAR.test(path));
  const outermost = archive && nested.length > 0 ? [{ name, bytes: archive }] : nested;
  for (const jar of outermost) openArchive(fileOf(jar.bytes, jar.name), reporter);
}

function programOf(contents: Unsorted, reporter: Reporter): Program {
  // As in Java, the last of several entries with the same name wins.
  const entries = [...new Map(contents.entries.map((entry) => [entry.path, entry])).values()];
  const program: Program = { ...contents, entries, classes: [], nested: new Map(), resources: [] };
  for (const entry of entries) {
    const { path, name, bytes } = entry;
    if (isFolder(entry) || path.startsWith('__MACOSX/')) continue;
    if (path.endsWith('.class')) {
      const file = readClassFile(name, bytes, reporter);
      if (file) program.classes.push({ entry, file, release: releaseOf(path) });
    } else if (NESTED_JAR.test(path)) {
      const inner = readArchive(name, bytes, reporter);
      if (inner) program.nested.set(entry, programOf({ kind: 'archive', entries: inner }, reporter));
    } else program.resources.push(entry);
  }
  return program;
}

/** The jars inside a program, and then the program itself, whose classes win over theirs as in a build. */
export function jarsIn(program: Program): Program[] {
  return [...[...program.nested.values()].flatMap(jarsIn), program];
}

/** The entries that go into the output jar: `classes/` of a jmod, the inner jar of a server's launcher, or else all. */
function classesPartOf(contents: Contents, file: string, reporter: Reporter): Unsorted | undefined {
  const { entries, archive } = contents;
  const inform = (message: string): void => reporter.inform({ code: 'dropped', at: { file }, message });
  if (archive && isJmod(archive)) {
    const root = 'classes/';
    const others = entries.filter((entry) => !entry.path.startsWith(root) && !isFolder(entry)).length;
    if (others > 0)
      inform(`The output is a jar, without ${countOf(others, 'file')} of this jmod that lie outside ${root}.`);
    const inside = entries.filter(({ path }) => path.startsWith(root) && path !== root);
    return { kind: 'archive', entries: inside.map((entry) => ({ ...entry, path: entry.path.slice(root.length) })) };
  }
  const bundled = entries.find(({ path }) => BUNDLED_JAR.test(path));
  if (!bundled || !entries.some(({ path }) => path === LAUNCHER_LIST)) return contents;
  inform(`The output is ${bundled.path} alone, without the launcher and the libraries around it.`);
  const inner = readArchive(bundled.name, bundled.bytes, reporter);
  return inner && { kind: 'archive', entries: inner, isFromLauncher: true };
}

/**
 * For each release of a multi-release jar, all the classes that this Java version sees. Release 0, the ordinary
 * classes, comes first.
 */
export function classesByRelease(classes: readonly ClassEntry[]): Map<number, ClassFile[]> {
  const releases = [...new Set([0, ...classes.map(({ release }) => release)])].sort((a, b) => a - b);
  const ordered = classes.toSorted((a, b) => a.release - b.release);
  const seenBy = (java: number): ClassFile[] => {
    const seen = ordered.filter(({ release }) => release <= java);
    return [...new Map(seen.map(({ file }) => [file.name, file])).values()];
  };
  return new Map(releases.map((release) => [release, seenBy(release)]));
}
