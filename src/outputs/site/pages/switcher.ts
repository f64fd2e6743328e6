import { isCurrent, type SiteHistory, toCurrentRoot, versionFolder } from '../history.js';
import { classPath, encodePath, PATHS, rootFrom } from '../urls.js';
import type { NavLink } from './page.js';

export interface Switcher {
  version: string;
  /** A link for each version, the newest first. The page's own version has no `href`. */
  links: NavLink[];
  /** The link to the newest version. Only the site of an earlier version has it. */
  newest?: NavLink;
}

/** The version switcher leads to the same class in each version that has a site, or else to its front page. */
export function switcherOf(
  site: SiteHistory,
  path: string,
  className: string | undefined,
  former: ReadonlyMap<string, unknown>,
): Switcher | undefined {
  const { history, position, sites } = site;
  if (sites.size < 2) return undefined;
  const links = [...sites].reverse().map(([other, classes]): NavLink => {
    const label = history.versions[other] ?? '';
    if (other === position) return { label };
    const there = className === undefined ? undefined : history.carry({ className }, position, other)?.className;
    // The current site has a page that says what became of a class.
    const hasNotice = other === history.current && former.has(className ?? '');
    let page: string = PATHS.overview;
    if (there !== undefined && classes.has(there)) page = classPath(there);
    else if (hasNotice) page = classPath(className ?? '');
    const folder = other === history.current ? '' : versionFolder(label);
    return { label, href: rootFrom(path) + toCurrentRoot(site) + encodePath(folder + page) };
  });
  return { version: history.versions[position] ?? '', links, newest: isCurrent(site) ? undefined : links[0] };
}
