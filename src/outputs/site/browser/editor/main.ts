// Only `docgen serve --edit` adds this to a page. It gives the package, the class and each member a button.
import { element } from '../dom.js';
import { BEFORE_RELOAD } from '../live-state.js';
import { EditorDialog } from './dialog.js';

/** What the page's entry in the history keeps across a reload. */
interface PageState {
  anchor: string;
  isOpen?: boolean;
  savedIn?: string;
}

let isOpen = false;
let isOutdated = false;
const buttons = new Map<string, HTMLButtonElement>();
const remember = (state: PageState | null): void => history.replaceState(state, '');

async function edit(anchor: string): Promise<void> {
  if (isOpen) return;
  isOpen = true;
  remember({ anchor, isOpen });
  const savedIn = await new EditorDialog(anchor).run();
  isOpen = false;
  const reloads = isOutdated || savedIn !== undefined;
  remember(reloads ? { anchor, savedIn } : null);
  if (reloads) location.reload();
  else buttons.get(anchor)?.focus();
}

function addButton(anchor: string, name: string): HTMLButtonElement {
  const button = element('button', { type: 'button', class: 'edit-button', 'aria-label': `Edit ${name}` }, 'Edit');
  button.addEventListener('click', () => void edit(anchor));
  buttons.set(anchor, button);
  return button;
}

addEventListener(BEFORE_RELOAD, (event) => {
  isOutdated = true;
  if (isOpen) event.preventDefault();
});

// This runs after the site's own listener, which makes the row of tools of each member.
addEventListener('DOMContentLoaded', () => {
  const heading = document.querySelector('main h1');
  if (heading && !document.body.classList.contains('member-page'))
    (document.querySelector('.page-tools') ?? heading).append(addButton('', heading.textContent ?? ''));
  for (const { id, parentElement } of document.querySelectorAll('section.detail[id]')) {
    const name = id.replace(/(?:\w+\.)+(?=\w)/g, '').replace('<init>', 'constructor');
    (parentElement?.querySelector('.member-tools') ?? parentElement)?.append(addButton(id, name));
  }

  const state: PageState | null = history.state;
  if (!state) return;
  remember(null);
  const button = buttons.get(state.anchor);
  button?.focus();
  if (state.isOpen) void edit(state.anchor);
  if (state.savedIn === undefined) return;
  const status = element('p', { class: 'editor-saved', role: 'status' }, `Saved in ${state.savedIn}`);
  document.querySelector('main')?.append(status);
  setTimeout(() => status.remove(), 5000);
});
