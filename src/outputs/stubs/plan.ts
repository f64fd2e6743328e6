import type { JdkTable } from '../../java/jdk-table.js';
import type { ClassKind } from '../../java/modifiers.js';
import { outerOf, packageOf } from '../../java/names.js';
import { parentTypes } from '../../java/supertypes.js';
import type { ClassType, JavaType } from '../../java/types.js';
import type { Api, ClassDoc, Member, MethodDoc, Thrown } from '../../model/api.js';
import type { MemberRef } from '../../model/comment.js';
import { copyOfMember, createClass } from '../../model/create.js';
import { Hierarchy } from '../../model/hierarchy.js';
import { constructorsOf, isField, isFromCode, memberKey, refKey } from '../../model/members.js';
import { classesIn, typesOfClass } from '../../model/traverse.js';
import { addToGroup } from '../../util/maps.js';
import { nameFault } from './legal-names.js';

/** javac has these packages, though the JDK table does not, and so refuses a placeholder in them. */
const UNDOCUMENTED_JDK = /^(sun\.misc|sun\.reflect|com\.sun\.(nio\.file|jarsigner)|jdk\.swing\.interop)\.[^.]+$/;

/** A class with every gap filled, so that it can be written as Java. */
export interface StubClass extends ClassDoc {
  kind: ClassKind;
  /** The class has no page, and exists only so that the others compile. */
  isPlaceholder: boolean;
  /** No input says what kind of type this is, so the stub may choose its kind and supertypes. */
  isKindUnknown: boolean;
  /** The constructors and methods that the stub adds only because javac requires them. */
  filler: MethodDoc[];
  /** Methods from a mapping that the described supertypes do not allow, such as bridges. */
  impossible: Set<MethodDoc>;
  /** Exceptions that a comment names and its method cannot declare. */
  unthrowable: Set<Thrown>;
  /** Members that the docs describe, but that the class file does not have. */
  gone: Member[];
  /** What the stub says although no input does, for the file's header. */
  assumed: string[];
}

/** The classes that stubs and placeholders declare. They are copies: the model stays as the inputs gave it. */
export class StubPlan {
  readonly classes = new Map<string, StubClass>();
  readonly hierarchy: Hierarchy;
  /** Classes whose declarations may not agree with what is assumed of the types in them. */
  readonly mayConflict = new Set<ClassDoc>();
  private readonly redirects = new Map<string, MemberRef>();
  private readonly packagePrefixes = new Set<string>();
  private readonly extended = new Set<string>();
  private readonly subtypes = new Map<string, StubClass[]>();

  constructor(
    private readonly api: Api,
    readonly jdk: JdkTable,
  ) {
    // A jmod on the classpath knows the constructors that the JDK table leaves out.
    this.hierarchy = new Hierarchy(this.classes, jdk, new Map([...api.unlisted].filter(([name]) => jdk.has(name))));
    for (const doc of api.classes.values()) {
      if (!nameFault(doc.name)) this.add(doc, false);
    }
    for (const name of api.packages.keys()) {
      for (let prefix = name; prefix !== ''; prefix = packageOf(prefix)) this.packagePrefixes.add(prefix);
    }
    if (api.unlisted.size === 0) return;
    // The map grows while it is walked, by the classes without a page that class files describe.
    for (const owner of this.classes.values()) {
      for (const type of classesIn(typesOfClass(owner)))
        if (this.compiledButUnlisted(type.name)) this.ensure(type.name);
    }
  }

  /** Whether the type is a class of unknown kind that its uses so far still allow to be of this kind. */
  mayBecome(type: JavaType, kind: ClassKind): boolean {
    const used = this.stubOf(type);
    if (!used?.isKindUnknown || used.kind !== 'class' || this.extended.has(used.name)) return false;
    return kind === 'enum' ? used.typeParameters.length === 0 : constructorsOf(used).length === 0;
  }

  /**
   * Gives a class of unknown kind this kind, if it can have it. Returns the class if its assumed kind is now this one.
   */
  assumeKind(type: JavaType, kind: ClassKind): StubClass | undefined {
    const used = this.stubOf(type);
    if (used && this.mayBecome(type, kind)) used.kind = kind;
    return used?.isKindUnknown && used.kind === kind ? used : undefined;
  }

  extend(owner: StubClass, superclass: ClassType): void {
    owner.superclass = superclass;
    this.extended.add(superclass.name);
  }

  stubOf(type: JavaType): StubClass | undefined {
    return type.kind === 'class' ? this.classes.get(type.name) : undefined;
  }

  private add(doc: ClassDoc, isPlaceholder: boolean): StubClass {
    const stub = createStub(doc, isPlaceholder);
    this.classes.set(doc.name, stub);
    if (doc.superclass?.kind === 'class') this.extended.add(doc.superclass.name);
    return stub;
  }

  /** Builds the index that `directSubtypes` reads. Call it again after supertypes have changed. */
  linkSubtypes(): void {
    this.subtypes.clear();
    for (const owner of this.classes.values()) {
      for (const { name } of parentTypes(owner)) addToGroup(this.subtypes, name, owner);
    }
  }

  directSubtypes(className: string): readonly StubClass[] {
    return this.subtypes.get(className) ?? [];
  }

  private compiledButUnlisted(className: string): ClassDoc | undefined {
    const doc = this.api.unlisted.get(className);
    return doc && isFromCode(doc) ? { ...doc, nested: [] } : undefined;
  }

  exists(className: string): boolean {
    return this.classes.has(className) || this.jdk.has(className) || UNDOCUMENTED_JDK.test(className);
  }

  /** Records that a member's parameters have other types in the stub than in the model, so that links still find it. */
  redirect(from: MemberRef, to: MemberRef): void {
    this.redirects.set(`${from.className}#${refKey(from)}`, to);
  }

  redirected(ref: MemberRef): MemberRef {
    return this.redirects.get(`${ref.className}#${refKey(ref)}`) ?? ref;
  }

  /** Whether javadoc will find the member. Members of the JDK's classes are assumed to exist. */
  declares(ref: MemberRef): boolean {
    const owner = this.classes.get(ref.className);
    if (!owner) return true;
    const isMeant = (member: Member): boolean =>
      ref.erasedParameters === undefined || memberKey(member) === refKey(ref);
    return owner.members.some(
      (member) => member.name === ref.name && isMeant(member) && (isField(member) || !owner.impossible.has(member)),
    );
  }

  /**
   * The class of this name, which is created as a placeholder if needed. Undefined for a JDK class, or if Java allows
   * no such class.
   */
  ensure(className: string): StubClass | undefined {
    const existing = this.classes.get(className);
    if (existing) return existing;
    if (UNDOCUMENTED_JDK.test(className)) return undefined;
    if (nameFault(className) || this.jdk.owns(className) || this.packagePrefixes.has(className)) return undefined;
    const outerName = outerOf(className);
    const outer = outerName === undefined ? undefined : this.ensure(outerName);
    if (outerName !== undefined && !outer) return undefined;
    const placeholder = this.add(this.compiledButUnlisted(className) ?? createClass(className), true);
    outer?.nested.push(className);
    return placeholder;
  }
}

function createStub(doc: ClassDoc, isPlaceholder: boolean): StubClass {
  const isKindUnknown = doc.kind === undefined;
  return Object.assign(createClass(doc.name, doc), {
    kind: doc.kind ?? 'class',
    visibility: doc.visibility ?? 'public',
    modifiers: isKindUnknown && outerOf(doc.name) !== undefined ? ['static'] : doc.modifiers,
    interfaces: [...doc.interfaces],
    members: doc.members.filter(({ isGone }) => !isGone).map(copyOfMember),
    gone: doc.members.filter(({ isGone }) => isGone),
    nested: [...doc.nested],
    isPlaceholder,
    isKindUnknown,
    filler: [],
    impossible: new Set<MethodDoc>(),
    unthrowable: new Set<Thrown>(),
    assumed: [
      ...(isKindUnknown ? ['its kind, modifiers and supertypes'] : []),
      ...(doc.members.some(({ visibility, isGone }) => visibility === undefined && !isGone)
        ? ['the modifiers of members known by name alone']
        : []),
    ],
  });
}
