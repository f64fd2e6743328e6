import { compareExactly, nestedName, nestingOf, packageOf, simpleName, sortedByName } from '../../../java/names.js';
import type { ClassDoc, Member } from '../../../model/api.js';
import { declaredName, memberRef, refLabel } from '../../../model/members.js';
import { addToGroup } from '../../../util/maps.js';
import { Html } from '../html.js';
import type { Markup } from '../markup.js';
import { indexPath, PATHS, relativeUrl } from '../urls.js';
import { badgesOf } from './listing.js';
import { type NavLink, type Page, type PageModel, packageLabel, type SiteContext } from './page.js';

interface Entry {
  name: string;
  owner: ClassDoc;
  member?: Member;
}

interface IndexPageModel extends PageModel {
  letters: NavLink[];
  lines: Html[];
}

const OTHER = 'other';

/** The A to Z index: a page for each first letter, and one that leads to them. */
export function indexPages({ api }: SiteContext): Page[] {
  const byLetter = new Map<string, Entry[]>();
  const add = (entry: Entry): void => {
    const letter = /^[a-z]/i.exec(entry.name)?.[0].toLowerCase() ?? OTHER;
    addToGroup(byLetter, letter, entry);
  };
  for (const owner of api.classes.values()) {
    add({ name: simpleName(owner.name), owner });
    for (const member of owner.members) add({ name: declaredName(owner.name, member.name), owner, member });
  }
  const letters = [...byLetter.keys()].sort((a, b) => a.length - b.length || compareExactly(a, b));
  const label = (letter: string): string => (letter === OTHER ? 'Other' : letter.toUpperCase());
  const page = (path: string, current?: string): Page => ({
    path,
    model: (markup): IndexPageModel => ({
      template: 'index',
      title: current ? `Index: ${label(current)}` : 'Index',
      letters: letters.map((letter) => ({
        label: label(letter),
        href: letter === current ? undefined : relativeUrl(path, indexPath(letter)),
      })),
      lines: sortedByName(byLetter.get(current ?? '') ?? [], ({ name }) => name).map((entry) =>
        indexLine(entry, markup),
      ),
    }),
  });
  return [page(PATHS.index), ...letters.map((letter) => page(indexPath(letter), letter))];
}

function indexLine({ name, owner, member }: Entry, markup: Markup): Html {
  if (member) {
    const label = refLabel(memberRef(owner.name, member));
    return new Html(
      `${markup.memberLink(owner, member, label)} in ${markup.text(nestedName(owner.name))}${badgesOf(member)}`,
    );
  }
  const place = [packageLabel(packageOf(owner.name)), ...nestingOf(owner.name).slice(0, -1)].join('.');
  return new Html(
    `${markup.link({ kind: 'class', className: owner.name }, name)} in ${markup.text(place)}${badgesOf(owner)}`,
  );
}
