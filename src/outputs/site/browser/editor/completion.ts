import { element, loadGlobal } from '../dom.js';
import { NameSearch } from '../name-search.js';
import { NAME_TABLE_GLOBAL, type NameTable } from '../name-table.js';
import type { SearchResult } from '../search-result.js';
import { ask, isFailure } from './ask.js';
import { EDITOR_PATH } from './protocol.js';

const MAX_CHOICES = 8;
/** The name that is being typed after an `@(`, up to the caret. */
const OPEN_LINK = /(?<=(?<!\\)@\()[^\s()]+$/;

let search: Promise<NameSearch> | undefined;

async function namesLike(typed: string, className = ''): Promise<SearchResult[]> {
  search ??= loadGlobal<NameTable>(`${EDITOR_PATH}names.js`, NAME_TABLE_GLOBAL).then((table) => new NameSearch(table));
  const query = typed.replace(/^(\{this\}|(?=#))/, () => className).replace(/^\{pkg\}\.?/, '');
  return (await search).find(query, { kind: '', packageName: '' }).first(MAX_CHOICES);
}

/** Offers the names of the site after `@(`. The arrows choose one, and Enter or Tab writes its link. */
export function addCompletion(input: HTMLTextAreaElement, anchor: string, className: string | undefined): void {
  const list = element('div', {
    id: `${input.id}-links`,
    class: 'editor-links',
    role: 'listbox',
    'aria-label': 'Links',
  });
  let links: string[] = [];
  let chosen = 0;
  const typed = (): string | undefined => OPEN_LINK.exec(input.value.slice(0, input.selectionEnd))?.[0];

  const choose = (position: number): void => {
    chosen = (position + links.length) % links.length;
    for (const [index, option] of [...list.children].entries())
      option.setAttribute('aria-selected', String(index === chosen));
    const option = list.children[chosen];
    list.hidden = !option;
    if (option) input.setAttribute('aria-activedescendant', option.id);
    else input.removeAttribute('aria-activedescendant');
    option?.scrollIntoView({ block: 'nearest' });
  };
  const show = (choices: { link: string; result: SearchResult }[]): void => {
    links = choices.map(({ link }) => link);
    const options = choices.map(({ result: { owner, title, packageName } }, index) => {
      const parts = [element('code', {}, owner + title), ' ', element('span', { class: 'aside' }, packageName)];
      const option = element('div', { id: `${list.id}-${index}`, role: 'option' }, ...parts);
      option.addEventListener('mousedown', (event) => {
        event.preventDefault();
        accept(index);
      });
      return option;
    });
    list.replaceChildren(...options);
    choose(0);
  };
  const accept = (position: number): void => {
    const name = typed();
    const end = input.selectionEnd;
    const rest = /^[^\s()]*(\([^()]*\))?\)/.exec(input.value.slice(end))?.[0] ?? '';
    if (name) input.setRangeText(`${links[position]})`, end - name.length, end + rest.length, 'end');
    input.dispatchEvent(new Event('input', { bubbles: true }));
  };

  input.after(list);
  input.setAttribute('aria-autocomplete', 'list');
  input.setAttribute('aria-controls', list.id);
  show([]);
  input.addEventListener('blur', () => show([]));
  input.addEventListener('input', async () => {
    const name = typed();
    if (!name) return show([]);
    const results = await namesLike(name, className);
    const answer = await ask('links', { anchor, urls: results.map(({ url }) => url) });
    if (name !== typed() || document.activeElement !== input || isFailure(answer)) return;
    show(results.map((result, index) => ({ result, link: answer[index] ?? '' })).filter(({ link }) => link));
  });
  input.addEventListener('keydown', (event) => {
    if (list.hidden || event.ctrlKey || event.metaKey || event.shiftKey || event.isComposing) return;
    if (event.key === 'ArrowDown' || event.key === 'ArrowUp') choose(chosen + (event.key === 'ArrowDown' ? 1 : -1));
    else if (event.key === 'Enter' || event.key === 'Tab') accept(chosen);
    else if (event.key === 'Escape') show([]);
    else return;
    event.preventDefault();
  });
}
