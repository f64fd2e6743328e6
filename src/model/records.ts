import { areSameErasures } from '../java/erasures.js';
import type { ClassDoc, FieldDoc, MethodDoc, Parameter } from './api.js';
import type { Comment } from './comment.js';
import { constructorsOf, isCallable, isField, isStatic, typesOf } from './members.js';

/**
 * Finds the description of a record component. Mappings have no place for one, so people describe the field, the
 * accessor or the constructor's parameter instead.
 */
export function componentText(owner: ClassDoc, name: string): Comment | undefined {
  const { field, accessor } = membersOfComponent(owner, name);
  const parameters = constructorsOf(owner).toSorted((a, b) => b.parameters.length - a.parameters.length)[0]?.parameters;
  const named = (list: readonly Parameter[] = []): Comment | undefined =>
    list.find((each) => each.name === name)?.description;
  const texts = [
    named(owner.components),
    field?.docs.description,
    named(parameters),
    accessor?.returns,
    accessor?.docs.description,
  ];
  return texts.find((text) => text?.origin && !text.isInherited);
}

export function membersOfComponent({ members }: ClassDoc, name: string): { field?: FieldDoc; accessor?: MethodDoc } {
  const named = members.filter((member) => member.name === name && !isStatic(member));
  return {
    field: named.find(isField),
    accessor: named.filter(isCallable).find(({ parameters }) => parameters.length === 0),
  };
}

export function isCanonicalConstructor({ kind, parameters }: MethodDoc, owner: ClassDoc): boolean {
  return (
    owner.kind === 'record' && kind === 'constructor' && areSameErasures(typesOf(parameters), typesOf(owner.components))
  );
}
