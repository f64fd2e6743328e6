import type { CommentContext } from '../../comments/context.js';
import type { ConstantsMapping } from '../../formats/mappings/model.js';
import { fromInternalName } from '../../java/descriptors.js';
import type { JavaType } from '../../java/types.js';
import type { ConstantSet } from '../../model/api.js';
import { createConstant } from '../../model/create.js';

/** Parchment's `constant` key applies to ints, longs and booleans, and is ignored on other types. */
export function readConstants(
  mapping: ConstantsMapping | undefined,
  type: JavaType,
  { scope }: CommentContext,
): ConstantSet | undefined {
  if (!mapping || type.kind !== 'primitive' || !['int', 'long', 'boolean'].includes(type.name)) return undefined;
  return {
    areFlags: mapping.areFlags,
    entries: mapping.values.map(({ value, reference }) => {
      const [, owner = '', field] = /^(.*?)(?:[.#]([^.#]*))?$/s.exec(fromInternalName(reference.value)) ?? [];
      return createConstant(owner, field, value, reference.locate(), scope);
    }),
  };
}
