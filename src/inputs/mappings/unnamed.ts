import type { Mappings, MethodMapping } from '../../formats/mappings/model.js';
import { mapMembers, nameIn } from '../../formats/mappings/names.js';
import { looksObfuscated } from '../../java/names.js';
import type { MappingInput } from '../input.js';

/** Intermediary's `method_12`, Forge's `m_12_` and `func_12_a`, and Quilt's `m_abcdefgh`. */
const ID = /^(?:(?:method|comp|m|func)_\d+(?:_[a-zA-Z_]*)?|m_[a-z]{8})$/;

/**
 * Marks the methods that have no readable name in the mappings that supply the pages' names. A method that was never
 * obfuscated, such as `equals`, has no new name either, so the name must also look like an id or an obfuscated name.
 */
export function withUnnamedMarked(aligned: Map<MappingInput, Mappings>): Map<MappingInput, Mappings> {
  const [first] = aligned;
  if (!first) return aligned;
  const [supplier, pages] = first;
  if (pages.namespaces.length < 2) return aligned;
  const renamed = pages.classes.flatMap(({ methods }) => methods).filter((method) => !keepsName(method));
  // If most methods are renamed to ids, the pages are meant to show ids.
  if (renamed.filter((method) => ID.test(nameIn(method, 0))).length * 2 > renamed.length) return aligned;
  const withoutName = new Set(
    supplier.mappings.classes
      .flatMap(({ methods }) => methods)
      .filter(({ names }) => pages.namespaces.some((_, column) => names[column] === undefined))
      .map(({ location }) => location),
  );
  const isUnnamed = (method: MethodMapping): boolean => {
    const name = nameIn(method, 0);
    return ID.test(name) || (looksObfuscated(name) && keepsName(method) && withoutName.has(method.location));
  };
  const marked = (mappings: Mappings): Mappings =>
    mapMembers(
      mappings,
      (field) => field,
      (method) => (isUnnamed(method) ? { ...method, isUnnamed: true } : method),
    );
  return new Map([...aligned].map(([input, mappings]) => [input, marked(mappings)]));
}

function keepsName({ names }: MethodMapping): boolean {
  return names.every((name) => name === names[0]);
}
