import type { Mapped } from '../../formats/mappings/model.js';
import { fromInternalName } from '../../java/descriptors.js';
import type { Declaration } from '../../model/api.js';

/** The names that differ from the one on the page. */
export function otherNamesOf({ names }: Mapped, namespaces: readonly string[]): Declaration['otherNames'] {
  if (namespaces.length < 2) return undefined;
  const others = namespaces.flatMap((namespace, column) => {
    const name = names[column];
    return name === undefined || name === names[0] ? [] : { namespace, name: fromInternalName(name) };
  });
  return others.length > 0 ? others : undefined;
}
