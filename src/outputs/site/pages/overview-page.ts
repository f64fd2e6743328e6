import { countOf } from '../../../diagnostics/wording.js';
import type { ClassDoc } from '../../../model/api.js';
import { createClass } from '../../../model/create.js';
import { isInternal } from '../annotations.js';
import type { Html } from '../html.js';
import { sitePages } from '../navigation.js';
import { encodeFragment, PATHS } from '../urls.js';
import { popularityOf } from '../uses.js';
import { classRow, type Row } from './listing.js';
import { groupedRows, type ModuleSection, moduleSections, type PackageGroup } from './package-groups.js';
import { type NavLink, type Page, type PageModel, type SiteContext, summaryText } from './page.js';

interface OverviewPageModel extends PageModel {
  description?: Html;
  counts: string;
  pages: NavLink[];
  mostUsed: Row[];
  /** Empty where the packages are listed by module. */
  groups: PackageGroup[];
  modules: ModuleSection[];
}

const MOST_USED = 18;

export function overviewPage(site: SiteContext): Page {
  const { api, settings, history } = site;
  return {
    path: PATHS.overview,
    model: (markup): OverviewPageModel => {
      const counts = `${countOf(api.classes.size, 'class', 'classes')} in ${countOf(api.packages.size, 'package')}`;
      const modules = moduleSections(api, markup);
      return {
        template: 'overview',
        title: settings.title,
        preview: summaryText(api.overview) || counts,
        description: markup.comment(api.overview, 2),
        counts,
        writtenAt: api.overview?.origin,
        pages: sitePages(history).map(([label, href]) => ({ label, href })),
        mostUsed: mostUsedTypes(site).map((doc) => ({ ...classRow(doc, markup), summary: undefined })),
        contents: modules.map(({ id, name }) => ({ label: name, href: encodeFragment(id) })),
        groups: modules.length > 0 ? [] : groupedRows([...api.packages.values()], markup),
        modules,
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
    .map(({ name }) => api.classes.get(name) ?? createClass(name))
    .filter((doc) => !doc.docs.deprecated && !isInternal(doc.annotations))
    .slice(0, Math.min(MOST_USED, counted.length / 3));
}

export function searchPage(): Page {
  return { path: PATHS.search, model: () => ({ template: 'search', title: 'Search' }) };
}
