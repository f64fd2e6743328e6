import { nestedName } from '../../../java/names.js';
import type { ClassDoc } from '../../../model/api.js';
import { declaredName, descriptionOf, isCallable, memberRef, refLabel } from '../../../model/members.js';
import { plainSignature } from '../../../model/notation.js';
import type { Markup } from '../markup.js';
import type { MemberGroup } from '../site-urls.js';
import { encodeFragment } from '../urls.js';
import { type MemberDetail, memberDetail } from './member-detail.js';
import { textNote } from './notes.js';
import { classBreadcrumbs, type Page, type PageModel, summaryText } from './page.js';

interface MemberPageModel extends PageModel {
  kind: string;
  overloads: (MemberDetail & { heading: string; classHref?: string })[];
}

export const MEMBER_KINDS = {
  field: 'field',
  enumConstant: 'enum constant',
  constructor: 'constructor',
  method: 'method',
};

export function memberPage(owner: ClassDoc, group: MemberGroup): Page {
  return { path: group.path, className: owner.name, model: (markup) => memberModel(owner, group, markup) };
}

function memberModel(owner: ClassDoc, { members }: MemberGroup, markup: Markup): MemberPageModel {
  const [first] = members;
  const name = declaredName(owner.name, first.name);
  const shown = members.find(descriptionOf) ?? first;
  const more = members.length > 1 ? ` (1 of ${members.length} overloads)` : '';
  const overloads = members.map((member) => {
    const detail = memberDetail(owner, member, markup, 3);
    const ref = memberRef(owner.name, member);
    const overriders = isCallable(member) ? member.overriddenBy.map((each) => markup.memberInClass(each)) : [];
    detail.notes.push(...textNote('Overridden by', overriders));
    return Object.assign(detail, { heading: refLabel(ref), classHref: markup.memberHref(owner, member) });
  });
  return {
    template: 'member',
    title: first.kind === 'constructor' ? `new ${nestedName(owner.name)}` : `${nestedName(owner.name)}.${name}`,
    preview: [`${plainSignature(owner, shown)}${more}`, summaryText(descriptionOf(shown))]
      .filter(Boolean)
      .join(' \u2014 '),
    breadcrumbs: [...classBreadcrumbs(owner.name, markup), { label: name }],
    contents:
      members.length > 1
        ? overloads.map(({ heading, anchor }) => ({ label: heading, href: encodeFragment(anchor.id) }))
        : [],
    writtenAt: descriptionOf(shown)?.origin ?? shown.location,
    kind: MEMBER_KINDS[first.kind],
    overloads,
  };
}
