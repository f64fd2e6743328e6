import { element } from './dom.js';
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

/** Turns the list of sections into a list of members, with a filter and the switches. */
export function addMemberList(contents: Element): void {
  const groups = [...document.querySelectorAll('.details')];
  if (groups.length === 0) return;
  const items: { item: HTMLElement; text: string }[] = [];
  const list = element('ul', { class: 'member-list' });
  const nested = document.getElementById('nested-class-summary');
  if (nested) list.append(element('li', {}, element('a', { href: `#${nested.id}` }, 'Nested classes')));
  for (const group of groups) {
    const summary = document.getElementById(group.id.replace('detail', 'summary'));
    const members = element('ul');
    const rows = [...group.querySelectorAll('.member')].map((member) => {
      const { id } = member.querySelector('section') ?? { id: '' };
      const name = member.querySelector('h3')?.textContent ?? '';
      const label = name + (/\(.*\)$/.exec(id)?.[0] ?? '').replace(PACKAGE, '').replace(/,/g, ', ');
      const link = element('a', { href: `#${encodeURI(id)}`, title: label }, label);
      return {
        item: element('li', { class: [...member.classList].filter((each) => each.startsWith('is-')).join(' ') }, link),
        text: label.toLowerCase(),
      };
    });
    if (!group.id.startsWith('enum')) rows.sort((a, b) => (a.text < b.text ? -1 : Number(a.text > b.text)));
    for (const row of rows) {
      members.append(row.item);
      items.push(row);
    }
    list.append(
      element(
        'li',
        {},
        element('a', { href: `#${summary?.id}` }, summary?.querySelector('h2')?.textContent ?? ''),
        members,
      ),
    );
  }

  const removed = document.getElementById('removed-summary');
  if (removed) list.append(element('li', {}, element('a', { href: `#${removed.id}` }, 'Removed members')));

  const filter = element('input', { type: 'search', placeholder: 'Filter members', 'aria-label': 'Filter members' });
  filter.addEventListener('input', () => {
    for (const { item, text } of items) item.hidden = !text.includes(filter.value.trim().toLowerCase());
  });
  const switches = SWITCHES.filter(([trait]) => document.querySelector(`.is-${trait}`)).map(([trait, label]) =>
    hideSwitch(trait, label),
  );
  const details = element('details', {}, element('summary', {}, 'On this page'), filter, ...switches, list);
  details.open = getComputedStyle(contents).position === 'sticky';
  contents.replaceChildren(details);
}

function hideSwitch(trait: string, label: string): HTMLLabelElement {
  const { classList } = document.documentElement;
  const box = element('input', { type: 'checkbox' });
  box.checked = classList.contains(`hide-${trait}`);
  box.addEventListener('change', () =>
    setPreference(`hide-${trait}`, classList.toggle(`hide-${trait}`, box.checked) ? 'yes' : null),
  );
  return element('label', {}, box, ` ${label}`);
}
