import { isCurrent, type SiteHistory, toCurrentRoot, versionFolder } from '../history.js';
import { classPath, encodePath, PATHS, rootFrom } from '../urls.js';
import type { NavLink } from './page.js';

export interface Switcher {
  version: string;
  /** The newest first. That of the page itself has no `href`. */
  links: NavLink[];
  /** On the site of an earlier version. */
  newest?: NavLink;
}

/** Leads to the same class in each version that has a site, or else to its front page. */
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
    const page =
      there !== undefined && classes.has(there)
        ? classPath(there)
        : hasNotice
          ? classPath(className ?? '')
          : PATHS.overview;
    return {
      label,
      href:
        rootFrom(path) +
        toCurrentRoot(site) +
        encodePath((other === history.current ? '' : versionFolder(label)) + page),
    };
  });
  return { version: history.versions[position] ?? '', links, newest: isCurrent(site) ? undefined : links[0] };
}
