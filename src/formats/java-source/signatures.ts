import { areSameErasures } from '../../java/erasures.js';
import { hiddenParametersOf, type WrittenParameters } from '../../java/hidden-parameters.js';
import { CONSTRUCTOR_NAME } from '../../java/names.js';
import type { JavaType } from '../../java/types.js';
import { parametersOf } from './node.js';
import { isInCode, isStaticClass, type SourceClass, type SourceMethod } from './outline.js';
import type { TypeResolver } from './type-resolver.js';

export function isCanonicalConstructor(method: SourceMethod, types: TypeResolver): boolean {
  const { owner, name, scope } = method;
  if (owner.kind !== 'record' || name !== CONSTRUCTOR_NAME) return false;
  const components = parametersOf(owner.node.child('parameters')).map((each) => types.typeOf(each, scope));
  return areSameErasures(types.parametersOf(method), components);
}

export function writtenParametersOf(owner: SourceClass, name: string, types: readonly JavaType[]): WrittenParameters {
  if (name !== CONSTRUCTOR_NAME) return { types, hidden: [] };
  const { kind, place, outer } = owner;
  return {
    types,
    hidden: hiddenParametersOf(
      { name: owner.name, kind, modifiers: isStaticClass(owner) ? ['static'] : [] },
      outer?.name,
    ),
    mayLackHidden: kind === 'class' && place !== 'member',
    mayCapture: kind === 'class' && isInCode(owner),
  };
}
