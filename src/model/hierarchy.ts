import type { JdkTable } from '../java/jdk-table.js';
import { isInterfaceKind } from '../java/modifiers.js';
import { OBJECT, UNCHECKED_EXCEPTIONS } from '../java/names.js';
import { type ClassGraph, type DirectSupertypes, type Supertype, walkSupertypes } from '../java/supertypes.js';
import {
  type Bindings,
  classType,
  erase,
  type JavaType,
  substitute,
  typesWithin,
  type VariableType,
} from '../java/types.js';
import { getOrCompute, groupBy } from '../util/maps.js';
import type { ClassDoc, Member, MethodDoc } from './api.js';
import type { MemberRef } from './comment.js';
import { readJdkClass } from './jdk-classes.js';
import { isField, memberKey, refKey } from './members.js';
import { typesOfMember } from './traverse.js';

/** The described classes and the JDK's, with their supertypes. */
export class Hierarchy implements ClassGraph<ClassDoc> {
  private readonly jdkClasses = new Map<string, ReturnType<typeof readJdkClass>>();
  private readonly membersByName = new WeakMap<ClassDoc, Map<string, Member[]>>();

  constructor(
    private readonly classes: ReadonlyMap<string, ClassDoc>,
    private readonly jdk: JdkTable,
    private readonly unlisted: Pick<ReadonlyMap<string, ClassDoc>, 'get'> = new Map(),
  ) {}

  find(className: string): ClassDoc | undefined {
    const described = this.classes.get(className) ?? this.unlisted.get(className);
    if (described) return described;
    if (!this.jdkClasses.has(className)) this.jdkClasses.set(className, readJdkClass(className, this.jdk));
    return this.jdkClasses.get(className)?.doc;
  }

  /** Whether the class's members are known, so that a member that is not found can be reported as missing. */
  listsMembers(className: string): boolean {
    return this.find(className) !== undefined && this.jdkClasses.get(className)?.listsMembers !== false;
  }

  /** Whether each direct and indirect supertype of the class is known, so that none can hide a member or a class. */
  knowsSupertypes(owner: ClassDoc): boolean {
    const isKnown = (type: JavaType | undefined): boolean =>
      type === undefined || (type.kind === 'class' && this.find(type.name) !== undefined);
    return this.selfAndSupertypes(owner).every(({ superclass, interfaces }) =>
      [superclass, ...interfaces].every(isKnown),
    );
  }

  /** The members of this name. An unknown class has none. */
  membersNamed(owner: ClassDoc | undefined, name: string): readonly Member[] {
    if (!owner) return [];
    const groups = getOrCompute(this.membersByName, owner, () => groupBy(owner.members, (member) => member.name));
    return groups.get(name) ?? [];
  }

  findMember(ref: MemberRef): Member | undefined {
    return this.membersNamed(this.find(ref.className), ref.name).find((each) => memberKey(each) === refKey(ref));
  }

  directSupertypes(owner: ClassDoc): DirectSupertypes {
    const interfaces = owner.kind === 'annotation' ? [classType('java.lang.annotation.Annotation')] : owner.interfaces;
    return { superclass: superclassOf(owner), interfaces };
  }

  typeVariables(owner: ClassDoc): VariableType[] {
    return owner.typeParameters.map(({ variable }) => variable);
  }

  supertypesOf(owner: ClassDoc): Supertype<ClassDoc>[] {
    return walkSupertypes(owner.name, owner, this, owner.kind !== undefined && !isInterfaceKind(owner.kind));
  }

  /** The class, and those of its supertypes that are known. */
  selfAndSupertypes(owner: ClassDoc): ClassDoc[] {
    return [owner, ...this.supertypesOf(owner).flatMap(({ doc }) => doc ?? [])];
  }

  isSubtype(className: string, supertypeName: string): boolean {
    if (className === supertypeName || supertypeName === OBJECT) return true;
    const doc = this.find(className);
    return doc !== undefined && this.supertypesOf(doc).some(({ type }) => type.name === supertypeName);
  }

  erasesToSubtype(type: JavaType, supertypeName: string): boolean {
    const erased = erase(type);
    return erased.kind === 'class' && this.isSubtype(erased.name, supertypeName);
  }

  /** An exception that no input describes counts as checked. */
  isChecked(exception: JavaType): boolean {
    return !UNCHECKED_EXCEPTIONS.some((name) => this.erasesToSubtype(exception, name));
  }
}

function superclassOf(owner: ClassDoc): JavaType | undefined {
  if (owner.kind === 'enum') return classType('java.lang.Enum', [classType(owner.name)]);
  if (owner.kind === 'record') return classType('java.lang.Record');
  return owner.superclass ?? (owner.kind === 'class' && owner.name !== OBJECT ? classType(OBJECT) : undefined);
}

/** An inherited member with the types that it has in the subtype. */
export function asInheritedMember(member: Member, bindings: Bindings): Member {
  return isField(member) ? { ...member, type: substitute(member.type, bindings) } : asInheritedMethod(member, bindings);
}

/**
 * An inherited method with the types that it has in the subtype. If one of its own type variables would hide one of the
 * subtype's that the signature now uses, it is renamed.
 */
export function asInheritedMethod(method: MethodDoc, classBindings: Bindings): MethodDoc {
  const isOwn = (name: string): boolean => method.typeParameters.some(({ variable }) => variable.name === name);
  const variablesIn = (types: readonly JavaType[]): string[] =>
    types.flatMap(typesWithin).flatMap((type) => (type.kind === 'variable' ? type.name : []));
  const used =
    method.typeParameters.length > 0 ? variablesIn(typesOfMember(method)).filter((name) => !isOwn(name)) : [];
  const taken = new Set(variablesIn(used.flatMap((name) => classBindings.get(name) ?? [])));
  const names = method.typeParameters.map(({ variable }) => {
    let { name } = variable;
    while (taken.has(name) || (name !== variable.name && isOwn(name))) name += '_';
    return name;
  });
  return withVariablesNamed(method, names, classBindings);
}

/** Copies the method, renames its own type variables to `names`, and replaces those of its class by `classBindings`. */
export function withVariablesNamed(
  method: MethodDoc,
  names: readonly string[],
  classBindings: Bindings = new Map(),
): MethodDoc {
  const bindings = new Map(classBindings);
  const typeParameters = method.typeParameters.map((each, position) => {
    const variable = { ...each.variable, name: names[position] ?? each.variable.name };
    bindings.set(each.variable.name, variable);
    return { ...each, variable };
  });
  for (const each of typeParameters) {
    each.bounds = each.bounds.map((bound) => substitute(bound, bindings));
    // In `<B extends A>`, `B` erases to the type that was substituted for `A`.
    const erasure = each.bounds[0] && erase(each.bounds[0]);
    if (erasure?.kind === 'class') each.variable.erasure = erasure.name;
  }
  return { ...mapSignature(method, (type) => substitute(type, bindings)), typeParameters, overriddenBy: [] };
}

/** Copies the method, and replaces the types of its parameters, result and exceptions by the result of `change`. */
export function mapSignature(method: MethodDoc, change: (type: JavaType) => JavaType): MethodDoc {
  const retyped = <T extends { type: JavaType }>(each: T): T => ({ ...each, type: change(each.type) });
  const parameters = method.parameters.map(retyped);
  return { ...method, parameters, returnType: change(method.returnType), throws: method.throws.map(retyped) };
}
