import { outerOf, packageOf, selfAndOuters, sortedByName } from '../../java/names.js';
import type { Api } from '../../model/api.js';
import { createClass, createDocs } from '../../model/create.js';

/** Gives every class its outer class and its package, even where no input describes them, and sorts both. */
export function nestClasses(api: Api): void {
  for (const className of [...api.classes.keys()]) {
    for (const name of selfAndOuters(className)) {
      if (!api.classes.has(name)) api.classes.set(name, createClass(name));
      api.unlisted.delete(name);
    }
    const name = packageOf(className);
    if (!api.packages.has(name)) api.packages.set(name, { name, docs: createDocs() });
  }
  sortByKey(api.classes);
  sortByKey(api.packages);
  for (const name of api.classes.keys()) api.classes.get(outerOf(name) ?? '')?.nested.push(name);
}

function sortByKey<T>(map: Map<string, T>): void {
  const entries = sortedByName([...map], ([key]) => key);
  map.clear();
  for (const [key, value] of entries) map.set(key, value);
}
