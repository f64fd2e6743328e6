import type { JdkTable } from '../java/jdk-table.js';
import { isInterfaceKind } from '../java/modifiers.js';
import { nestingOf, packageOf, selfAndOuters, topLevelOf } from '../java/names.js';
import type { Api, ClassDoc, Declaration, Member } from '../model/api.js';
import { Hierarchy } from '../model/hierarchy.js';
import { constructorsOf, isFromCode } from '../model/members.js';
import { Subtyping } from '../model/subtyping.js';
import { groupBy } from '../util/maps.js';

const OBFUSCATED_NAMESPACE = /^(official|obf|obfuscated|notch)$/i;
const OBFUSCATED_NAME = /^(?:[a-z]{1,3}|[a-zA-Z]{1,2})_?$/;
/** Of a namespace's classes. Obfuscators leave some names alone. */
const OBFUSCATED_SHARE = 0.3;

/** One version of an API, as a comparison sees it: without what the docs describe and the code lacks. */
export class Release {
  readonly hierarchy: Hierarchy;
  readonly subtyping: Subtyping;
  /** Those with a page. */
  readonly shown: Map<string, ClassDoc>;
  /** The anonymous and local classes inside those. */
  readonly localClasses: ClassDoc[];
  private readonly stable: ReadonlySet<string>;
  private readonly codePackages: ReadonlySet<string>;
  private readonly mapsAllClasses: boolean;

  constructor(
    private readonly api: Api,
    jdk: JdkTable,
  ) {
    this.hierarchy = new Hierarchy(api.classes, jdk, api.unlisted);
    this.subtyping = new Subtyping(this.hierarchy);
    this.shown = new Map([...api.classes].filter(([, doc]) => !doc.isGone));
    this.localClasses = [...api.localClasses.values()].filter(({ name }) => this.shown.has(topLevelOf(name)));
    const all = [...this.shown.values(), ...api.unlisted.values()];
    this.stable = stableNamespaces(all);
    this.codePackages = new Set(all.filter(isFromCode).map(({ name }) => packageOf(name)));
    this.mapsAllClasses = all.some(isRenamedByMappings);
  }

  /** Also one that a filter leaves out. */
  find(className: string): ClassDoc | undefined {
    return this.shown.get(className) ?? this.api.unlisted.get(className);
  }

  /** Also those that a filter leaves out. */
  membersOf({ members, unlistedMembers = [] }: ClassDoc): Member[] {
    return [...members, ...unlistedMembers].filter(({ isGone }) => !isGone);
  }

  /** Its names in the namespaces that stay the same from one version to the next. */
  stableNamesOf({ otherNames = [] }: Declaration): string[] {
    return otherNames
      .filter(
        ({ namespace, name }) =>
          this.stable.has(namespace) && !nestingOf(name).some((part) => OBFUSCATED_NAME.test(part)),
      )
      .map(({ name }) => name);
  }

  /** Whether this version would have a class of another one, if it existed. Parchment and JSON docs list only some. */
  wouldList(doc: ClassDoc): boolean {
    if (isFromCode(doc)) return this.codePackages.size > 0;
    return this.codePackages.has(packageOf(doc.name)) || (isRenamedByMappings(doc) && this.mapsAllClasses);
  }

  /** Whether code in other packages can name it. Of unknown access, it can. */
  isApi(owner: ClassDoc, member?: Member): boolean {
    const chain = [...(member ? [member] : []), ...selfAndOuters(owner.name).map((name) => this.find(name))];
    return chain.every((each, index) => {
      const around = chain[index + 1];
      if (each?.visibility === 'protected') return !around || !('members' in around) || this.hasOpenSubtype(around);
      return (each?.visibility ?? 'public') === 'public';
    });
  }

  /** Whether code in other packages can extend it, or one of its subtypes. */
  hasOpenSubtype(owner: ClassDoc, seen = new Set<ClassDoc>()): boolean {
    if (isExtendable(owner)) return true;
    seen.add(owner);
    const below = [...owner.relations.subtypes, ...owner.relations.implementors].flatMap(
      (name) => this.shown.get(name) ?? [],
    );
    return below.some((each) => !seen.has(each) && isOpen(each) && this.hasOpenSubtype(each, seen));
  }
}

/** Such as `class_12` or `m_12_`, which no other element has. */
export function isId(name: string): boolean {
  return /^[a-zA-Z]+_\d+(_[a-zA-Z]*)?$/.test(name);
}

export function isOpen({ visibility = 'public' }: Declaration): boolean {
  return visibility === 'public' || visibility === 'protected';
}

/** By code in other packages. */
export function isExtendable(doc: ClassDoc): boolean {
  const { kind = 'class', modifiers } = doc;
  if (modifiers.includes('final') || modifiers.includes('sealed')) return false;
  return isInterfaceKind(kind)
    ? kind === 'interface'
    : kind === 'class' && (!isFromCode(doc) || constructorsOf(doc).some(isOpen));
}

/** Mappings that lead from one namespace to another have to name each class. */
export function isRenamedByMappings({ otherNames }: ClassDoc): boolean {
  return otherNames !== undefined && otherNames.length > 0;
}

/** An obfuscator deals its names out anew for each version. Most formats have no labels, so the names have to tell. */
function stableNamespaces(classes: readonly ClassDoc[]): Set<string> {
  const names = groupBy(
    classes.flatMap(({ otherNames = [] }) => otherNames),
    ({ namespace }) => namespace,
  );
  const isStable = ([namespace, all]: [string, { name: string }[]]): boolean =>
    !OBFUSCATED_NAMESPACE.test(namespace) &&
    all.filter(({ name }) => OBFUSCATED_NAME.test(nestingOf(name)[0] ?? '')).length < all.length * OBFUSCATED_SHARE;
  const ofMembers = classes.flatMap(({ members }) => members.flatMap(({ otherNames = [] }) => otherNames));
  // One that leaves the classes alone, as Searge's does, renames only members.
  for (const [namespace, all] of groupBy(ofMembers, (each) => each.namespace))
    if (!names.has(namespace)) names.set(namespace, all);
  return new Set([...names].filter(isStable).map(([namespace]) => namespace));
}
