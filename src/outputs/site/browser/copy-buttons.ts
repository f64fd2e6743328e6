import { element } from './dom.js';

export function addCopyButtons(): void {
  const pageTools = document.querySelector<HTMLElement>('.page-tools[data-jvm]');
  if (pageTools?.dataset.jvm) pageTools.prepend(copyButton('Descriptor', pageTools.dataset.jvm));
  for (const member of document.querySelectorAll<HTMLElement>('.member')) {
    const pageLink = member.querySelector<HTMLAnchorElement>(':scope > a');
    // A member's own page is the better link to share, because a chat can preview it.
    const page = pageLink?.classList.contains('member-link') ? pageLink.href : location.href;
    const link = new URL(`#${encodeURI(member.querySelector('section')?.id ?? '')}`, page).href;
    const { jvm } = member.dataset;
    member.append(
      element(
        'div',
        { class: 'member-tools' },
        copyButton('Link', link),
        jvm ? copyButton('Descriptor', jvm) : '',
        pageLink ?? '',
      ),
    );
  }
}

function copyButton(label: string, text: string): HTMLButtonElement {
  const button = element(
    'button',
    { type: 'button', class: 'copy', title: `Copy ${text}`, 'aria-label': `Copy ${label.toLowerCase()}` },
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
