import { CONSTRUCTOR_NAME, OBJECT, simpleName } from '../../../java/names.js';
import type { Supertype } from '../../../java/supertypes.js';
import type { ClassDoc } from '../../../model/api.js';
import type { MemberRef } from '../../../model/comment.js';
import type { Hierarchy } from '../../../model/hierarchy.js';
import { isCallable, memberRef } from '../../../model/members.js';
import { inheritedParameters } from '../../../model/overrides.js';
import { searchOrder } from '../inherit/search-order.js';

export interface MemberQuery {
  name: string;
  /** The parameter types. Each may be a qualified or a simple name, and the declared or the erased type. */
  parameters?: readonly string[];
}

export interface MemberSearch {
  found?: MemberRef;
  /** Members of that name whose parameters do not fit. */
  overloads: MemberRef[];
}

/**
 * Looks for a member in the class, then in its supertypes in javadoc's order. If the query has no parameters, a field
 * wins, and then the first overload. If no method has just those parameters, one that accepts them will do.
 */
export function findMember(owner: ClassDoc, query: MemberQuery, hierarchy: Hierarchy): MemberSearch {
  const overloads: MemberRef[] = [];
  const isConstructor = query.name === CONSTRUCTOR_NAME || query.name === simpleName(owner.name);
  const order = searchOrder(owner.name, hierarchy);
  // Unlike a text to inherit, a member is looked for in `Object` before the interfaces.
  const rankOf = ({ type, isInterface }: Supertype<ClassDoc>): number => (isInterface ? order.indexOf(type.name) : -1);
  const above = hierarchy.supertypesOf(owner).sort((a, b) => rankOf(a) - rankOf(b));
  const places = [{ doc: owner, bindings: new Map() }, ...above, { doc: hierarchy.find(OBJECT), bindings: new Map() }];
  for (const { doc, bindings } of places) {
    if (!doc || (doc !== owner && query.name === CONSTRUCTOR_NAME)) continue;
    const names = doc === owner && isConstructor ? new Set([query.name, CONSTRUCTOR_NAME]) : [query.name];
    const members = [...names].flatMap((name) => hierarchy.membersNamed(doc, name));
    const { parameters } = query;
    const fitting = parameters
      ? members.filter(isCallable).find((method) => {
          const ref = memberRef(doc.name, method);
          const inherited = inheritedParameters(method, bindings);
          return [ref.parameters, ref.erasedParameters, inherited].some((spelling) => fits(parameters, spelling));
        })
      : (members.find((member) => !isCallable(member)) ?? members[0]);
    if (fitting) return { found: memberRef(doc.name, fitting), overloads };
    overloads.push(...members.map((member) => memberRef(doc.name, member)));
  }
  const accepts = (declared: string, position: number): boolean => {
    const written = query.parameters?.[position] ?? '';
    return (
      fits([written], [declared]) || (hierarchy.find(written) !== undefined && hierarchy.isSubtype(written, declared))
    );
  };
  const found = overloads.find(
    ({ erasedParameters: declared }) => declared?.length === query.parameters?.length && declared?.every(accepts),
  );
  return { found, overloads };
}

/** Whether the written types spell the declared ones, with or without their packages. */
export function fits(written: readonly string[], declared: readonly string[] | undefined): boolean {
  const plain = (type: string): string => `.${type.replace('...', '[]').replaceAll('$', '.')}`;
  if (written.length !== declared?.length) return false;
  return written.every((type, position) => plain(declared[position] ?? '').endsWith(plain(type)));
}
