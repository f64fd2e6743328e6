import type { Reporter } from '../../diagnostics/reporter.js';
import { countOf } from '../../diagnostics/wording.js';
import { BUNDLED_JAR, isJmod, LAUNCHER_LIST, releaseOf } from '../../formats/class-file/containers.js';
import type { ClassFile } from '../../formats/class-file/model.js';
import { readClassFile } from '../../formats/class-file/read-class.js';
import { type Contents, type Entry, isFolder, readArchive, readContents } from '../../io/archives/read-entries.js';

export interface ClassEntry {
  entry: Entry;
  file: ClassFile;
  /** The Java from which on a multi-release jar uses it, or 0. */
  release: number;
}

/** A jar or a folder with all its entries, and the classes among them. */
export interface Program extends Contents {
  classes: ClassEntry[];
  /** It is a part of the input, whose other parts may be its libraries. */
  isFromLauncher?: boolean;
}

export function readProgram(path: string, name: string, reporter: Reporter): Program | undefined {
  const whole = readContents(path, undefined, reporter, name);
  const contents = whole && classesPartOf(whole, name, reporter);
  if (!contents) return undefined;
  // As in Java, the last entry of a name counts.
  const entries = [...new Map(contents.entries.map((entry) => [entry.path, entry])).values()];
  const isClass = ({ path }: Entry): boolean => path.endsWith('.class') && !path.startsWith('__MACOSX/');
  const classes = entries.filter(isClass).flatMap((entry) => {
    const file = readClassFile(entry.name, entry.bytes, reporter);
    return file ? { entry, file, release: releaseOf(entry.path) } : [];
  });
  if (classes.length === 0 && !reporter.hasErrors())
    reporter.error({ code: 'no-input', at: { file: name }, message: 'This holds no class files.' });
  return { ...contents, entries, classes };
}

/** Of a jmod, and of the launcher in which a server comes, the part that makes a jar. */
function classesPartOf(contents: Contents, file: string, reporter: Reporter): Omit<Program, 'classes'> | undefined {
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

/** For each release that has classes of its own: all the classes that this Java sees. The jar's plain ones come first. */
export function classesByRelease({ classes }: Program): Map<number, ClassFile[]> {
  const releases = [...new Set([0, ...classes.map(({ release }) => release)])].sort((a, b) => a - b);
  const ordered = classes.toSorted((a, b) => a.release - b.release);
  const seenBy = (java: number): ClassFile[] => {
    const seen = ordered.filter(({ release }) => release <= java);
    return [...new Map(seen.map(({ file }) => [file.name, file])).values()];
  };
  return new Map(releases.map((release) => [release, seenBy(release)]));
}
