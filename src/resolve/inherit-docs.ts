import { rawName } from '../java/types.js';
import type { ConstantSet, MethodDoc } from '../model/api.js';
import type { Comment, CommentNode, MemberRef } from '../model/comment.js';

export interface Overridden {
  method: MethodDoc;
  ref: MemberRef;
}

/** Fills each empty slot, and each `{@inheritDoc}`, from the nearest overridden method that has something there. */
export function inheritDocs(method: MethodDoc, overridden: readonly Overridden[]): void {
  const nearest = <T>(slot: (above: MethodDoc) => T | undefined): T | undefined =>
    overridden.map((each) => slot(each.method)).find((value) => value !== undefined && value !== '');
  const inherit = (own: Comment | undefined, slot: (above: MethodDoc) => Comment | undefined): Comment | undefined =>
    own ? withInherited(own, () => nearest(slot)?.nodes ?? []) : asInherited(nearest(slot));

  const { docs } = method;
  const source = overridden.find(({ method: above }) => above.docs.description ?? above.returns);
  // A method that says what it returns is documented, and a description from above might contradict it.
  if (source && !docs.description && !method.returns) method.docsFrom = source.method.docsFrom ?? source.ref;
  if (docs.description || method.docsFrom)
    docs.description = inherit(docs.description, (above) => above.docs.description);
  method.returns = inherit(method.returns, (above) => above.returns);
  // Mappings may name a method only where it is first declared.
  for (const other of overridden.flatMap((each) => each.method.otherNames ?? [])) {
    if (!method.otherNames?.some(({ namespace }) => namespace === other.namespace))
      method.otherNames = [...(method.otherNames ?? []), other];
  }
  method.returnConstants ??= asInherited(nearest((above) => above.returnConstants));
  for (const [position, parameter] of method.parameters.entries()) {
    parameter.name ||= nearest((above) => above.parameters[position]?.name) ?? '';
    parameter.description = inherit(parameter.description, (above) => above.parameters[position]?.description);
    parameter.constants ??= asInherited(nearest((above) => above.parameters[position]?.constants));
  }
  for (const thrown of method.throws) {
    const same = (above: MethodDoc): Comment | undefined =>
      above.throws.find(({ type }) => rawName(type) === rawName(thrown.type))?.description;
    thrown.description = inherit(thrown.description, same);
  }
}

function asInherited<T extends Comment | ConstantSet>(value: T | undefined): T | undefined {
  return value && { ...value, isInherited: true };
}

function withInherited(comment: Comment, inherited: () => CommentNode[]): Comment | undefined {
  let isChanged = false;
  const replace = (nodes: readonly CommentNode[]): CommentNode[] =>
    nodes.flatMap((node) => {
      if (node.type !== 'element' || node.local) return node;
      isChanged ||= node.inherits === true;
      return node.inherits ? inherited() : { ...node, children: replace(node.children) };
    });
  const nodes = replace(comment.nodes);
  if (!isChanged) return comment;
  return nodes.length > 0 ? { ...comment, nodes } : undefined;
}
