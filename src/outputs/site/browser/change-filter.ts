import { element } from './dom.js';

/** Adds the filters to a page of changes. */
export function addChangeFilter(counts: Element): void {
  const textOf = (node: Element | null): string => node?.textContent?.toLowerCase() ?? '';
  const packages = [...document.querySelectorAll<HTMLElement>('.changes')].map((section) => ({
    section,
    link: document.querySelector(`.contents a[href="#${CSS.escape(section.id)}"]`)?.parentElement,
    classes: [...section.querySelectorAll<HTMLElement>(':scope > div')].map((group) => {
      const place = `${section.id.slice('in-'.length).toLowerCase()}.${textOf(group.querySelector('h3'))}`;
      return {
        group,
        rows: [...group.querySelectorAll('li')].map((row) => ({ row, text: `${place} ${textOf(row)}` })),
      };
    }),
  }));
  if (packages.length === 0) return;
  const input = element('input', { type: 'search', placeholder: 'Filter changes', 'aria-label': 'Filter changes' });
  const breaking = element('input', { type: 'checkbox' });
  const status = element('span', { role: 'status', class: 'aside' });
  const filters = element(
    'div',
    { class: 'change-filters' },
    input,
    element('label', {}, breaking, ' Breaking only'),
    status,
  );
  filters.addEventListener('input', () => {
    const words = input.value.toLowerCase().split(/\s+/);
    let total = 0;
    for (const { section, link, classes } of packages) {
      let count = 0;
      for (const { group, rows } of classes) {
        for (const { row, text } of rows)
          row.hidden =
            (breaking.checked && !row.classList.contains('is-breaking')) || !words.every((word) => text.includes(word));
        const shown = rows.filter(({ row }) => !row.hidden).length;
        group.hidden = shown === 0;
        count += shown;
      }
      section.hidden = count === 0;
      if (link) link.hidden = count === 0;
      section.querySelector('.count')?.replaceChildren(String(count));
      total += count;
    }
    status.textContent = `${total} shown`;
  });
  counts.after(filters);
}
