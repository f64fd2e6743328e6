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

/** The absolute URL of something that is given from the root of the site. */
export function siteUrl(path: string): string {
  return new URL(`./${document.documentElement.dataset.root ?? ''}${path}`, location.href).href;
}

/** Loads a data script, and gives the global that it sets. */
export function loadGlobal<T>(path: string, name: string): Promise<T> {
  return new Promise((resolve, reject) => {
    const script = element('script', { src: siteUrl(path) });
    script.onload = () => resolve(Reflect.get(window, name) as T);
    script.onerror = () => reject(new Error(`Cannot load ${path}`));
    document.head.append(script);
  });
}
