import { outerOf, packageOf, simpleName } from '../../java/names.js';
import type { Api } from '../../model/api.js';
import type { NavTable } from './browser/nav-table.js';
import { CHANGES_PATH, type SiteHistory, toCurrentRoot } from './history.js';
import { classPath, encodePath, PATHS, packagePath, relativeUrl } from './urls.js';

const SITE_PAGES: readonly [label: string, path: string][] = [
  ['All packages', PATHS.allPackages],
  ['All classes', PATHS.allClasses],
  ['Hierarchy', PATHS.hierarchy],
  ['Index', PATHS.index],
  ['Constant values', PATHS.constants],
  ['Deprecated', PATHS.deprecated],
  ['Coverage', PATHS.coverage],
  ['Use in your IDE', PATHS.ide],
];

export function sitePages(history: SiteHistory | undefined): [label: string, path: string][] {
  return history ? [['Changes', toCurrentRoot(history) + CHANGES_PATH], ...SITE_PAGES] : [...SITE_PAGES];
}

export function navTable(api: Api, history?: SiteHistory): NavTable {
  const packages = new Map<string, NavTable['packages'][number]>();
  for (const name of api.packages.keys()) packages.set(name, [name, encodePath(packagePath(name)), []]);
  for (const { name, kind } of api.classes.values()) {
    if (outerOf(name) !== undefined) continue;
    const packageName = packageOf(name);
    const [, , classes] = packages.get(packageName) ?? [];
    const url = relativeUrl(packagePath(packageName), encodePath(classPath(name)));
    classes?.push(kind ? [simpleName(name), url, kind] : [simpleName(name), url]);
  }
  return { pages: [['Overview', PATHS.overview], ...sitePages(history)], packages: [...packages.values()] };
}
