import type { JdkTable } from '../java/jdk-table.js';
import { isInterfaceKind } from '../java/modifiers.js';
import { nestingOf, outerOf, packageOf, topLevelOf } from '../java/names.js';
import type { Supertype } from '../java/supertypes.js';
import type { JavaType } from '../java/types.js';
import type { Api, ClassDoc, Declaration, Member } from '../model/api.js';
import { createClass } from '../model/create.js';
import { Hierarchy } from '../model/hierarchy.js';
import { allMembersOf, isField, isFromCode, namesOf, typesOf } from '../model/members.js';
import { Subtyping } from '../model/subtyping.js';
import { classesIn, typesOfClass } from '../model/traverse.js';
import { getOrCompute, groupBy } from '../util/maps.js';
import { indexOf } from './pairs.js';

const OBFUSCATED_NAMESPACE = /^(official|obf|obfuscated|notch)$/i;
const OBFUSCATED_NAME = /^(?:[a-z]{1,3}|[a-zA-Z]{1,2})_?$/;
/**
 * A namespace counts as obfuscated if this fraction of its names look obfuscated. Obfuscators leave some names alone.
 */
const OBFUSCATED_SHARE = 0.3;

/** One version of an API, prepared for comparison. Elements that the docs describe but the code lacks are left out. */
export class Release {
  readonly hierarchy: Hierarchy;
  readonly subtyping: Subtyping;
  /** The classes that have a page, and those without one that users can name through them. */
  readonly shown: Map<string, ClassDoc>;
  /** The anonymous and local classes inside the shown classes. */
  readonly localClasses: ClassDoc[];
  private readonly supertypes = new Map<ClassDoc, Supertype<ClassDoc>[]>();
  private readonly byName = new Map<ClassDoc, Map<string, Member[]>>();
  private subtypes?: Map<ClassDoc, ClassDoc[]>;
  private mentioned?: ReadonlySet<string>;
  private askedFor?: ReadonlySet<string>;
  private readonly stable: ReadonlySet<string>;
  private readonly codePackages: ReadonlySet<string>;
  private readonly mapsAllClasses: boolean;

  constructor(
    private readonly api: Api,
    jdk: JdkTable,
  ) {
    const classes = new Map([...api.classes].map(([name, doc]) => [name, asDeclared(doc)]));
    this.hierarchy = new Hierarchy(classes, jdk, api.unlisted);
    this.subtyping = new Subtyping(this.hierarchy, false);
    this.shown = new Map([...classes].filter(([, doc]) => !doc.isGone));
    for (const doc of this.inheritedNestedClasses()) this.shown.set(doc.name, doc);
    this.localClasses = [...api.localClasses.values()].filter(({ name }) => this.shown.has(topLevelOf(name)));
    const all = [...this.shown.values(), ...api.unlisted.values()];
    this.stable = stableNamespaces(all);
    this.codePackages = new Set(all.filter(isFromCode).map(({ name }) => packageOf(name)));
    this.mapsAllClasses = all.some(isRenamedByMappings);
  }

  /** The classes inside hidden supertypes, which a public subtype passes on. */
  private inheritedNestedClasses(): Set<ClassDoc> {
    const hidden = [...this.shown.values()]
      .filter(({ declaredSupertypes }) => declaredSupertypes)
      .flatMap((owner) => this.hierarchy.selfAndSupertypes(owner))
      .filter((doc) => !this.shown.has(doc.name) && !isPublicOrProtected(doc));
    const nestedIn = ({ nested }: ClassDoc): ClassDoc[] =>
      nested.flatMap((name) => this.api.unlisted.get(name) ?? []).filter(isPublicOrProtected);
    const found = new Set(hidden.flatMap(nestedIn));
    // The set grows while it is walked.
    for (const doc of found) for (const inner of nestedIn(doc)) found.add(inner);
    return found;
  }

  /** Finds a class, even if a filter leaves it out. */
  find(className: string): ClassDoc | undefined {
    return this.shown.get(className) ?? this.api.unlisted.get(className);
  }

  /** The members of a class, including those that a filter leaves out. */
  membersOf(owner: ClassDoc): Member[] {
    return allMembersOf(owner).filter((member) => !member.isGone);
  }

  /** The members that the class itself declares, by name. A filter may have copied others from a hidden supertype. */
  membersByName(owner: ClassDoc): ReadonlyMap<string, Member[]> {
    return getOrCompute(this.byName, owner, () =>
      groupBy(
        this.membersOf(owner).filter(({ liftedFrom }) => !liftedFrom),
        ({ name }) => name,
      ),
    );
  }

  supertypesOf(owner: ClassDoc): readonly Supertype<ClassDoc>[] {
    return getOrCompute(this.supertypes, owner, () => {
      const all = this.hierarchy.supertypesOf(owner);
      // The supertypes of a raw supertype are raw too (JLS 4.8).
      const raw = all.flatMap(({ type }) =>
        isFromCode(owner) && this.subtyping.isRaw(type) ? this.subtyping.supertypesOf(type) : [],
      );
      return all.map((each) => ({ ...each, type: raw.find(({ name }) => name === each.type.name) ?? each.type }));
    });
  }

  /** Whether the class comes from the table of the JDK, which has no exceptions and only some results. */
  isFromJdkTable({ name }: ClassDoc): boolean {
    return this.find(name) === undefined;
  }

  /** The element's names in the namespaces that stay the same from one version to the next. */
  stableNamesOf({ otherNames = [] }: Declaration): string[] {
    return otherNames
      .filter(
        ({ namespace, name }) =>
          this.stable.has(namespace) && !nestingOf(name).some((part) => OBFUSCATED_NAME.test(part)),
      )
      .map(({ name }) => name);
  }

  /**
   * Whether this version's inputs would list the other version's class if it existed here. Parchment and JSON docs list
   * only some classes.
   */
  wouldList(doc: ClassDoc): boolean {
    if (isFromCode(doc)) return this.codePackages.size > 0;
    return this.codePackages.has(packageOf(doc.name)) || (isRenamedByMappings(doc) && this.mapsAllClasses);
  }

  /** Whether a declaration mentions this class, which proves that it exists even if no input lists it. */
  mentions(className: string): boolean {
    this.mentioned ??= new Set([...this.shown.values()].flatMap((doc) => namesOf(classesIn(typesOfClass(doc)))));
    return this.mentioned.has(className);
  }

  /** Whether users can pass a value as this class. They need not be able to name it for that. */
  isAskedFor(className: string): boolean {
    const takenBy = (member: Member): JavaType[] => (isField(member) ? [member.type] : typesOf(member.parameters));
    this.askedFor ??= new Set(
      [...this.shown.values()]
        .filter((doc) => this.isApi(doc))
        .flatMap((doc) => namesOf(classesIn(doc.members.filter(isPublicOrProtected).flatMap(takenBy)))),
    );
    return this.askedFor.has(className);
  }

  /** Whether code in other packages can name the class. Unknown access counts as public. */
  isApi(doc: ClassDoc, seen = new Set<ClassDoc>()): boolean {
    const outer = this.find(outerOf(doc.name) ?? '');
    if (!outer || !isPublicOrProtected(doc)) return isPublicOrProtected(doc);
    seen.add(doc);
    // A subtype of the outer class inherits the nested one, which can then be named through it.
    const isWayIn = (each: ClassDoc): boolean =>
      !seen.has(each) && (doc.visibility !== 'protected' || isExtendable(each)) && this.isApi(each, seen);
    return isWayIn(outer) || this.subtypesOf(outer).some(isWayIn);
  }

  /** Whether the type is a class that code in other packages cannot name, or to an array of one. */
  isHiddenType(type: JavaType): boolean {
    if (type.kind === 'array') return this.isHiddenType(type.element);
    const doc = type.kind === 'class' ? this.find(type.name) : undefined;
    return doc !== undefined && !this.isApi(doc);
  }

  mentionsHiddenClass(member: Member): boolean {
    return descriptorOf(member).some((type) => this.isHiddenType(type));
  }

  /** The class if code in other packages can extend it, or else those of its subtypes that it can. */
  extendableFrom(owner: ClassDoc): ClassDoc[] {
    if (isExtendable(owner) && this.isApi(owner)) return [owner];
    return this.subtypesOf(owner).filter((each) => isExtendable(each) && this.isApi(each));
  }

  private subtypesOf(owner: ClassDoc): readonly ClassDoc[] {
    this.subtypes ??= indexOf(this.shown.values(), (doc) => this.supertypesOf(doc).flatMap((each) => each.doc ?? []));
    return this.subtypes.get(owner) ?? [];
  }
}

function asDeclared(doc: ClassDoc): ClassDoc {
  return doc.declaredSupertypes ? createClass(doc.name, { ...doc, ...doc.declaredSupertypes }) : doc;
}

/** Whether the name is a generated id that is unique to one element, such as `class_12` or `m_12_`. */
export function isId(name: string): boolean {
  return /^[a-zA-Z]+_\d+(_[a-zA-Z]*)?$/.test(name);
}

export function isPublicOrProtected({ visibility = 'public' }: Declaration): boolean {
  return visibility === 'public' || visibility === 'protected';
}

/** Whether code in other packages can extend the class. */
export function isExtendable(doc: ClassDoc): boolean {
  const { kind = 'class', modifiers } = doc;
  if (modifiers.includes('final') || modifiers.includes('sealed')) return false;
  return isInterfaceKind(kind)
    ? kind === 'interface'
    : kind === 'class' && (!isFromCode(doc) || usableConstructorsOf(doc).length > 0);
}

/** The types that a member's descriptor is made of. */
export function descriptorOf(member: Member): JavaType[] {
  return isField(member) ? [member.type] : [member.returnType, ...typesOf(member.parameters)];
}

export function usableConstructorsOf(doc: ClassDoc): Member[] {
  return allMembersOf(doc).filter((each) => each.kind === 'constructor' && isPublicOrProtected(each));
}

/** Whether mappings give the class a name in another namespace. Such mappings have to list every class. */
export function isRenamedByMappings({ otherNames }: ClassDoc): boolean {
  return otherNames !== undefined && otherNames.length > 0;
}

/**
 * Finds the namespaces that are not obfuscated, since obfuscated names change with each version. Most formats do not
 * label their namespaces, so this also looks at the names.
 */
function stableNamespaces(classes: readonly ClassDoc[]): Set<string> {
  const names = groupBy(
    classes.flatMap(({ otherNames = [] }) => otherNames),
    ({ namespace }) => namespace,
  );
  const isStable = ([namespace, all]: [string, { name: string }[]]): boolean =>
    !OBFUSCATED_NAMESPACE.test(namespace) &&
    all.filter(({ name }) => OBFUSCATED_NAME.test(nestingOf(name)[0] ?? '')).length < all.length * OBFUSCATED_SHARE;
  const ofMembers = classes.flatMap(({ members }) => members.flatMap(({ otherNames = [] }) => otherNames));
  // A namespace that renames no classes, such as Searge's, is judged by the names of its members.
  for (const [namespace, all] of groupBy(ofMembers, (each) => each.namespace))
    if (!names.has(namespace)) names.set(namespace, all);
  return new Set([...names].filter(isStable).map(([namespace]) => namespace));
}
