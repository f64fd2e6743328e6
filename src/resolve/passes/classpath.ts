import { parentTypes } from '../../java/supertypes.js';
import type { Api, ClassDoc } from '../../model/api.js';
import type { PassContext } from '../pass.js';

/**
 * Adds from the classpath every supertype that no input describes. These get no pages. A class that only mappings
 * describe gets its kind, modifiers and supertypes from the classpath, so that the chain of supertypes does not end at
 * it.
 */
export function addClasspath(api: Api, { parts, findOnClasspath }: PassContext): void {
  const pending = parts.flatMap(({ classes }) => classes);
  const seen = new Set(pending.map(({ name }) => name));
  const structured = new Set(pending.filter(({ kind }) => kind).map(({ name }) => name));
  // The list grows while it is walked.
  for (const owner of pending) {
    const real = owner.kind || structured.has(owner.name) ? undefined : findOnClasspath(owner.name);
    if (real) takeHeader(owner, real);
    for (const type of parentTypes(owner)) {
      if (seen.has(type.name)) continue;
      seen.add(type.name);
      const doc = findOnClasspath(type.name);
      if (!doc) continue;
      api.unlisted.set(doc.name, doc);
      pending.push(doc);
    }
  }
}

function takeHeader(sparse: ClassDoc, real: ClassDoc): void {
  const { kind, visibility, modifiers, superclass, interfaces } = real;
  const described = (name: string): ClassDoc['typeParameters'][number] | undefined =>
    sparse.typeParameters.find(({ variable }) => variable.name === name);
  const typeParameters = real.typeParameters.map((each) => ({
    ...each,
    description: described(each.variable.name)?.description,
  }));
  const components = real.components.map((each) => ({
    ...each,
    description: sparse.components.find(({ name }) => name === each.name)?.description,
  }));
  Object.assign(sparse, { kind, visibility, modifiers, superclass, interfaces, typeParameters, components });
}
