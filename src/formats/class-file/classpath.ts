import { existsSync } from 'node:fs';
import type { Reporter } from '../../diagnostics/reporter.js';
import { withoutStar } from '../../io/classpath-files.js';
import { displayPath, listFiles } from '../../io/input-files.js';
import { type DirectSupertypes, type Supertype, walkSupertypes } from '../../java/supertypes.js';
import { classType } from '../../java/types.js';
import { type Container, isClassArchive, isLooseClass, openArchive, openLooseClasses } from './containers.js';
import { type ClassFile, type FindClass, hasFlag, type MethodInfo } from './model.js';

/** Opens a classpath entry: a jar, a jmod, a class file, or a folder of any of them. `lib/*` means the folder. */
export function openContainers(path: string, reporter: Reporter): Container[] {
  const root = withoutStar(path);
  if (!existsSync(root)) {
    const message = 'This jar or folder does not exist.';
    reporter.error({ code: 'no-input', at: { file: displayPath(root) }, message });
    return [];
  }
  const files = listFiles(root, reporter);
  const loose = new Set(files.filter(isLooseClass));
  const archives = files.filter((file) => !loose.has(file) && (file.isNamed || isClassArchive(file)));
  return [openLooseClasses([...loose], reporter), ...archives.flatMap((file) => openArchive(file, reporter) ?? [])];
}

/** Reads a class when it is first asked for. As in Java, the first container that has it wins. */
export function findIn(containers: readonly Container[]): FindClass {
  const found = new Map<string, ReturnType<FindClass>>();
  return (name) => {
    if (!found.has(name)) {
      const read = containers.find(({ classes }) => classes.has(name))?.classes.get(name)?.();
      found.set(name, read?.name === name ? read : undefined);
    }
    return found.get(name);
  };
}

export function openClasspath(paths: readonly string[], reporter: Reporter): FindClass {
  return findIn(containersOn(paths, reporter));
}

function containersOn(paths: readonly string[], reporter: Reporter): Container[] {
  return paths.flatMap((path) => openContainers(path, reporter)).flatMap((each) => [each, ...each.libraries()]);
}

/** The supertypes of a class file, with internal names and without type arguments. */
export function supertypesOfFile(file: ClassFile, find: FindClass): Supertype<ClassFile>[] {
  const directSupertypes = ({ superName, interfaces }: ClassFile): DirectSupertypes => ({
    superclass: superName === undefined ? undefined : classType(superName),
    interfaces: interfaces.map((name) => classType(name)),
  });
  return walkSupertypes(file.name, file, { find, directSupertypes, typeVariables: () => [] });
}

/** The names of the classes on a classpath that declare a non-private method with one of these names. */
export function declarersOn(paths: readonly string[], methods: ReadonlySet<string>, reporter: Reporter): string[] {
  const isWanted = (method: MethodInfo): boolean => methods.has(method.name) && !hasFlag(method, 'private');
  return containersOn(paths, reporter).flatMap(({ classes }) =>
    [...classes].filter(([, read]) => read()?.methods.some(isWanted)).map(([name]) => name),
  );
}
