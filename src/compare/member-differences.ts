import { javaLiteral } from '../java/literals.js';
import { isInterfaceKind } from '../java/modifiers.js';
import { OBJECT, THROWABLE } from '../java/names.js';
import { erase, isClass, isVoid, type JavaType, rawName } from '../java/types.js';
import type { ClassDoc, FieldDoc, Member, MethodDoc } from '../model/api.js';
import { isField, isFromCode, isStatic, memberKey, throwsClause, typesOf } from '../model/members.js';
import { PLAIN_TEXT, writeValue } from '../model/notation.js';
import { isSameType } from '../model/subtyping.js';
import { isAssignable } from './assignable.js';
import type { Difference } from './change.js';
import {
  accessChange,
  BREAKS_BOTH,
  deprecationDifferences,
  fromTo,
  modifierDifferences,
  typeParameterDifferences,
} from './differences.js';
import type { ComparedVersions, OwnedMember } from './pair-members.js';
import { isPublicOrProtected, type Release } from './release.js';

/**
 * Whether the member is a compile-time constant. Compilers inline its value, so compiled code never looks the field up.
 */
export function isConstant(member: Member): boolean {
  return isField(member) && member.value !== undefined && member.modifiers.includes('final');
}

export function differencesOfMember(before: OwnedMember, after: OwnedMember, versions: ComparedVersions): Difference[] {
  const old = before.member;
  const now = after.member;
  const isOverridable =
    old.kind === 'method' &&
    !old.modifiers.includes('final') &&
    versions.old.hasExtendableSubtype(before.owner) &&
    !(isStatic(old) && isInterfaceKind(before.owner.kind));
  const found = deprecationDifferences(old, now);
  const access = accessChange(old, now);
  // An override cannot be less visible than the method that it overrides, so widening can break sources too.
  if (access)
    found.push({
      text: access.text,
      binary: access.widening < 0 && !isOnlyForSubclasses(before, now),
      source: access.widening < 0 ? !isOnlyForSubclasses(before, now) : isOverridable,
    });
  if (isField(old) && isField(now)) found.push(...fieldDifferences(old, now, before.owner, after.owner, versions));
  else if (!isField(old) && !isField(now))
    found.push(...methodDifferences(old, now, before.owner, after.owner, isOverridable, versions));
  return found;
}

/** Only subclasses can call the constructor of an abstract class, so making it protected breaks nothing. */
function isOnlyForSubclasses({ owner, member }: OwnedMember, now: Member): boolean {
  return member.kind === 'constructor' && owner.modifiers.includes('abstract') && isPublicOrProtected(now);
}

/**
 * Returns a function that compares an old and a new type as far as both are known. Mappings have only erased types, and
 * JSON docs may name a type that cannot be resolved.
 */
function typeComparer(
  translate: (type: JavaType) => JavaType,
  before: ClassDoc,
  after: ClassDoc,
  { translation }: ComparedVersions,
): (old: JavaType, now: JavaType) => 'same' | 'generics' | 'erasure' {
  const knowsGenerics =
    [before, after].every(({ kind }) => kind !== undefined) && isFromCode(before) === isFromCode(after);
  return (old, now) => {
    if (old.kind === 'unknown' || now.kind === 'unknown') return 'same';
    if (translation.erased(old) !== rawName(erase(now))) return 'erasure';
    return !knowsGenerics || isSameType(translate(old), now) ? 'same' : 'generics';
  };
}

function fieldDifferences(
  old: FieldDoc,
  now: FieldDoc,
  before: ClassDoc,
  after: ClassDoc,
  versions: ComparedVersions,
): Difference[] {
  const translate = versions.translation.within([before.typeParameters, after.typeParameters]);
  const found = modifierDifferences(old, now, (modifier, isGained) => {
    if (modifier === 'static') return { binary: true, source: !isGained };
    return modifier === 'final' && isGained ? BREAKS_BOTH : undefined;
  });
  const type = typeComparer(translate, before, after, versions)(old.type, now.type);
  if (type !== 'same') {
    const isStillRead = isAssignable(now.type, translate(old.type), after.typeParameters, versions.now);
    const isStillWritten =
      old.modifiers.includes('final') ||
      isAssignable(translate(old.type), now.type, after.typeParameters, versions.now);
    found.push({
      text: typesText('type', [old.type], [now.type]),
      binary: type === 'erasure',
      changesTypes: type === 'erasure',
      source: !isStillRead || !isStillWritten,
    });
  }
  if (old.kind !== now.kind && before.kind && after.kind)
    found.push({
      text: `${now.kind === 'field' ? 'no longer' : 'now'} an enum constant`,
      source: now.kind === 'field',
    });
  const knowsValues = (isFromCode(before) && isFromCode(after)) || (old.value !== undefined && now.value !== undefined);
  if (knowsValues && old.value !== now.value) {
    const stale = isConstant(old) ? '; compiled code keeps the old one' : '';
    // A `case` label or an annotation needs a constant.
    found.push({
      text: fromTo('constant value', literalOf(old), literalOf(now)) + stale,
      source: isConstant(old) && !isConstant(now),
    });
  }
  return found;
}

function methodDifferences(
  old: MethodDoc,
  now: MethodDoc,
  before: ClassDoc,
  after: ClassDoc,
  isOverridable: boolean,
  versions: ComparedVersions,
): Difference[] {
  const translate = versions.translation.within(
    [before.typeParameters, after.typeParameters],
    [old.typeParameters, now.typeParameters],
  );
  const compare = typeComparer(translate, before, after, versions);
  const scope = [...now.typeParameters, ...after.typeParameters];
  const fits = (from: JavaType, to: JavaType): boolean => isAssignable(from, to, scope, versions.now);
  const isRaw = (type: JavaType): boolean => isSameType(type, erase(type));

  const found = modifierDifferences(old, now, (modifier, isGained) => {
    if (modifier === 'static')
      return { binary: true, source: !isGained || isOverridable || isInterfaceKind(after.kind) };
    if (!isGained || !isOverridable) return undefined;
    return modifier === 'final'
      ? { binary: !isStatic(old), source: true }
      : modifier === 'abstract'
        ? BREAKS_BOTH
        : undefined;
  });

  const was = typesOf(old.parameters);
  const is = typesOf(now.parameters);
  const parameters =
    was.length === is.length ? was.map((type, position) => compare(type, is[position] ?? type)) : ['erasure'];
  if (parameters.some((each) => each !== 'same')) {
    const isErased = parameters.includes('erasure');
    const extra = is.length === was.length + 1 && now.parameters.at(-1)?.varargs ? 1 : 0;
    const isStillCalled =
      was.length + extra === is.length && was.every((type, position) => fits(translate(type), is[position] ?? type));
    // An override may leave out all generics.
    const isStillOverridden = !isOverridable || (!isErased && was.every(isRaw));
    found.push({
      text: typesText('parameters', was, is),
      binary: isErased,
      changesTypes: isErased,
      source: !isStillCalled || !isStillOverridden,
    });
  }
  const returned = old.kind === 'method' ? compare(old.returnType, now.returnType) : 'same';
  if (returned !== 'same') {
    const isStillUsed = isVoid(old.returnType) || fits(now.returnType, translate(old.returnType));
    const isStillOverridden = !isOverridable || (returned === 'generics' && isRaw(old.returnType));
    const binary = returned === 'erasure' && !hasBridge(old, after, versions);
    found.push({
      text: typesText('return type', [old.returnType], [now.returnType]),
      binary,
      changesTypes: returned === 'erasure',
      source: !isStillUsed || !isStillOverridden,
    });
  }
  if (!before.kind || !after.kind) return found;

  const [wasVarargs, isVarargs] = [old, now].map((method) => method.parameters.at(-1)?.varargs === true);
  if (wasVarargs !== isVarargs && was.length === is.length)
    found.push({ text: isVarargs ? 'now varargs' : 'no longer varargs', source: !isVarargs });
  found.push(...typeParameterDifferences(old.typeParameters, now.typeParameters, translate, fits, !isOverridable));
  if (isFromCode(before) === isFromCode(after))
    found.push(
      ...throwsDifferences(
        throwsClause(old.throws).map(translate),
        throwsClause(now.throws),
        isOverridable,
        versions.now,
      ),
    );
  const [oldDefault = '', newDefault = ''] = [old, now].map(
    ({ defaultValue }) => defaultValue && writeValue(defaultValue, PLAIN_TEXT),
  );
  if (oldDefault !== newDefault)
    found.push({ text: fromTo('default', oldDefault, newDefault), source: newDefault === '' });
  return found;
}

function typesText(what: string, before: readonly JavaType[], after: readonly JavaType[]): string {
  const [was = '', is = ''] = [before, after].map((types) => types.map(PLAIN_TEXT.type).join(', '));
  if (was !== is) return fromTo(what, was, is);
  // The difference lies in a package, or in the bound of a variable.
  const [fullWas = '', fullIs = ''] = [before, after].map((types) =>
    types.map((type) => rawName(erase(type))).join(', '),
  );
  return fullWas === fullIs ? `${what}: other classes or variables in ${was}` : fromTo(what, fullWas, fullIs);
}

/**
 * Whether the method overrides one with the old return type. The compiler then adds a bridge, which old binaries still
 * link to.
 */
function hasBridge(old: MethodDoc, owner: ClassDoc, { now, translation }: ComparedVersions): boolean {
  const key = translation.key(old);
  return (
    !isStatic(old) &&
    now.hierarchy
      .supertypesOf(owner)
      .some(({ doc }) =>
        now.hierarchy
          .membersNamed(doc, old.name)
          .some(
            (each) =>
              !isField(each) &&
              memberKey(each) === key &&
              (each.returnType.kind === 'unknown'
                ? isClass(erase(old.returnType), OBJECT)
                : rawName(erase(each.returnType)) === translation.erased(old.returnType)),
          ),
      )
  );
}

function throwsDifferences(
  was: readonly JavaType[],
  is: readonly JavaType[],
  isOverridable: boolean,
  release: Release,
): Difference[] {
  const isBelow = (sub: JavaType, sup: JavaType): boolean => isAssignable(erase(sub), erase(sup), [], release);
  const only = (a: readonly JavaType[], b: readonly JavaType[]): JavaType[] =>
    a.filter((type) => !b.some((each) => isSameType(type, each)));
  const gained = only(is, was).map((type) => ({
    text: `now throws ${PLAIN_TEXT.type(type)}`,
    source: release.hierarchy.isChecked(type) && !was.some((each) => isBelow(type, each)),
  }));
  const lost = only(was, is).map((type) => {
    // javac refuses to catch a checked exception that cannot be thrown, except for the two that cover unchecked ones too.
    const isStillCaught =
      isClass(type, 'java.lang.Exception') || isClass(type, THROWABLE) || is.some((each) => isBelow(each, type));
    const source =
      release.hierarchy.isChecked(type) && !is.some((each) => isBelow(type, each)) && (isOverridable || !isStillCaught);
    return { text: `no longer throws ${PLAIN_TEXT.type(type)}`, source };
  });
  return [...gained, ...lost];
}

function literalOf({ value, type }: FieldDoc): string {
  return value === undefined ? '' : (javaLiteral(value, type) ?? value);
}
