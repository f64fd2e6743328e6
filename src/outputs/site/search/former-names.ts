import type { DatedChange } from '../../../compare/history.js';
import { nestedName, packageOf } from '../../../java/names.js';
import type { Api } from '../../../model/api.js';
import { keyLabel, memberKey } from '../../../model/members.js';
import type { NameTable } from '../browser/name-table.js';
import { changesOf, elementLabel, isCurrent, lostMembers, type SiteHistory } from '../history.js';
import type { SiteUrls } from '../site-urls.js';
import { classPath, encodePath } from '../urls.js';

/** The names that classes and members no longer have, each leading to where the element went. */
export function formerNames(
  site: SiteHistory,
  api: Api,
  urls: SiteUrls,
  classes: ReadonlyMap<string, DatedChange>,
): NameTable['former'] {
  const rows: NonNullable<NameTable['former']> = [];
  const add = ({ before, change, version }: DatedChange, url: string, now?: string): void => {
    if (!before) return;
    const { className, member } = before;
    const summary = `${change === 'removed' ? 'Removed' : 'Renamed'} in ${version}.${now ? ` Now ${now}.` : ''}`;
    rows.push([
      packageOf(className),
      nestedName(className),
      member === undefined ? '' : keyLabel(className, member),
      url,
      summary,
    ]);
  };
  if (isCurrent(site)) {
    for (const [className, change] of classes)
      if (!urls.hasPage(site.history.outcomeOf(change)?.className ?? '')) add(change, encodePath(classPath(className)));
  }
  for (const owner of api.classes.values()) {
    const page = encodePath(classPath(owner.name));
    const isRename = ({ change }: DatedChange): boolean => change === 'renamed';
    for (const change of changesOf(site, owner).filter(isRename)) add(change, page, nestedName(owner.name));
    for (const change of lostMembers(site, owner)) if (!change.after) add(change, `${page}#removed-summary`);
    for (const member of owner.members) {
      for (const change of changesOf(site, owner, member).filter(isRename))
        add(
          change,
          urls.placeOf(owner, member).url,
          elementLabel({ className: owner.name, member: memberKey(member) }),
        );
    }
  }
  return rows;
}
