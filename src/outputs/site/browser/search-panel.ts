import { element, kindMark, siteUrl } from './dom.js';
import { KIND_FILTERS, type SearchFilter, type SearchResult } from './search-result.js';

/** The filters, the status line and the list of results, with one result chosen. */
export class SearchPanel {
  readonly list = element('div', { id: 'search-results', role: 'listbox', 'aria-label': 'Search results' });
  readonly kind = select('Kind', 'All kinds', Object.entries(KIND_FILTERS));
  readonly packageName = select('Package', 'All packages', []);
  private readonly status = element('span', { role: 'status' });
  readonly showAll = element('button', { type: 'button', hidden: '' }, 'Show all');
  readonly root = element(
    'div',
    { class: 'search-panel' },
    element('div', { class: 'search-filters' }, this.kind, this.packageName, this.status, this.showAll),
    this.list,
  );
  private options: HTMLAnchorElement[] = [];
  private position = 0;

  constructor(private readonly input: HTMLInputElement) {}

  filter(): SearchFilter {
    return { kind: this.kind.value, packageName: this.packageName.value };
  }

  offerPackages(names: readonly string[]): void {
    this.packageName.append(...names.map((name) => element('option', { value: name }, name)));
  }

  say(status: string): void {
    this.status.textContent = status;
    this.showAll.hidden = true;
  }

  /** With `isCut`, counting has stopped early. */
  report(count: number, note = '', isCut = false): void {
    this.say(
      `${isCut ? 'At least ' : ''}${count === 0 && !isCut ? 'No' : count} ${count === 1 ? 'result' : 'results'}${note}`,
    );
    this.showAll.hidden = !isCut && count <= this.options.length;
  }

  clear(): void {
    this.options = [];
    this.list.replaceChildren();
    this.choose(0);
  }

  /** Adds to the list without moving the choice. */
  add(results: readonly SearchResult[]): void {
    for (const result of results) {
      const added = option(result, this.options.length);
      this.options.push(added);
      this.list.append(added);
    }
    this.choose(this.position);
  }

  move(step: number): void {
    const count = this.options.length;
    if (count === 0) return;
    this.choose((this.position + step + count) % count);
    this.chosen()?.scrollIntoView({ block: 'nearest' });
  }

  chosen(): HTMLAnchorElement | undefined {
    return this.options[this.position];
  }

  private choose(position: number): void {
    this.chosen()?.setAttribute('aria-selected', 'false');
    this.position = position;
    const chosen = this.chosen();
    chosen?.setAttribute('aria-selected', 'true');
    if (chosen) this.input.setAttribute('aria-activedescendant', chosen.id);
    else this.input.removeAttribute('aria-activedescendant');
    this.list.hidden = !chosen;
  }
}

function select(label: string, all: string, choices: [string, string][]): HTMLSelectElement {
  const options = [['', all] as const, ...choices].map(([value, text]) => element('option', { value }, text));
  return element('select', { 'aria-label': label }, ...options);
}

function option({ kind, owner, title, packageName, url, text }: SearchResult, position: number): HTMLAnchorElement {
  const name = title.replace(/[(:].*/s, '');
  const attributes = { id: `search-result-${position}`, role: 'option', 'aria-selected': 'false', tabindex: '-1' };
  return element(
    'a',
    { ...attributes, class: 'search-result', href: siteUrl(url) },
    element('span', { class: 'kind' }, kindMark(kind), kind),
    element(
      'span',
      {},
      element('code', {}, owner, element('b', {}, name), title.slice(name.length)),
      ' ',
      element('span', { class: 'result-owner' }, packageName),
    ),
    element(
      'span',
      { class: 'result-text' },
      ...text.map((part, index) => (index % 2 ? element('mark', {}, part) : part)),
    ),
  );
}
