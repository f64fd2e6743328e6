import { countOf } from '../../../diagnostics/wording.js';
import type { ClassDoc, PackageDoc } from '../../../model/api.js';
import { createClass } from '../../../model/create.js';
import { groupBy } from '../../../util/maps.js';
import type { Html } from '../html.js';
import { sitePages } from '../navigation.js';
import { PATHS } from '../urls.js';
import { popularityOf } from '../uses.js';
import { classRow, packageRow, type Row } from './listing.js';
import { type NavLink, type Page, type PageModel, type SiteContext, summaryText } from './page.js';

interface OverviewPageModel extends PageModel {
  description?: Html;
  counts: string;
  pages: NavLink[];
  mostUsed: Row[];
  groups: { name?: string; rows: Row[] }[];
}

const MOST_USED = 18;
/** A list of up to this many packages needs no headings. */
const MAX_UNGROUPED = 12;

export function overviewPage(site: SiteContext): Page {
  const { api, settings, history } = site;
  return {
    path: PATHS.overview,
    model: (markup): OverviewPageModel => {
      const counts = `${countOf(api.classes.size, 'class', 'classes')} in ${countOf(api.packages.size, 'package')}`;
      return {
        template: 'overview',
        title: settings.title,
        preview: summaryText(api.overview) || counts,
        description: markup.comment(api.overview, 2),
        counts,
        writtenAt: api.overview?.origin,
        pages: sitePages(history).map(([label, href]) => ({ label, href })),
        mostUsed: mostUsedTypes(site).map((doc) => ({ ...classRow(doc, markup), summary: undefined })),
        groups: packageGroups([...api.packages.values()]).map(([name, packages]) => ({
          name: name || undefined,
          rows: packages.map((doc) => packageRow(doc, markup, name)),
        })),
      };
    },
  };
}

/** The overview shows these types as the place where a newcomer should start. */
function mostUsedTypes(site: SiteContext): ClassDoc[] {
  const { api, urls } = site;
  const counted = [...api.classes.keys(), ...urls.undescribed].map((name) => ({
    name,
    count: popularityOf(name, site),
  }));
  const used = counted.filter(({ count }) => count > 1).sort((a, b) => b.count - a.count);
  return used
    .slice(0, Math.min(MOST_USED, counted.length / 3))
    .map(({ name }) => api.classes.get(name) ?? createClass(name));
}

/**
 * Groups packages by the start of their names. A group with more than a third of all packages is split by the next part
 * of the name. One or two packages are too few for a group, and stay in the parent group.
 */
function packageGroups(all: readonly PackageDoc[]): [prefix: string, packages: PackageDoc[]][] {
  const split = (prefix: string, packages: PackageDoc[]): [string, PackageDoc[]][] => {
    const depth = prefix === '' ? 1 : prefix.split('.').length + 1;
    const groups = [...groupBy(packages, ({ name }) => name.split('.', depth).join('.'))];
    const isOwnGroup = ([name, some]: [string, PackageDoc[]]): boolean => name !== prefix && some.length > 2;
    const hasOne = groups.length === 1 && groups.some(isOwnGroup);
    if (!hasOne && packages.length <= Math.max(all.length / 3, MAX_UNGROUPED)) return [[prefix, packages]];
    const left = groups.filter((group) => !isOwnGroup(group)).flatMap(([, some]) => some);
    const own: [string, PackageDoc[]][] = left.length > 0 ? [[prefix, left]] : [];
    return [...own, ...groups.filter(isOwnGroup).flatMap(([name, some]) => split(name, some))];
  };
  return all.length <= MAX_UNGROUPED ? [['', [...all]]] : split('', [...all]);
}

export function searchPage(): Page {
  return { path: PATHS.search, model: () => ({ template: 'search', title: 'Search' }) };
}
