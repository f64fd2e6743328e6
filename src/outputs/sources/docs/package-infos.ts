import { posix } from 'node:path';
import type { Entry } from '../../../io/archives/read-entries.js';
import { packageOf } from '../../../java/names.js';
import { addToGroup } from '../../../util/maps.js';
import type { SourceEntry } from '../source-entries.js';
import type { DocLookup } from './doc-lookup.js';

/** Returns an empty `package-info.java` for each documented package that lacks one, so that its comment has a place. */
export function missingPackageInfos(javaFiles: readonly SourceEntry[], lookup: DocLookup): Entry[] {
  const paths = new Set(javaFiles.map(({ entry }) => entry.path));
  const packages = new Map<string, Entry[]>();
  for (const { entry, classNames } of javaFiles) {
    for (const className of classNames) addToGroup(packages, packageOf(className), entry);
  }
  const beside = (path: string): string => posix.join(posix.dirname(path), 'package-info.java');
  return [...packages].flatMap(([name, files]) => {
    const [first] = files;
    if (!first || name === '' || files.some(({ path }) => paths.has(beside(path))) || !lookup.ofPackage(name))
      return [];
    paths.add(beside(first.path));
    return { path: beside(first.path), name: beside(first.name), bytes: Buffer.from(`package ${name};\n`) };
  });
}
