import type { Mappings } from '../formats/mappings/model.js';
import { modelNameOf } from '../formats/mappings/names.js';
import { fromInternalName } from '../java/descriptors.js';
import { binaryNameOf, isSyntheticName } from '../java/names.js';
import { namesOf } from '../model/members.js';
import type { PartialApi } from '../model/part.js';

/**
 * Collects the names of synthetic classes and members in every namespace. Access rules may name them, and the model,
 * which leaves them out, cannot say that such a rule is valid.
 */
export function syntheticNames(parts: readonly PartialApi[], aligned: readonly Mappings[]): Set<string> {
  const keys = new Set(parts.flatMap(({ hidden = [] }) => [...hidden].map(binaryNameOf)));
  const compiled = new Set(parts.flatMap(({ hidden, classes }) => (hidden ? namesOf(classes).map(binaryNameOf) : [])));
  for (const owner of aligned.flatMap(({ classes }) => classes)) {
    const className = modelNameOf(owner);
    if (keys.has(className)) for (const name of owner.names) keys.add(fromInternalName(name ?? className));
    for (const member of [...owner.fields, ...owner.methods]) {
      const names = member.names.flatMap((name) => name ?? []);
      const own = names.map((name) => `${className}#${name}${'parameters' in member ? member.descriptor : ''}`);
      const mayBeLambda = 'parameters' in member && member.isUnnamed && !compiled.has(className);
      if (mayBeLambda || keys.has(own[0] ?? '') || names.some(isSyntheticName)) for (const key of own) keys.add(key);
    }
  }
  return keys;
}
