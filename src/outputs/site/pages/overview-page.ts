import { countOf } from '../../../diagnostics/wording.js';
import type { Html } from '../html.js';
import { sitePages } from '../navigation.js';
import { PATHS } from '../urls.js';
import { packageRow, type Row } from './listing.js';
import { type NavLink, type Page, type PageModel, type SiteContext, summaryText } from './page.js';

interface OverviewPageModel extends PageModel {
  description?: Html;
  counts: string;
  pages: NavLink[];
  packages: Row[];
}

export function overviewPage({ api, settings, history }: SiteContext): Page {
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
        packages: [...api.packages.values()].map((doc) => packageRow(doc, markup)),
      };
    },
  };
}

export function searchPage(): Page {
  return { path: PATHS.search, model: () => ({ template: 'search', title: 'Search' }) };
}
