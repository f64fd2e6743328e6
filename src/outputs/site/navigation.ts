import { outerOf, packageOf, simpleName } from '../../java/names.js';
import type { Api } from '../../model/api.js';
import type { NavTable } from './browser/nav-table.js';
import { classPath, encodePath, PATHS, packagePath, relativeUrl } from './urls.js';

export const SITE_PAGES: readonly [label: string, path: string][] = [
  ['All packages', PATHS.allPackages],
  ['All classes', PATHS.allClasses],
  ['Hierarchy', PATHS.hierarchy],
  ['Index', PATHS.index],
  ['Constant values', PATHS.constants],
  ['Deprecated', PATHS.deprecated],
  ['Coverage', PATHS.coverage],
  ['Use in your IDE', PATHS.ide],
];

export function navTable(api: Api): NavTable {
  const packages = new Map<string, NavTable['packages'][number]>();
  for (const name of api.packages.keys()) packages.set(name, [name, encodePath(packagePath(name)), []]);
  for (const name of api.classes.keys()) {
    const home = packageOf(name);
    if (outerOf(name) === undefined)
      packages.get(home)?.[2].push([simpleName(name), relativeUrl(packagePath(home), encodePath(classPath(name)))]);
  }
  return { pages: [['Overview', PATHS.overview], ...SITE_PAGES], packages: [...packages.values()] };
}
