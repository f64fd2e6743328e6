import { posix } from 'node:path';
import type { Entry } from '../../../io/archives/read-entries.js';
import { packageOf } from '../../../java/names.js';
import { addToGroup } from '../../../util/maps.js';
import type { SourceIndex } from '../classes/source-index.js';
import type { DocLookup } from './doc-lookup.js';

/** A bare `package-info.java` for each documented package of the sources that has none, to take its comment. */
export function missingPackageInfos(entries: readonly Entry[], index: SourceIndex, lookup: DocLookup): Entry[] {
  const paths = new Set(entries.map(({ path }) => path));
  const own = new Set(entries);
  const packages = new Map<string, Entry[]>();
  for (const [className, entry] of index.topLevelClasses()) {
    if (own.has(entry)) addToGroup(packages, packageOf(className), entry);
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
