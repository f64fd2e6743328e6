import { element } from './dom.js';

type Offer = [label: string, meaning: string, text: string];

export function addCopyButtons(): void {
  const owner = document.querySelector('main')?.dataset.owner;
  const pageTools = document.querySelector<HTMLElement>('.page-tools[data-jvm]');
  if (pageTools?.dataset.jvm) pageTools.prepend(...offersFor(owner, undefined, pageTools.dataset.jvm).map(copyButton));
  for (const member of document.querySelectorAll<HTMLElement>('.member')) {
    const links = [...member.querySelectorAll<HTMLAnchorElement>(':scope > a')];
    // A member's own page is the better link to share, because a chat can preview it.
    const page = links.find(({ classList }) => classList.contains('member-link'))?.href ?? location.href;
    const link = new URL(`#${encodeURI(member.querySelector('section')?.id ?? '')}`, page).href;
    const { jvm } = member.dataset;
    const offers: Offer[] = [...(jvm ? offersFor(owner, jvm, jvm) : []), ['Link', 'link', link]];
    member.append(element('div', { class: 'member-tools' }, ...offers.map(copyButton), ...links));
  }
}

/** `owner` is `a/Box`, and `member` is `put(JI)V` or `size:I`. */
function offersFor(owner: string | undefined, member: string | undefined, descriptor: string): Offer[] {
  const plain: Offer = ['Descriptor', 'descriptor', descriptor];
  if (owner === undefined) return [plain];
  const [, name = '', separator, type = ''] = /^([^(:]*)(:?)(.*)$/.exec(member ?? '') ?? [];
  const [mixin, widened, transformed] =
    member === undefined
      ? [owner, `class ${owner}`, '']
      : [
          `L${owner};${member}`,
          `${separator ? 'field' : 'method'} ${owner} ${name} ${type}`,
          ` ${separator ? name : member}`,
        ];
  return [
    ['Mixin', 'Mixin target', mixin],
    ['AW', 'access widener line', `accessible ${widened}`],
    ['AT', 'access transformer line', `public ${owner.replace(/\//g, '.')}${transformed}`],
    plain,
  ];
}

function copyButton([label, meaning, text]: Offer): HTMLButtonElement {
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
