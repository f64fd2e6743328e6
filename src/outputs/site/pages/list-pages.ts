import { nestedName, packageOf, sortedByName } from '../../../java/names.js';
import type { ClassDoc, Member } from '../../../model/api.js';
import { declaredName, isField, memberRef, refLabel } from '../../../model/members.js';
import { PLAIN_TEXT } from '../../../model/notation.js';
import { Html } from '../html.js';
import type { Markup } from '../markup.js';
import { valueText } from '../signatures.js';
import { PATHS } from '../urls.js';
import { badgesOf, classRow, packageRow, type Row } from './listing.js';
import { type Page, type PageModel, packageLabel, type SiteContext } from './page.js';

interface ListSection {
  id: string;
  title?: string;
  rows: Row[];
}

interface ListPageModel extends PageModel {
  sections: ListSection[];
}

function listPage(path: string, title: string, sectionsOf: (markup: Markup) => ListSection[]): Page {
  return {
    path,
    model: (markup): ListPageModel => {
      const sections = sectionsOf(markup).filter(({ rows }) => rows.length > 0);
      const contents = sections.flatMap(({ id, title: label }) => (label ? { label, href: `#${id}` } : []));
      return { template: 'list', title, contents, sections };
    },
  };
}

export function allPackagesPage({ api }: SiteContext): Page {
  return listPage(PATHS.allPackages, 'All packages', (markup) => [
    { id: 'all-packages', rows: [...api.packages.values()].map((doc) => packageRow(doc, markup)) },
  ]);
}

export function allClassesPage({ api }: SiteContext): Page {
  return listPage(PATHS.allClasses, 'All classes', (markup) => {
    const sorted = sortedByName([...api.classes.values()], ({ name }) => nestedName(name));
    const rows = sorted.map((doc) => Object.assign(classRow(doc, markup), { aside: packageOf(doc.name) }));
    return [{ id: 'all-classes', rows }];
  });
}

export function deprecatedPage({ api }: SiteContext): Page {
  return listPage(PATHS.deprecated, 'Deprecated', (markup) => {
    const classes = [...api.classes.values()];
    const rowFor = (owner: ClassDoc, member?: Member): Row => {
      const ref = member && memberRef(owner.name, member);
      return {
        name: nestedName(owner.name) + (ref ? `.${refLabel(ref)}` : ''),
        href: markup.href(ref ? { kind: 'member', member: ref } : { kind: 'class', className: owner.name }),
        summary: markup.advice((member ?? owner).docs.deprecated),
        aside: packageOf(owner.name),
      };
    };
    const membersOf = (...kinds: Member['kind'][]): Row[] =>
      classes.flatMap((owner) =>
        owner.members
          .filter(({ kind, docs }) => docs.deprecated && kinds.includes(kind))
          .map((each) => rowFor(owner, each)),
      );
    const packages = [...api.packages.values()].filter(({ docs }) => docs.deprecated);
    return [
      { id: 'deprecated-packages', title: 'Packages', rows: packages.map((doc) => packageRow(doc, markup)) },
      {
        id: 'deprecated-classes',
        title: 'Classes',
        rows: classes.filter(({ docs }) => docs.deprecated).map((owner) => rowFor(owner)),
      },
      { id: 'deprecated-fields', title: 'Fields', rows: membersOf('field', 'enumConstant') },
      { id: 'deprecated-constructors', title: 'Constructors', rows: membersOf('constructor') },
      { id: 'deprecated-methods', title: 'Methods', rows: membersOf('method') },
    ];
  });
}

export function constantsPage({ api }: SiteContext): Page {
  return listPage(PATHS.constants, 'Constant values', (markup) => {
    const sections = new Map<string, ListSection>();
    for (const name of api.packages.keys())
      sections.set(name, { id: `in-${name}`, title: packageLabel(name), rows: [] });
    for (const owner of api.classes.values()) {
      for (const field of owner.members.filter(isField)) {
        if (field.value === undefined || !field.modifiers.includes('final')) continue;
        sections.get(packageOf(owner.name))?.rows.push({
          lead: new Html(markup.text(PLAIN_TEXT.type(field.type))),
          name: `${nestedName(owner.name)}.${declaredName(owner.name, field.name)}`,
          href: markup.href({ kind: 'member', member: memberRef(owner.name, field) }),
          tail: new Html(markup.text(` = ${valueText(field)}`)),
          badges: new Html(badgesOf(field)),
        });
      }
    }
    return [...sections.values()];
  });
}
