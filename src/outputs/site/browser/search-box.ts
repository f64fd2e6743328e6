import { loadGlobal, siteUrl } from './dom.js';
import { NameSearch } from './name-search.js';
import { NAME_TABLE_GLOBAL, type NameTable } from './name-table.js';
import { SearchPanel } from './search-panel.js';
import { TextSearch } from './text-search.js';
import { isSignatureQuery } from './type-match.js';

const NAMES_IN_POPUP = 20;
const TEXTS_IN_POPUP = 30;
const RESULTS_ON_PAGE = 100;
/** The popup stops counting after this many batches of pages. The search page never does. */
const BATCHES_IN_POPUP = 5;
/** Names are searched at each key press. The text search makes requests, so it waits this long for a pause. */
const TEXT_DELAY_MS = 120;

/** The combobox in the header. On the search page its results fill the page, and the URL follows them. */
export class SearchBox {
  private readonly panel: SearchPanel;
  private readonly page = document.getElementById('search-page');
  private names?: Promise<NameSearch>;
  private text?: Promise<TextSearch>;
  private latest = 0;
  private showsAll = false;
  private running: Promise<void> = Promise.resolve();

  constructor(
    private readonly form: HTMLFormElement,
    private readonly input: HTMLInputElement,
  ) {
    this.panel = new SearchPanel(input);
    (this.page ?? form).append(this.panel.root);
    input.placeholder = 'Search (press /)';
    input.setAttribute('role', 'combobox');
    input.setAttribute('aria-autocomplete', 'list');
    input.setAttribute('aria-controls', this.panel.list.id);
    this.panel.clear();
    this.show(false);
    this.listen();
    if (this.page) void this.restore(new URLSearchParams(location.search));
  }

  private listen(): void {
    const { form, input, panel } = this;
    input.addEventListener('focus', () => {
      this.loadNames().catch(() => undefined);
      this.show(input.value.trim() !== '' && this.latest > 0);
    });
    input.addEventListener('input', () => {
      this.showsAll = false;
      this.update();
    });
    panel.showAll.addEventListener('click', () => {
      this.showsAll = true;
      if (this.page) this.update();
      else location.href = siteUrl(`search.html?${this.parameters()}`);
    });
    panel.root.addEventListener('change', () => this.update());
    panel.list.addEventListener('click', () => this.show(false));
    input.addEventListener('keydown', (event) => {
      if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
      event.preventDefault();
      this.show(true);
      panel.move(event.key === 'ArrowDown' ? 1 : -1);
    });
    form.addEventListener('submit', (event) => {
      event.preventDefault();
      void this.openChosen();
    });
    form.addEventListener('keydown', (event) => {
      if (event.key !== 'Escape' || panel.root.hidden) return;
      event.preventDefault();
      input.focus();
      this.show(false);
    });
    for (const type of ['pointerdown', 'focusin']) {
      document.addEventListener(type, ({ target }) => {
        if (!(target instanceof Node && form.contains(target))) this.show(false);
      });
    }
    document.addEventListener('keydown', (event) => {
      const isTyping = event.target instanceof Element && event.target.matches('input, select, textarea');
      const hasModifier = event.ctrlKey || event.metaKey;
      // On a layout without Latin letters, shortcuts go by the place of the key.
      const isK = /^[ -~]$/.test(event.key) ? event.key.toLowerCase() === 'k' : event.code === 'KeyK';
      if (hasModifier ? !isK : event.key !== '/' || isTyping) return;
      event.preventDefault();
      input.focus();
      input.select();
    });
  }

  private show(isOpen: boolean): void {
    this.panel.root.hidden = !isOpen && !this.page;
    this.input.setAttribute('aria-expanded', String(!this.panel.root.hidden));
  }

  /** Enter may come before the results do. */
  private async openChosen(): Promise<void> {
    await this.names?.catch(() => undefined);
    if (!this.panel.chosen()) await this.running;
    this.panel.chosen()?.click();
  }

  private async restore(query: URLSearchParams): Promise<void> {
    this.input.value = query.get('q') ?? '';
    this.input.focus();
    await this.loadNames().catch(() => undefined);
    for (const [select, key] of [
      [this.panel.kind, 'kind'],
      [this.panel.packageName, 'package'],
    ] as const) {
      select.selectedIndex = Math.max(
        [...select.options].findIndex(({ value }) => value === query.get(key)),
        0,
      );
    }
    this.update();
  }

  private loadNames(): Promise<NameSearch> {
    this.names ??= loadGlobal<NameTable>('site-assets/names.js', NAME_TABLE_GLOBAL).then((table) => {
      const names = new NameSearch(table);
      // These queries warm up the browser's compiler. Without them, the first key presses would be several times slower.
      for (const query of ['e', 'e.', 'int ->']) names.find(query, { kind: '', packageName: '' });
      this.panel.offerPackages(names.packageNames);
      return names;
    });
    return this.names;
  }

  private update(): void {
    const query = this.input.value.trim();
    this.show(query !== '');
    if (this.page) history.replaceState(null, '', `?${this.parameters()}`);
    this.running = this.search(query, ++this.latest).catch(() => {
      this.names = undefined;
      this.panel.say('The search index did not load.');
    });
  }

  private parameters(): URLSearchParams {
    const { kind, packageName } = this.panel.filter();
    const values = { q: this.input.value.trim(), kind, package: packageName };
    return new URLSearchParams(Object.entries(values).filter(([, value]) => value !== ''));
  }

  private async search(query: string, run: number): Promise<void> {
    const { panel } = this;
    const names = await this.loadNames();
    if (run !== this.latest) return;
    const filter = panel.filter();
    const named = names.find(query, filter);
    const room = (inPopup: number): number =>
      !this.page ? inPopup : this.showsAll ? Number.POSITIVE_INFINITY : RESULTS_ON_PAGE;
    panel.clear();
    panel.add(named.first(room(NAMES_IN_POPUP)));
    if (query === '') return panel.say('Type a name, a signature such as Box -> int, or words from a comment.');
    if (isSignatureQuery(query)) return panel.report(named.count);
    if (location.protocol === 'file:') return panel.report(named.count, '. Opened from disk, search finds names only.');

    panel.say('Searching\u2026');
    await new Promise((resolve) => setTimeout(resolve, TEXT_DELAY_MS));
    if (run !== this.latest) return;
    this.text ??= TextSearch.load(names);
    let inText = 0;
    let batches = 0;
    try {
      for await (const { results, isLast } of (await this.text).search(query, filter)) {
        if (run !== this.latest) return;
        const more = results.filter(({ url }) => !named.has(url));
        panel.add(more.slice(0, Math.max(room(TEXTS_IN_POPUP) - inText, 0)));
        inText += more.length;
        if (!this.page && !isLast && ++batches === BATCHES_IN_POPUP)
          return panel.report(named.count + inText, '', true);
      }
      if (run === this.latest) panel.report(named.count + inText);
    } catch {
      if (run === this.latest) panel.report(named.count + inText, '. Search in comments is not available.');
    }
  }
}
