import { element } from './dom.js';

/** A text that a button copies. `meaning` names it in the button's tooltip. */
type Copyable = [label: string, meaning: string, text: string];

export function addCopyButtons(): void {
  // Only the pages of the game's classes name an owner.
  const owner = document.querySelector('main')?.dataset.owner;
  const pageTools = document.querySelector<HTMLElement>('.page-tools[data-jvm]');
  if (pageTools?.dataset.jvm)
    pageTools.prepend(...copyablesFor(owner, undefined, pageTools.dataset.jvm).map(copyButton));
  for (const member of document.querySelectorAll<HTMLElement>('.member')) {
    const links = [...member.querySelectorAll<HTMLAnchorElement>(':scope > a')];
    // A member's own page is the better link to share, because a chat can preview it.
    const page = links.find(({ classList }) => classList.contains('member-link'))?.href ?? location.href;
    const link = new URL(`#${encodeURI(member.querySelector('section')?.id ?? '')}`, page).href;
    const { jvm } = member.dataset;
    const copyables: Copyable[] = [...(jvm ? copyablesFor(owner, jvm, jvm) : []), ['Link', 'link', link]];
    member.append(element('div', { class: 'member-tools' }, ...copyables.map(copyButton), ...links));
  }
}

/** `owner` is `a/Box`, and `member` is `put(JI)V` or `size:I`. */
function copyablesFor(owner: string | undefined, member: string | undefined, descriptor: string): Copyable[] {
  if (owner === undefined) return [];
  let mixin = owner;
  let widened = `class ${owner}`;
  let transformed = owner.replace(/\//g, '.');
  if (member !== undefined) {
    const [, name = '', colon, type = ''] = /^([^(:]*)(:?)(.*)$/.exec(member) ?? [];
    mixin = `L${owner};${member}`;
    widened = `${colon ? 'field' : 'method'} ${owner} ${name} ${type}`;
    transformed += ` ${colon ? name : member}`;
  }
  return [
    ['Mixin', 'Mixin target', mixin],
    ['AW', 'access widener line', `accessible ${widened}`],
    ['AT', 'access transformer line', `public ${transformed}`],
    ['Descriptor', 'descriptor', descriptor],
  ];
}

function copyButton([label, meaning, text]: Copyable): HTMLButtonElement {
  const button = element(
    'button',
    {
      type: 'button',
      class: 'copy',
      title: `Copy the ${meaning}: ${text}`,
      'aria-label': `Copy ${meaning}${/^[A-Z]+$/.test(label) ? `, ${label}` : ''}`,
    },
    label,
  );
  button.addEventListener('click', async () => {
    try {
      await navigator.clipboard.writeText(text);
      button.textContent = 'Copied';
      setTimeout(() => button.replaceChildren(label), 1200);
    } catch {
      // Pages served over plain HTTP have no clipboard.
      prompt('Copy this:', text);
    }
  });
  return button;
}
