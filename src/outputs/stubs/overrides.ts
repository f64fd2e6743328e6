import { isInterfaceKind } from '../../java/modifiers.js';
import { OBJECT, UNCHECKED_EXCEPTIONS } from '../../java/names.js';
import type { ClassType, JavaType } from '../../java/types.js';
import { type Bindings, classType, erase, isClass, rawName, typesWithin } from '../../java/types.js';
import type { ClassDoc, MethodDoc, TypeParameter } from '../../model/api.js';
import { asInheritedMethod, mapSignature, withVariablesNamed } from '../../model/hierarchy.js';
import { isFromCode, isStatic, memberKey, methodsOf, typesOf } from '../../model/members.js';
import { inheritsMember, overridesOrHides } from '../../model/overrides.js';
import { withTypesOf } from '../../model/parameters.js';
import { isSameType, ownType, type Subtyping } from '../../model/subtyping.js';
import { isWider } from '../../model/widen.js';
import { groupBy } from '../../util/maps.js';
import type { StubClass, StubPlan } from './plan.js';
import { typeParametersInScope } from './retype.js';

/** A method of a supertype. */
interface Inherited {
  declared: MethodDoc;
  /** The method with the types that it has in the subtype. */
  seen: MethodDoc;
  from: ClassDoc;
  bindings: Bindings;
  declaredKey: string;
  seenKey: string;
  /** The method comes from the JDK table, which leaves out the type arguments in signatures. */
  isFromJdkTable: boolean;
  /**
   * The supertype has a wildcard among its arguments. Kotlin adds such wildcards to supertypes, but not to return
   * types.
   */
  mayBeWidened: boolean;
}

/**
 * Makes methods obey javac's rules for overriding. Whether one method overrides another is decided in
 * model/overrides.ts.
 */
export class Overrides {
  constructor(
    private readonly plan: StubPlan,
    private readonly types: Subtyping,
  ) {}

  /**
   * Gives each method of the class the first signature that javac accepts. A method with no such signature is marked as
   * impossible.
   */
  conform(owner: StubClass): void {
    const supertypes = this.types.supertypesOf(ownType(owner));
    const scope = typeParametersInScope(owner, this.plan);
    for (const method of methodsOf(owner).filter((each) => each.visibility && !owner.impossible.has(each))) {
      const inherited = supertypes.flatMap((type) => this.inheritedFrom(type, owner, method.name));
      const fits = (form: MethodDoc): boolean =>
        inherited.every((above) => !meets(form, above) || this.javacAccepts(form, above, scope));
      if (!fits(method)) {
        const above = inherited
          .filter((each) => meets(method, each) && !each.isFromJdkTable)
          .map(({ seen }) => withSignatureOf(seen, method));
        const form = [{ ...method, returnType: erase(method.returnType) }, erased(method), ...above].find(fits);
        if (form) {
          Object.assign(method, form);
          owner.assumed.push(`other types for ${method.name}, so that it overrides as Java has it`);
        } else owner.impossible.add(method);
      }
      for (const above of inherited.filter((each) => meets(method, each)))
        this.matchVisibilityAndThrows(method, above, owner);
    }
  }

  /** The name of a method that two of the supertypes declare in ways that no class can inherit together. */
  clashAmong(
    supertypes: readonly ClassType[],
    owner: StubClass,
    scope: readonly TypeParameter[],
    ownMethods: readonly MethodDoc[],
  ): string | undefined {
    const inherited = supertypes
      .flatMap((type) => this.inheritedFrom(type, owner))
      .filter(({ declared }) => !isStatic(declared));
    for (const [name, all] of groupBy(inherited, ({ declared }) => declared.name)) {
      const settled = new Set<string>();
      const clashes = (a: Inherited, b: Inherited): boolean => {
        if (a.seenKey !== b.seenKey && a.declaredKey !== b.declaredKey) return false;
        if (a.from === b.from || this.isBelow(a, b) || this.isBelow(b, a)) return false;
        if (a.seenKey !== b.seenKey) return true;
        if (!isSubsignature(a.seen, b) && !isSubsignature(b.seen, a)) return !a.isFromJdkTable && !b.isFromJdkTable;
        if (settled.has(a.seenKey)) return false;
        settled.add(a.seenKey);
        const same = all.filter(({ seenKey }) => seenKey === a.seenKey);
        // A method of the class itself resolves the clash, if its return type can suit all the inherited methods.
        const own = ownMethods.filter(
          (each) => each.name === name && memberKey(each) === a.seenKey && !owner.impossible.has(each),
        );
        const implementation = same.find(({ from }) => !isInterfaceKind(from.kind));
        const isConcrete =
          implementation &&
          !implementation.declared.modifiers.includes('abstract') &&
          implementation.from.name !== OBJECT;
        if (implementation?.isFromJdkTable) return false;
        const candidates =
          isConcrete && own.length === 0
            ? [implementation.seen]
            : [...own, ...own.map(erased), ...same.map(({ seen }) => seen)];
        return !candidates.some((each) =>
          same.every((above) => above.seen === each || this.javacAccepts(each, above, scope)),
        );
      };
      if (all.some((a, index) => all.slice(0, index).some((b) => clashes(a, b)))) return name;
    }
    return undefined;
  }

  private isBelow(a: Inherited, b: Inherited): boolean {
    return this.types.supertypesOf(classType(a.from.name)).some(({ name }) => name === b.from.name);
  }

  private inheritedFrom(type: ClassType, owner: StubClass, name?: string): Inherited[] {
    const { hierarchy, classes } = this.plan;
    const from = hierarchy.find(type.name);
    const members = name !== undefined ? hierarchy.membersNamed(from, name) : (from?.members ?? []);
    const stub = classes.get(type.name);
    const mayBeWidened = members.length > 0 && typesWithin(type).some(({ kind }) => kind === 'wildcard');
    return members.flatMap((declared) => {
      if (!from || declared.kind !== 'method' || !declared.visibility || stub?.impossible.has(declared)) return [];
      if (!inheritsMember(owner, declared, { type, isInterface: isInterfaceKind(from.kind) })) return [];
      const isErased = this.types.isRaw(type) && !isStatic(declared);
      const bindings: Bindings = isErased ? new Map() : this.types.bindingsOf(type);
      const seen = isErased ? erased(declared) : asInheritedMethod(declared, bindings);
      return {
        declared,
        seen,
        from,
        bindings,
        declaredKey: memberKey(declared),
        seenKey: memberKey(seen),
        isFromJdkTable: !isFromCode(from),
        mayBeWidened,
      };
    });
  }

  /** Whether the method is a legal override of `above` in its modifiers, type arguments and return type. */
  private javacAccepts(method: MethodDoc, above: Inherited, classScope: readonly TypeParameter[]): boolean {
    const { declared, isFromJdkTable, mayBeWidened } = above;
    if (
      isStatic(method) !== isStatic(declared) ||
      declared.modifiers.includes('final') ||
      !isSubsignature(method, above)
    )
      return false;
    const own = byPosition(method);
    const seen = byPosition(above.seen);
    const hasArguments = own.returnType.kind === 'class' && own.returnType.arguments.length > 0;
    if (
      isFromJdkTable &&
      mayBeWidened &&
      hasArguments &&
      seen.returnType.kind === 'class' &&
      this.types.isRaw(seen.returnType)
    )
      return false;
    if (seen.returnType.kind === 'unknown') return !neverReturns(own);
    const wanted = own.typeParameters.length === seen.typeParameters.length ? seen.returnType : erase(seen.returnType);
    return this.types.isSubtype(own.returnType, wanted, [...own.typeParameters, ...classScope], true);
  }

  /**
   * An override must be at least as visible as the overridden method, and may throw no checked exception that it does
   * not.
   */
  private matchVisibilityAndThrows(
    method: MethodDoc,
    { declared, seen, isFromJdkTable }: Inherited,
    owner: StubClass,
  ): void {
    if (isWider(declared.visibility, method.visibility)) method.visibility = declared.visibility;
    if (isFromJdkTable) return;
    const allowed = [...UNCHECKED_EXCEPTIONS.map((name) => classType(name)), ...typesOf(seen.throws).map(erase)];
    for (const thrown of method.throws)
      if (!allowed.some((type) => this.types.isSubtype(erase(thrown.type), type, []))) owner.unthrowable.add(thrown);
  }
}

/** Whether the method has to override the inherited one, or else clashes with it. */
function meets(method: MethodDoc, { declared, bindings }: Inherited): boolean {
  return overridesOrHides(method, declared, bindings);
}

function isSubsignature(method: MethodDoc, above: Inherited): boolean {
  const areSame = (a: readonly JavaType[], b: readonly JavaType[]): boolean =>
    a.length === b.length && a.every((type, index) => isSameType(type, b[index] ?? type));
  const own = byPosition(method);
  const seen = byPosition(above.seen);
  if (own.typeParameters.length === 0 && areSame(typesOf(own.parameters), typesOf(seen.parameters).map(erase)))
    return true;
  if (own.typeParameters.length !== seen.typeParameters.length) return false;
  if (above.isFromJdkTable) return memberKey(own) === memberKey(seen);
  const boundsOf = ({ typeParameters }: MethodDoc, index: number): JavaType[] =>
    (typeParameters[index]?.bounds ?? []).filter((bound) => !isClass(bound, OBJECT));
  const hasSameBounds = own.typeParameters.every((_, index) => areSame(boundsOf(own, index), boundsOf(seen, index)));
  return hasSameBounds && areSame(typesOf(own.parameters), typesOf(seen.parameters));
}

/** Renames the method's type variables to their positions, so that the signatures of two methods can be compared. */
function byPosition(method: MethodDoc): MethodDoc {
  const { typeParameters } = method;
  return typeParameters.length === 0 ? method : withVariablesNamed(method, [...typeParameters.keys()].map(String));
}

function erased(method: MethodDoc): MethodDoc {
  return { ...mapSignature(method, erase), typeParameters: [] };
}

function withSignatureOf({ typeParameters, parameters, returnType }: MethodDoc, method: MethodDoc): MethodDoc {
  const retyped = withTypesOf(parameters, method.parameters);
  const variables = typeParameters.map(({ variable, bounds }) => ({ variable, bounds }));
  return { ...erased(method), typeParameters: variables, parameters: retyped, returnType };
}

/**
 * Scala and Kotlin give a method that always throws one of these return types, whatever the overridden method returns.
 */
export function neverReturns({ returnType }: MethodDoc): boolean {
  return isClass(returnType, 'java.lang.Void') || rawName(returnType) === 'scala.runtime.Nothing$';
}
