import { element } from './dom.js';
import { followScroll } from './follow-scroll.js';
import { preference, setPreference } from './preferences.js';

/** The package of a parameter's type in an anchor, which can be told from an outer class only by its case. */
const PACKAGE = /(?<=[(,])(?:[^\p{Lu}.,][^.,]*\.)+(?!\.)/gu;

const SWITCHES = [
  ['private', 'Hide private'],
  ['undocumented', 'Hide undocumented'],
] as const;

/** Runs before the page is drawn, so that hidden members do not shift it. */
export function restoreSwitches(): void {
  for (const [trait] of SWITCHES)
    document.documentElement.classList.toggle(`hide-${trait}`, preference(`hide-${trait}`) !== null);
}

/** One line of the list: a member, or all overloads of a name. */
interface Line {
  item: HTMLElement;
  text: string;
  members: Element[];
}

/** Turns the list of sections into a list of members, with a filter and the switches. */
export function addMemberList(contents: Element): void {
  const sections = [...document.querySelectorAll('.class-page .summary')];
  if (sections.length === 0) return;
  const lines: Line[] = [];
  const list = element('ul', { class: 'member-list' });
  for (const summary of sections) {
    const details = document.getElementById(summary.id.replace('summary', 'detail'));
    const own = details ? ownLines(details) : [];
    if (!summary.id.startsWith('enum')) own.sort((a, b) => (a.text < b.text ? -1 : Number(a.text > b.text)));
    const members = element('ul');
    for (const line of own) {
      members.append(line.item);
      lines.push(line);
    }
    const title = element('a', { href: `#${summary.id}` }, summary.querySelector('h2')?.textContent ?? '');
    list.append(element('li', {}, title, members));
  }

  const filter = element('input', { type: 'search', placeholder: 'Filter members', 'aria-label': 'Filter members' });
  const applyFilter = (): void => {
    for (const { item, text } of lines) item.hidden = !text.includes(filter.value.trim().toLowerCase());
  };
  filter.addEventListener('input', applyFilter);
  const switches = SWITCHES.filter(([trait]) => document.querySelector(`.is-${trait}`)).map(([trait, label]) =>
    hideSwitch(trait, label),
  );
  // There can be thousands of inherited members, so they are listed only when the switch is first turned on.
  const showInherited = (isOn: boolean): void => {
    if (isOn && !list.querySelector('.is-inherited')) {
      for (const [position, summary] of sections.entries()) {
        for (const line of inheritedLines(summary)) {
          list.children[position]?.querySelector('ul')?.append(line.item);
          lines.push(line);
        }
      }
      applyFilter();
    }
    list.classList.toggle('shows-inherited', isOn);
  };
  if (document.querySelector('.inherited'))
    switches.push(rememberedSwitch('show-inherited', 'Show inherited', showInherited));
  const details = element('details', {}, element('summary', {}, 'On this page'), filter, ...switches, list);
  details.open = getComputedStyle(contents).position === 'sticky';
  contents.replaceChildren(details);
  followScroll(contents, new Map(lines.flatMap(({ item, members }) => members.map((member) => [member, item]))));
}

function ownLines(details: Element): Line[] {
  const byName = new Map<string, Element[]>();
  for (const member of details.querySelectorAll('.member')) {
    const name = member.querySelector('h3')?.textContent ?? '';
    byName.set(name, [...(byName.get(name) ?? []), member]);
  }
  return [...byName].map(([name, members]) => {
    const ids = members.map((member) => member.querySelector('section')?.id ?? '');
    const labels = ids.map((id) => name + (/\(.*\)$/.exec(id)?.[0] ?? '').replace(PACKAGE, '').replace(/,/g, ', '));
    const shown = members.length > 1 ? [name, element('span', { class: 'count' }, ` \u00d7${members.length}`)] : labels;
    const link = element('a', { href: `#${encodeURI(ids[0] ?? '')}`, title: labels.join('\n') }, ...shown);
    const traits = SWITCHES.map(([trait]) => `is-${trait}`).filter((trait) =>
      members.every(({ classList }) => classList.contains(trait)),
    );
    return { item: element('li', { class: traits.join(' ') }, link), text: labels.join(' ').toLowerCase(), members };
  });
}

function inheritedLines(summary: Element): Line[] {
  const byName = new Map<string, Line>();
  for (const group of summary.querySelectorAll('.inherited')) {
    for (const { href, textContent } of group.querySelectorAll<HTMLAnchorElement>(':scope > code a')) {
      const name = textContent?.replace(/\(.*/, '') ?? '';
      const link = element('a', { href, title: group.querySelector('h3')?.textContent ?? '' }, name);
      if (!byName.has(name))
        byName.set(name, {
          item: element('li', { class: 'is-inherited' }, link),
          text: name.toLowerCase(),
          members: [],
        });
    }
  }
  return [...byName.values()].sort((a, b) => (a.text < b.text ? -1 : 1));
}

function hideSwitch(trait: string, label: string): HTMLLabelElement {
  return rememberedSwitch(`hide-${trait}`, label, (isOn) =>
    document.documentElement.classList.toggle(`hide-${trait}`, isOn),
  );
}

function rememberedSwitch(key: string, label: string, apply: (isOn: boolean) => void): HTMLLabelElement {
  const box = element('input', { type: 'checkbox' });
  box.checked = preference(key) !== null;
  apply(box.checked);
  box.addEventListener('change', () => {
    setPreference(key, box.checked ? 'yes' : null);
    apply(box.checked);
  });
  return element('label', {}, box, ` ${label}`);
}
