import { Reporter } from '../../diagnostics/reporter.js';
import { isZip, MAX_JAR_DEPTH, reportUnreadableArchive, ZipArchive } from '../../io/archives/zip-archive.js';
import { decodeText } from '../../io/decode.js';
import { type InputFile, peekBytes, readBytes } from '../../io/input-files.js';
import { compareExactly } from '../../java/names.js';
import type { ClassFile } from './model.js';
import { isClassFile, readClassFile } from './read-class.js';

/** The class files of one jar, jmod or folder. None is read until it is asked for. */
export interface Container {
  /** A reader for each class, by its path without `.class`. In a well-formed jar, that path is the class's name. */
  classes: Map<string, () => ClassFile | undefined>;
  /** The library jars inside a bundle, which belong on its classpath. */
  libraries: () => Container[];
  /** The paths of the jars inside it that are not read. */
  otherJars: string[];
  /** A bundle, such as Minecraft's server jar, holds its classes in one inner jar and its libraries in others. */
  isBundle?: boolean;
}

const ARCHIVE_NAME = /\.(jar|jmod|war)$/i;
const VERSIONED = /^META-INF\/versions\/(\d+)\/(.+)$/;
export const LAUNCHER_LIST = 'META-INF/versions.list';
export const BUNDLED_JAR = /^META-INF\/versions\/.+\.jar$/;
const BUNDLED_LIBRARY = /^META-INF\/libraries\/.+\.jar$/;
/** Where Fabric and the Forges keep the jars that are part of a mod. */
export const NESTED_JAR = /^META-INF\/(jars|jarjar)\/.+\.jar$/;

export function isJmod(bytes: Uint8Array): boolean {
  return bytes[0] === 0x4a && bytes[1] === 0x4d && bytes[2] === 1;
}

export function isLooseClass(file: InputFile): boolean {
  return /\.class$/i.test(file.path) || (file.isNamed && isClassFile(peekBytes(file)));
}

/**
 * Whether the file is an archive of classes. Mappings come in jars and zips too, so the entries decide. An unreadable
 * jar counts as one, so that reading it reports the fault.
 */
export function isClassArchive(file: InputFile): boolean {
  const hasJarName = ARCHIVE_NAME.test(file.path);
  if (!file.isNamed && (!hasJarName || file.path.endsWith('gradle-wrapper.jar'))) return false;
  const bytes = peekBytes(file);
  if (!hasJarName && !isZip(bytes) && !isJmod(bytes)) return false;
  const names = ZipArchive.open(file.name, bytes, new Reporter())?.names();
  return names
    ? names.some((name) => name.endsWith('.class') || BUNDLED_JAR.test(name) || NESTED_JAR.test(name))
    : hasJarName || isJmod(bytes);
}

export function openLooseClasses(files: readonly InputFile[], reporter: Reporter): Container {
  const entries = files.map((file) => ({ path: file.path, file: file.name, read: () => readBytes(file, reporter) }));
  return containerOf(readersOf(entries, true, reporter));
}

function containerOf(classes: Container['classes']): Container {
  return { classes, libraries: () => [], otherJars: [] };
}

export function openArchive(file: InputFile, reporter: Reporter): Container | undefined {
  const bytes = readBytes(file, reporter, Number.POSITIVE_INFINITY);
  const archive = bytes && ZipArchive.open(file.name, bytes, reporter);
  if (!bytes || !archive) return undefined;
  const inner = (pattern: RegExp): Container[] =>
    jarsIn(archive, pattern, reporter).map((jar) => containerOf(classesOf(jar, '', reporter)));
  const bundled = inner(BUNDLED_JAR).flatMap(({ classes }) => [...classes]);
  // If the jar has this list, its own classes are only the launcher that unpacks the inner jar.
  const isLauncher = bundled.length > 0 && archive.has(LAUNCHER_LIST);
  const own = isLauncher ? [] : classesOf(archive, isJmod(bytes) ? 'classes/' : '', reporter);
  const isOther = (name: string): boolean =>
    name.endsWith('.jar') && ![BUNDLED_JAR, BUNDLED_LIBRARY, NESTED_JAR].some((pattern) => pattern.test(name));
  const nested = nestedClasses(archive, 1, reporter);
  if (archive.isPastLimit) return undefined;
  return {
    classes: new Map([...nested, ...own, ...bundled]),
    libraries: () => inner(BUNDLED_LIBRARY),
    isBundle: bundled.length > 0,
    otherJars: archive.names().filter(isOther),
  };
}

function jarsIn(archive: ZipArchive, pattern: RegExp, reporter: Reporter): ZipArchive[] {
  const names = archive.names().filter((name) => pattern.test(name));
  return names.sort(compareExactly).flatMap((name) => archive.openNested(name, reporter) ?? []);
}

/**
 * The classes of a mod's nested jars, the innermost first, so that an outer jar's classes override them. A nested
 * library's `module-info` is left out, because it does not describe the mod.
 */
function nestedClasses(
  archive: ZipArchive,
  depth: number,
  reporter: Reporter,
): [string, () => ClassFile | undefined][] {
  return jarsIn(archive, NESTED_JAR, reporter).flatMap((jar) => {
    if (depth > MAX_JAR_DEPTH) {
      reportUnreadableArchive(jar.file, `it is nested more than ${MAX_JAR_DEPTH} deep`, reporter);
      return [];
    }
    const own = [...classesOf(jar, '', reporter)].filter(([name]) => name !== 'module-info');
    return [...nestedClasses(jar, depth + 1, reporter), ...own];
  });
}

function classesOf(archive: ZipArchive, root: string, reporter: Reporter): Container['classes'] {
  const manifest = archive.read(`${root}META-INF/MANIFEST.MF`, reporter);
  const isMultiRelease = manifest !== undefined && /^Multi-Release: *true *$/im.test(decodeText(manifest));
  const entries = archive
    .names()
    .filter((name) => name.startsWith(root) && name.endsWith('.class') && !name.startsWith('__MACOSX/'))
    .map((name) => ({
      path: name.slice(root.length),
      file: `${archive.file}!/${name}`,
      read: () => archive.read(name, reporter),
    }));
  return readersOf(entries, isMultiRelease, reporter);
}

/** The Java release from which a multi-release jar uses this entry, or 0 for an ordinary entry. */
export function releaseOf(path: string): number {
  return Number(VERSIONED.exec(path)?.[1] ?? 0);
}

/** A class file in an archive or a folder. `file` is its name in messages. */
interface ClassEntry {
  path: string;
  file: string;
  read(): Uint8Array | undefined;
}

/** The reader of each class, from the entry that the newest Java would pick. */
function readersOf(entries: readonly ClassEntry[], isMultiRelease: boolean, reporter: Reporter): Container['classes'] {
  const classes: Container['classes'] = new Map();
  const ordered = entries
    .map((entry) => ({ entry, release: releaseOf(entry.path) }))
    .filter(({ release }) => isMultiRelease || release === 0)
    .sort((a, b) => a.release - b.release || compareExactly(a.entry.path, b.entry.path));
  for (const { path, file, read } of ordered.map(({ entry }) => entry)) {
    const name = (VERSIONED.exec(path)?.[2] ?? path).replace(/\.class$/i, '');
    classes.set(name, () => {
      const bytes = read();
      return bytes && readClassFile(file, bytes, reporter);
    });
  }
  return classes;
}

export function readAllClasses({ classes }: Container): ClassFile[] {
  return [...classes.values()].flatMap((read) => read() ?? []);
}
