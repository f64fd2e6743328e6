import type { ElementId } from '../../compare/change.js';
import type { DatedChange, History } from '../../compare/history.js';
import { portableName } from '../../io/portable-paths.js';
import { isAnonymousOrLocal, nestedName } from '../../java/names.js';
import type { ClassDoc, Member } from '../../model/api.js';
import { keyLabel, memberKey } from '../../model/members.js';
import { classPath } from './urls.js';

/** The history, as the site of one version sees it. */
export interface SiteHistory {
  history: History;
  /** The position of the site's own version in the list of versions. */
  position: number;
  /** The classes of each version that has a site, by its position. */
  sites: ReadonlyMap<number, ReadonlySet<string>>;
}

export const CHANGES_PATH = 'api-changes.html';

export function changesPath(version: string): string {
  return `api-changes/${portableName(version)}.html`;
}

/** The folder of an earlier version's site, relative to the root of the current one. */
export function versionFolder(version: string): string {
  return `versions/${portableName(version)}/`;
}

export function isCurrent({ history, position }: SiteHistory): boolean {
  return position === history.current;
}

/** The relative path from the root of this site to the root of the current version's site. */
export function toCurrentRoot(site: SiteHistory): string {
  return isCurrent(site) ? '' : '../../';
}

export function changesOf({ history, position }: SiteHistory, owner: ClassDoc, member?: Member): DatedChange[] {
  return history.eventsOf({ className: owner.name, member: member && memberKey(member) }, position);
}

/** A label such as `Box` or `Box.put(int)`. */
export function elementLabel({ className, member }: ElementId): string {
  return member === undefined ? nestedName(className) : `${nestedName(className)}.${keyLabel(className, member)}`;
}

/** One change for each member that was removed from the class or moved away, and has not come back since. */
export function lostMembers({ history, position }: SiteHistory, owner: ClassDoc): DatedChange[] {
  const losses = history.lossesOf(owner.name, position);
  const seen = new Set(losses.length > 0 ? owner.members.filter(({ isGone }) => !isGone).map(memberKey) : []);
  return losses.filter(({ before }) => {
    const key = before?.member ?? '';
    if (seen.has(key)) return false;
    seen.add(key);
    return true;
  });
}

/** Maps each class name that is no longer in use to the change that removed or renamed the class. */
export function formerClasses({ history, sites }: SiteHistory): Map<string, DatedChange> {
  const former = new Map<string, DatedChange>();
  // Windows and macOS would take a page that differs in case for the same file.
  const taken = new Set([...(sites.get(history.current) ?? [])].map((name) => classPath(name).toLowerCase()));
  for (let position = history.current; position > 0; position--) {
    for (const change of history.eventsIn(position)) {
      const { className, member } = change.before ?? {};
      if (
        className === undefined ||
        member !== undefined ||
        change.change === 'changed' ||
        isAnonymousOrLocal(className)
      )
        continue;
      const path = classPath(className).toLowerCase();
      if (!taken.has(path)) former.set(className, change);
      taken.add(path);
    }
  }
  return former;
}
