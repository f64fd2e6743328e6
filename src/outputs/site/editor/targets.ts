import { unescape as decodeUrlPart } from 'node:querystring';
import { CONSTRUCTOR_NAME, nestedName, packageOf } from '../../../java/names.js';
import type { ClassDoc } from '../../../model/api.js';
import type { LinkTarget } from '../../../model/comment.js';
import { memberRef, refLabel } from '../../../model/members.js';
import { packageLabel, type SiteContext } from '../pages/page.js';
import { classPath, packagePath } from '../urls.js';

/** Finds the package or class of a page, or with an anchor the member. Other pages have no target. */
export function targetAt(site: SiteContext, page: string, anchor = ''): LinkTarget | undefined {
  const packageName = page.replace(/\/?([^/]+-members\/)?[^/]+$/, '').replaceAll('/', '.');
  if (page === packagePath(packageName))
    return site.api.packages.has(packageName) ? { kind: 'package', packageName } : undefined;
  const isOwner = (each: ClassDoc): boolean =>
    packageOf(each.name) === packageName &&
    (classPath(each.name) === page ||
      (page.includes('-members/') && site.urls.memberGroups(each).some(({ path }) => path === page)));
  const owner = [...site.api.classes.values()].find(isOwner);
  if (!owner || anchor === '') return owner && { kind: 'class', className: owner.name };
  const member = owner.members.find((each) => site.urls.placeOf(owner, each).anchor.id === anchor);
  return member && { kind: 'member', member: memberRef(owner.name, member) };
}

/** `url` is from the root of the site. */
export function targetOfUrl(site: SiteContext, url: string): LinkTarget | undefined {
  const [page = '', anchor] = url.split('#').map((part) => decodeUrlPart(part));
  return targetAt(site, page, anchor);
}

export function classOfTarget(target: LinkTarget): string | undefined {
  return target.kind === 'member' ? target.member.className : target.kind === 'class' ? target.className : undefined;
}

export function titleOfTarget(target: LinkTarget): string {
  if (target.kind === 'package') return packageLabel(target.packageName);
  const owner = nestedName(classOfTarget(target) ?? '');
  if (target.kind !== 'member') return owner;
  return target.member.name === CONSTRUCTOR_NAME
    ? `new ${refLabel(target.member)}`
    : `${owner}.${refLabel(target.member)}`;
}
