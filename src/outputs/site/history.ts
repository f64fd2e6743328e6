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
  /** Of the site's own version. */
  position: number;
  /** The classes of each version that has a site, by its position. */
  sites: ReadonlyMap<number, ReadonlySet<string>>;
}

export const CHANGES_PATH = 'api-changes.html';

export function changesPath(version: string): string {
  return `api-changes/${portableName(version)}.html`;
}

/** Of the site of an earlier version, from the root of the current one. */
export function versionFolder(version: string): string {
  return `versions/${portableName(version)}/`;
}

export function isCurrent({ history, position }: SiteHistory): boolean {
  return position === history.current;
}

/** From the root of this site to that of the current version. */
export function toCurrentRoot(site: SiteHistory): string {
  return isCurrent(site) ? '' : '../../';
}

export function changesOf({ history, position }: SiteHistory, owner: ClassDoc, member?: Member): DatedChange[] {
  return history.eventsOf({ className: owner.name, member: member && memberKey(member) }, position);
}

/** `Box`, or `Box.put(int)` */
export function elementLabel({ className, member }: ElementId): string {
  return member === undefined ? nestedName(className) : `${nestedName(className)}.${keyLabel(className, member)}`;
}

/** The members that the class has lost, and does not have again. */
export function lostMembers({ history, position }: SiteHistory, owner: ClassDoc): DatedChange[] {
  const losses = history.lossesOf(owner.name, position);
  const seen = new Set(losses.length > 0 ? owner.members.filter(({ isGone }) => !isGone).map(memberKey) : []);
  return losses.filter(({ before }) => !seen.has(before?.member ?? '') && seen.add(before?.member ?? ''));
}

/** For each name that a class has had and none has now, the change that ended it. */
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
