import type { JdkClass, JdkMember, JdkTable } from '../java/jdk-table.js';
import { isInterfaceKind } from '../java/modifiers.js';
import { OBJECT, packageOf } from '../java/names.js';
import {
  type Bindings,
  type ClassType,
  classType,
  erase,
  type JavaType,
  rawName,
  substitute,
  unknownType,
} from '../java/types.js';
import type { ClassDoc, Declaration, Member, MethodDoc } from './api.js';
import { createClass, createField, createMethod, createParameter } from './create.js';
import { signatureOf } from './members.js';

/** A supertype as one of its subtypes sees it. */
export interface Supertype {
  type: ClassType;
  /** Missing when neither an input nor the JDK table describes it. */
  doc?: ClassDoc;
  /** What its type variables stand for in the subtype. */
  bindings: Bindings;
  isInterface: boolean;
}

/** Real classes have a few dozen at most. With a limit, a generated chain of thousands costs no quadratic time or space. */
const MAX_SUPERTYPES = 100;

/** Walks supertypes across the described classes and the JDK's. */
export class Hierarchy {
  private readonly jdkClasses = new Map<string, ClassDoc | undefined>();
  private readonly withoutMembers = new Set<string>();
  private readonly membersByName = new WeakMap<ClassDoc, Map<string, Member[]>>();

  constructor(
    private readonly classes: ReadonlyMap<string, ClassDoc>,
    private readonly jdk: JdkTable,
    private readonly unlisted: ReadonlyMap<string, ClassDoc> = new Map(),
  ) {}

  find(className: string): ClassDoc | undefined {
    const described = this.classes.get(className) ?? this.unlisted.get(className);
    if (described) return described;
    if (!this.jdkClasses.has(className)) {
      const entry = this.jdk.get(className);
      if (entry && !entry.members) this.withoutMembers.add(className);
      this.jdkClasses.set(className, entry && fromJdk(entry));
    }
    return this.jdkClasses.get(className);
  }

  /** Whether a member that is not found in the class can be said to be missing. */
  listsMembers(className: string): boolean {
    return this.find(className) !== undefined && !this.withoutMembers.has(className);
  }

  membersNamed(owner: ClassDoc, name: string): readonly Member[] {
    let groups = this.membersByName.get(owner);
    if (!groups) {
      groups = new Map();
      for (const member of owner.members) {
        const group = groups.get(member.name);
        if (group) group.push(member);
        else groups.set(member.name, [member]);
      }
      this.membersByName.set(owner, groups);
    }
    return groups.get(name) ?? [];
  }

  /** The superclasses, nearest first, then all interfaces, nearest first. */
  supertypesOf(owner: ClassDoc): Supertype[] {
    const found: Supertype[] = [];
    const seen = new Set([owner.name]);
    const add = (type: JavaType | undefined, bindings: Bindings, isInterface: boolean): Supertype | undefined => {
      const seenAs = type && found.length < MAX_SUPERTYPES ? substitute(type, bindings) : undefined;
      if (seenAs?.kind !== 'class' || seen.has(seenAs.name)) return undefined;
      seen.add(seenAs.name);
      const doc = this.find(seenAs.name);
      const supertype = { type: seenAs, doc, bindings: this.bindingsOf(seenAs), isInterface };
      found.push(supertype);
      return supertype;
    };

    const self: Pick<Supertype, 'doc' | 'bindings'> = { doc: owner, bindings: new Map() };
    let current: typeof self | undefined = self;
    while (current?.doc) current = add(superclassOf(current.doc), current.bindings, false);
    if (owner.kind !== undefined && !isInterfaceKind(owner.kind)) add(classType(OBJECT), self.bindings, false);

    for (const type of interfacesOf(owner)) add(type, self.bindings, true);
    // The list grows while it is walked, which makes the walk breadth-first.
    for (const { doc, bindings } of found) {
      for (const type of doc ? interfacesOf(doc) : []) add(type, bindings, true);
    }
    return found;
  }

  private bindingsOf(type: ClassType): Bindings {
    const bindings = new Map(type.outer && this.bindingsOf(type.outer));
    for (const [index, { variable }] of (this.find(type.name)?.typeParameters ?? []).entries())
      bindings.set(variable.name, type.arguments[index] ?? erase(variable));
    return bindings;
  }

  isSubtype(className: string, supertypeName: string): boolean {
    if (className === supertypeName || supertypeName === OBJECT) return true;
    const doc = this.find(className);
    return doc !== undefined && this.supertypesOf(doc).some(({ type }) => type.name === supertypeName);
  }
}

/** The key that an inherited method has in the subtype: `compareTo(T)` of `Comparable<Box>` is `compareTo(Box)`. */
export function inheritedKey(method: MethodDoc, bindings: Bindings): string {
  const own = new Set(method.typeParameters.map(({ variable }) => variable.name));
  const visible = own.size === 0 ? bindings : new Map([...bindings].filter(([name]) => !own.has(name)));
  return signatureOf(
    method.name,
    method.parameters.map(({ type }) => rawName(erase(substitute(type, visible)))),
  );
}

export function isInheritable(member: Declaration, from: string, into: string): boolean {
  return member.visibility === 'package' ? packageOf(from) === packageOf(into) : member.visibility !== 'private';
}

export function superclassOf(owner: ClassDoc): JavaType | undefined {
  if (owner.kind === 'enum') return classType('java.lang.Enum', [classType(owner.name)]);
  if (owner.kind === 'record') return classType('java.lang.Record');
  return owner.superclass ?? (owner.kind === 'class' && owner.name !== OBJECT ? classType(OBJECT) : undefined);
}

function interfacesOf(owner: ClassDoc): JavaType[] {
  return owner.kind === 'annotation' ? [classType('java.lang.annotation.Annotation')] : owner.interfaces;
}

function fromJdk({ name, members = [], ...entry }: JdkClass): ClassDoc {
  return createClass(name, { ...entry, typeParameters: typeParametersOf(entry), members: members.map(fromJdkMember) });
}

function fromJdkMember(member: JdkMember): Member {
  const { name, visibility, modifiers, parameters, varargs, type = unknownType('?') } = member;
  if (!parameters) return createField(name, type, { visibility, modifiers });
  return createMethod(name, {
    visibility,
    modifiers,
    returnType: type,
    typeParameters: typeParametersOf(member),
    parameters: parameters.map((each, index) =>
      createParameter('', each, { varargs: varargs && index === parameters.length - 1 }),
    ),
  });
}

function typeParametersOf(entry: Pick<JdkMember, 'typeParameters'>): ClassDoc['typeParameters'] {
  return entry.typeParameters.map((variable) => ({
    variable,
    bounds: variable.erasure === OBJECT ? [] : [classType(variable.erasure)],
  }));
}
