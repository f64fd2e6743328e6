import type { Api } from '../model/api.js';
import type { PassContext } from './pass.js';

/** Takes from the classpath every supertype that no input describes. These get no pages. */
export function addClasspath(api: Api, { parts, findOnClasspath }: PassContext): void {
  const pending = parts.flatMap(({ classes }) => classes);
  const seen = new Set(pending.map(({ name }) => name));
  // The list grows while it is walked.
  for (const { superclass, interfaces } of pending) {
    for (const type of [superclass, ...interfaces]) {
      if (type?.kind !== 'class' || seen.has(type.name)) continue;
      seen.add(type.name);
      const doc = findOnClasspath(type.name);
      if (!doc) continue;
      api.unlisted.set(doc.name, doc);
      pending.push(doc);
    }
  }
}
