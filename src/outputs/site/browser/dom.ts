const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';

/** Children that are strings become text, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children);
  return node;
}

/** The absolute URL for a path from the root of the site. */
export function siteUrl(path: string): string {
  return new URL(`./${document.documentElement.dataset.root ?? ''}${path}`, location.href).href;
}

/** Loads a data script, and returns the global that it sets. */
export function loadGlobal<T>(path: string, name: string): Promise<T> {
  return new Promise((resolve, reject) => {
    const script = element('script', { src: siteUrl(path) });
    script.onload = () => resolve(Reflect.get(window, name) as T);
    script.onerror = () => reject(new Error(`Cannot load ${path}`));
    document.head.append(script);
  });
}

/** A button with a line drawing on a grid of 16 by 16. */
export function iconButton(className: string, label: string, drawing: string): HTMLButtonElement {
  const svg = document.createElementNS(SVG_NAMESPACE, 'svg');
  const path = document.createElementNS(SVG_NAMESPACE, 'path');
  svg.setAttribute('viewBox', '0 0 16 16');
  path.setAttribute('d', drawing);
  svg.append(path);
  return element('button', { type: 'button', class: className, 'aria-label': label, title: label }, svg);
}

/** The small coloured letter of a kind. The stylesheet draws it. */
export function kindMark(kind: string): HTMLElement {
  return element('span', { class: `mark is-${kind.replace(' ', '-')}`, title: kind });
}

export function decodeUrlPart(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
