import type { CommentContext } from '../../comments/context.js';
import type { Javadoc, NamedTag } from '../../comments/javadoc/index.js';
import type { ConstantsMapping } from '../../formats/mappings/model.js';
import { fromInternalName } from '../../java/descriptors.js';
import { OBJECT } from '../../java/names.js';
import type { JavaType } from '../../java/types.js';
import type { ConstantSet, Docs, TypeParameter } from '../../model/api.js';
import { type CommentNode, codeNode, textNode } from '../../model/comment.js';
import { createConstant, joinComments } from '../../model/create.js';

/** A `@param <T>` proves that the type parameter exists, though not its bounds. */
export function typeParametersOf({ parameters }: Javadoc): TypeParameter[] {
  return parameters.flatMap(({ name, text }) => {
    const variable = /^<(.+)>$/.exec(name.value)?.[1];
    return variable
      ? { variable: { kind: 'variable', name: variable, erasure: OBJECT }, bounds: [], description: text }
      : [];
  });
}

/** The docs, with each tag that has no place on this element added to the description, so that no text is lost. */
export function keepAsRemarks({ docs, returns, throws }: Javadoc, parameters: readonly NamedTag[]): Docs {
  const named = (lead: string, { name, text }: NamedTag): CommentNode[] => [
    textNode(lead),
    codeNode(name.value),
    ...(text ? [textNode(': '), ...text.nodes] : []),
  ];
  const isInDescription = returns && docs.description?.nodes.includes(returns.nodes[0] ?? textNode(''));
  const remarks = [
    ...parameters.map((tag) => ({ nodes: named('Parameter ', tag), origin: tag.name.locate() })),
    ...(returns && !isInDescription ? [{ ...returns, nodes: [textNode('Returns '), ...returns.nodes] }] : []),
    ...throws.map((tag) => ({ nodes: named('Throws ', tag), origin: tag.name.locate() })),
  ];
  return remarks.length === 0 ? docs : { ...docs, description: remarks.reduce(joinComments, docs.description) };
}

/** The `constant` key is meant for ints, longs and booleans, and is to be ignored elsewhere. */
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
