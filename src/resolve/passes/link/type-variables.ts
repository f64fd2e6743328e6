import { selfAndOuters } from '../../../java/names.js';
import type { VariableType } from '../../../java/types.js';
import type { MethodDoc, TypeParameter } from '../../../model/api.js';
import { type Reference, someNode } from '../../../model/comment.js';
import type { Hierarchy } from '../../../model/hierarchy.js';
import { isCallable } from '../../../model/members.js';
import { commentsOfMember } from '../../../model/traverse.js';
import { isSameData } from '../../../util/same-data.js';

/**
 * The type variable that a link names: one of the method whose comment holds the link, or of a class around it. The
 * merged model is asked, because the input that has the comment may not have the declaration.
 */
export function typeVariableOf(reference: Reference, hierarchy: Hierarchy): VariableType | undefined {
  const { typeName, scope, imports } = reference;
  if (scope.className === undefined || imports === 'declared' || imports === 'found') return undefined;
  const among = ({ typeParameters }: { typeParameters: TypeParameter[] }): VariableType | undefined =>
    typeParameters.find(({ variable }) => variable.name === typeName)?.variable;
  const classes = selfAndOuters(scope.className).flatMap((name) => hierarchy.find(name) ?? []);
  const methods = hierarchy.find(scope.className)?.members.filter(isCallable) ?? [];
  const own = methods.filter((method) => among(method) && holdsLink(method, reference));
  return [...own, ...classes].map(among).find(Boolean);
}

function holdsLink(method: MethodDoc, { location }: Reference): boolean {
  return commentsOfMember(method).some(({ nodes }) =>
    someNode(nodes, (node) => node.type === 'link' && isSameData(node.reference.location, location)),
  );
}
