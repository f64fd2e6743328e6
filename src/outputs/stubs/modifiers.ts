import {
  type DeclarationKind,
  isInterfaceKind,
  type Modifier,
  modifierFault,
  modifierWords,
  orderModifiers,
} from '../../java/modifiers.js';
import { isIdentifier, outerOf, packageOf } from '../../java/names.js';
import { parentTypes } from '../../java/supertypes.js';
import type { FieldDoc, MethodDoc } from '../../model/api.js';
import { isCallable, isFromCode, isStatic, memberKey, OBJECT_METHODS } from '../../model/members.js';
import { isAbstract } from './filler.js';
import type { StubClass, StubPlan } from './plan.js';

// These functions give the modifiers of a declaration: those in the docs, without those that Java refuses or implies
// there.

function legal(modifiers: readonly Modifier[], on: DeclarationKind): Modifier[] {
  return modifiers.filter((modifier) => modifierFault(modifier, on, modifiers) === undefined);
}

/**
 * The subtypes that a sealed class permits. The list is empty, and the stub not sealed, unless javac would accept them
 * all.
 */
export function permittedSubtypes(owner: StubClass, plan: StubPlan): readonly StubClass[] {
  if (!legal(owner.modifiers, 'class').includes('sealed')) return [];
  const direct = plan.directSubtypes(owner.name);
  return direct.every(({ name }) => packageOf(name) === packageOf(owner.name)) ? direct : [];
}

export function classModifiers(owner: StubClass, plan: StubPlan): string[] {
  const outer = plan.classes.get(outerOf(owner.name) ?? '');
  const isPlainClass = owner.kind === 'class';
  const isSealed = permittedSubtypes(owner, plan).length > 0;
  const isFinal = isPlainClass && owner.modifiers.includes('final') && !isAbstract(owner);
  const hasSealedParent = parentTypes(owner).some((type) => {
    const parent = plan.stubOf(type);
    return parent !== undefined && permittedSubtypes(parent, plan).length > 0;
  });
  const canBeExtended = (isPlainClass && !isFinal) || owner.kind === 'interface';
  const wanted = {
    abstract: isAbstract(owner),
    // Eclipse needs `static` to find a nested class's constructors, even where Java implies it.
    static:
      outer !== undefined &&
      (owner.kind === 'record' || (isPlainClass && (isStatic(owner) || isInterfaceKind(outer.kind)))),
    sealed: isSealed && canBeExtended,
    'non-sealed': hasSealedParent && canBeExtended && !isSealed,
    final: isFinal,
  };
  const isReachable = owner.visibility === 'public' || owner.visibility === 'protected';
  const visibility = outer ? owner.visibility : isReachable ? 'public' : 'package';
  const modifiers = orderModifiers(Object.entries(wanted).flatMap(([word, isWanted]) => (isWanted ? word : [])));
  return modifierWords(isInterfaceKind(outer?.kind) ? undefined : visibility, modifiers);
}

export function fieldModifiers(field: FieldDoc, owner: StubClass): string[] {
  if (isInterfaceKind(owner.kind)) return [];
  const modifiers = owner.kind === 'record' ? orderModifiers([...field.modifiers, 'static']) : field.modifiers;
  return modifierWords(field.visibility ?? 'public', legal(modifiers, 'field'));
}

export function methodModifiers(method: MethodDoc, owner: StubClass): { words: string[]; hasBody: boolean } {
  const modifiers = legal(method.modifiers, 'method');
  if (owner.kind === 'annotation') return { words: [], hasBody: false };
  if (owner.kind === 'interface') {
    const access = method.visibility === 'private' ? ['private'] : [];
    if (isStatic(method)) return { words: [...access, 'static'], hasBody: true };
    if (access.length > 0) return { words: access, hasBody: true };
    // A method with unknown modifiers becomes a default method, so that no class has to implement it.
    const hasBody = !modifiers.includes('abstract') && !OBJECT_METHODS.includes(memberKey(method));
    return { words: hasBody ? ['default'] : [], hasBody };
  }
  const isAbstractHere =
    (owner.kind === 'class' || bodiesOfConstants(owner).includes(method)) && method.visibility !== 'private';
  const refused = ['default', ...(isAbstractHere ? [] : ['abstract']), ...(owner.kind === 'record' ? ['native'] : [])];
  const kept = modifiers.filter((modifier) => !refused.includes(modifier));
  const hasBody = !kept.includes('abstract') && !kept.includes('native');
  return { words: modifierWords(method.visibility ?? 'public', kept), hasBody };
}

/** The abstract methods of an enum, which each of its constants implements. */
export function bodiesOfConstants(owner: StubClass): MethodDoc[] {
  const hasConstants =
    owner.kind === 'enum' &&
    isFromCode(owner) &&
    owner.members.some(({ kind, name }) => kind === 'enumConstant' && isIdentifier(name));
  const methods = hasConstants ? owner.members.filter(isCallable) : [];
  const abstract = methods.filter(
    (each) => each.modifiers.includes('abstract') && isIdentifier(each.name) && !owner.impossible.has(each),
  );
  // Obfuscated methods may differ in their return type alone, and then one of them is left out.
  return abstract.filter((each) => !methods.some((other) => other !== each && memberKey(other) === memberKey(each)));
}
