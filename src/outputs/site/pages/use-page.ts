import { nestedName, sourceName } from '../../../java/names.js';
import type { ClassDoc } from '../../../model/api.js';
import { declaredName } from '../../../model/members.js';
import { leadingType, PLAIN_TEXT, shortParameters } from '../../../model/notation.js';
import { Html } from '../html.js';
import type { Markup } from '../markup.js';
import { classPath, usePath } from '../urls.js';
import { USE_ROLES, type Use } from '../uses.js';
import { badgesOf } from './listing.js';
import { classBreadcrumbs, type Page, type PageModel } from './page.js';

interface UsePageModel extends PageModel {
  isUndescribed?: boolean;
  sections: { id: string; title: string; count: number; lines: Html[] }[];
}

export function usePage(used: ClassDoc, uses: readonly Use[]): Page {
  return {
    path: usePath(used.name),
    className: used.name,
    model: (markup): UsePageModel => ({
      ...listOfUses(uses, markup),
      title: `Uses of ${nestedName(used.name)}`,
      breadcrumbs: [...classBreadcrumbs(used.name, markup), { label: 'Uses' }],
    }),
  };
}

export function undescribedPage(className: string, uses: readonly Use[]): Page {
  return {
    path: classPath(className),
    className,
    model: (markup): UsePageModel => ({
      ...listOfUses(uses, markup),
      title: nestedName(className),
      preview: `No input describes ${sourceName(className)}.`,
      breadcrumbs: classBreadcrumbs(className, markup),
      isUndescribed: true,
    }),
  };
}

function listOfUses(uses: readonly Use[], markup: Markup): Pick<UsePageModel, 'template' | 'contents' | 'sections'> {
  const sections = Object.entries(USE_ROLES)
    .map(([role, title]) => {
      const lines = uses.filter((use) => use.role === role).map((use) => useLine(use, markup));
      return { id: `uses-${role}`, title, count: lines.length, lines };
    })
    .filter(({ count }) => count > 0);
  return { template: 'uses', contents: sections.map(({ id, title }) => ({ label: title, href: `#${id}` })), sections };
}

/** Each line has one link. Linking every type too would make these pages the larger part of a site. */
function useLine({ owner, member }: Use, markup: Markup): Html {
  if (!member) return new Html(markup.classLink(owner.name) + badgesOf(owner));
  const name =
    member.kind === 'constructor'
      ? `new ${nestedName(owner.name)}`
      : `${nestedName(owner.name)}.${declaredName(owner.name, member.name)}`;
  const type = leadingType(member, PLAIN_TEXT);
  const tail = shortParameters(member, PLAIN_TEXT) + (type === '' || type === 'void' ? '' : `: ${type}`);
  return new Html(markup.memberLink(owner, member, name) + markup.text(tail) + badgesOf(member));
}
