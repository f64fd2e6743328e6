import type { ElementId } from '../../../compare/change.js';
import type { Finding } from '../../../diagnostics/diagnostic.js';
import { Reporter } from '../../../diagnostics/reporter.js';
import { countOf, didYouMean, didYouMeanOneOf, nearest } from '../../../diagnostics/wording.js';
import { binaryNameOf, isWithinPackage, nestedName, packageOf, simpleName, sourceName } from '../../../java/names.js';
import type { Supertype } from '../../../java/supertypes.js';
import type { Api, ClassDoc, Member, MethodDoc } from '../../../model/api.js';
import { Hierarchy } from '../../../model/hierarchy.js';
import type { Location } from '../../../model/location.js';
import { isCallable, isField, memberKey, memberRef, methodsOf, namesOf, refLabel } from '../../../model/members.js';
import { overridesOrHides } from '../../../model/overrides.js';
import { withTypesOf } from '../../../model/parameters.js';
import type { Origin, PartialApi } from '../../../model/part.js';
import { originOf, spellingIn } from '../../../model/part.js';
import { commentsOfClass, commentsOfMember } from '../../../model/traverse.js';
import { groupBy } from '../../../util/maps.js';
import { groupMembers } from '../../match-members.js';
import type { PassContext } from '../../pass.js';
import { classDifferences, memberDifferences } from './differences.js';

/**
 * Checks Java sources against the class files, and docs and mappings against both. An element that the code lacks is
 * marked as gone if somebody documented it, and is dropped if a mapping only gave it a name.
 */
export function checkDrift(api: Api, context: PassContext): void {
  const check = (origins: readonly Origin[], against: readonly Origin[]): void => {
    const parts = context.parts.filter(({ source }) => origins.includes(originOf(source)));
    const hasCode = partsFrom(against, context.fullModel.parts).some(({ classes }) => classes.length > 0);
    if (parts.length === 0 || !hasCode) return;
    const drift = new Drift(api, against, context);
    for (const part of parts) drift.check(part);
  };
  check(['javaSources'], ['classFiles']);
  check(['mappings', 'jsonDocs'], ['javaSources', 'classFiles']);
}

function partsFrom(origins: readonly Origin[], parts: readonly PartialApi[]): PartialApi[] {
  return origins.flatMap((origin) => parts.filter(({ source }) => originOf(source) === origin));
}

function saysMoreThanName(member: Member): boolean {
  return (
    commentsOfMember(member).length > 0 || (isCallable(member) && member.parameters.some(({ name }) => name !== ''))
  );
}

class Drift {
  private readonly real: Map<string, ClassDoc>;
  private readonly compiled: readonly PartialApi[];
  private readonly fromSource: Set<ClassDoc>;
  private readonly hasClassFiles: boolean;
  /** What the code is called in messages. */
  private readonly code: string;
  private readonly mapped: Map<string, ClassDoc[]>;
  private byPackage?: Map<string, string[]>;
  private readonly hierarchy: Hierarchy;
  /** The enum constants that class tweakers add, as `Class#NAME`. */
  private readonly addedConstants: Set<string>;
  /** The classes that the code lacks, but for which some input has docs or parameter names. */
  private readonly described: Set<string>;

  constructor(
    api: Api,
    private readonly origins: readonly Origin[],
    private readonly context: PassContext,
  ) {
    const compiled = partsFrom(origins, context.parts);
    this.compiled = compiled;
    this.real = new Map(compiled.flatMap(({ classes }) => classes.map((doc) => [doc.name, doc])));
    this.fromSource = new Set(compiled.flatMap(({ source, classes }) => (source.isJavaSource ? classes : [])));
    this.hasClassFiles = compiled.some(({ source }) => !source.isJavaSource);
    this.code = this.hasClassFiles ? 'class files' : 'sources';
    const extensions = context.accessChanges.flatMap(({ enumExtensions = [] }) => enumExtensions);
    this.addedConstants = new Set(extensions.map(({ className, name }) => `${className}#${name}`));
    this.mapped = groupBy(
      context.parts.flatMap(({ source, classes }) => (source.kind === 'mappings' ? classes : [])),
      ({ name }) => name,
    );
    this.hierarchy = new Hierarchy(this.real, context.index.jdk, api.unlisted);
    const isDescribed = (doc: ClassDoc): boolean =>
      commentsOfClass(doc).length > 0 || doc.members.some(saysMoreThanName);
    const described = context.parts.flatMap(({ source, classes }) =>
      classes.filter((doc) => !this.real.has(doc.name) && (source.kind === 'jsonDocs' || isDescribed(doc))),
    );
    this.described = new Set(described.map(({ name }) => name));
  }

  check(part: PartialApi): void {
    if (part.source.isJavaSource) {
      for (const doc of part.classes) this.checkSource(doc);
      return;
    }
    const isMapping = part.source.kind === 'mappings';
    let absent = 0;
    part.classes = part.classes.filter((doc) => {
      const real = this.real.get(doc.name);
      if (real) {
        this.checkClass(doc, real, isMapping);
        return true;
      }
      if (isMapping && this.isHidden(doc.name)) return false;
      // Sources prove a class missing only in their own packages, since a mod's sources come with mappings for the
      // whole game.
      if (!this.hasClassFiles && !this.classesIn(packageOf(doc.name))) return true;
      if (!this.described.has(doc.name) || !this.reportClass(doc)) absent++;
      return this.described.has(doc.name);
    });
    if (absent === 0) return;
    const message = `${part.source.name} has ${countOf(absent, 'class', 'classes')} that the ${this.code} lack.${isMapping ? ' Only those with docs or parameter names get a page.' : ''}`;
    this.context.reporter.inform({ code: 'classes-not-in-jar', message });
  }

  private isHidden(key: string): boolean {
    return this.compiled.some(({ hidden }) => hidden?.has(key));
  }

  /** The classes that the code has in a package, or undefined if it does not have the package. */
  private classesIn(packageName: string): string[] | undefined {
    if (!this.byPackage) {
      const { parts } = this.context.fullModel;
      const names = partsFrom(this.origins, parts).flatMap(({ classes }) => namesOf(classes));
      this.byPackage = groupBy(new Set(names.map(spellingIn(parts))), packageOf);
    }
    return this.byPackage.get(packageName);
  }

  /**
   * Finds the members of a source that its class file lacks. Other differences are not reported: the class file wins,
   * and may have members that an annotation processor added.
   */
  private checkSource(doc: ClassDoc): void {
    const real = this.real.get(doc.name);
    if (!real) return;
    const own = new Set(real.members);
    const groups = groupMembers(doc.name, [real.members, doc.members], new Reporter());
    const gone = new Set(groups.filter((group) => !group.some((member) => own.has(member))).flat());
    for (const member of gone) {
      member.isGone = !member.implied && commentsOfMember(member).length > 0;
      if (member.isGone) this.reportMember(member, real, true);
    }
    doc.members = doc.members.filter((member) => member.isGone || !gone.has(member));
  }

  /**
   * Warns of a missing class, and returns whether it did. Docs may also cover code in another jar, so a class counts as
   * gone only if the code has its package, or if it has moved.
   */
  private reportClass(doc: ClassDoc): boolean {
    const packageName = packageOf(doc.name);
    const inPackage = this.classesIn(packageName);
    const root = packageName.split('.').slice(0, 2).join('.');
    const sameNamed = this.context.index
      .describedNamed(simpleName(doc.name))
      .filter((name) => this.classesIn(packageOf(name))?.includes(name));
    const moved = sameNamed.filter(
      (name) => nestedName(name) === nestedName(doc.name) && isWithinPackage(packageOf(name), root),
    );
    if (!inPackage && (moved.length === 0 || doc.kind === undefined)) return false;
    if (this.context.findOnClasspath(doc.name)) return false;
    doc.isGone = true;
    const message = `The ${this.code} have no class ${sourceName(doc.name)}.`;
    const hint =
      didYouMeanOneOf(moved.map(sourceName)) ?? didYouMean(nestedName(doc.name), inPackage?.map(nestedName) ?? []);
    this.warnOfGone({ className: doc.name }, { code: 'gone-class', at: doc.location, message, hint });
    return true;
  }

  private checkClass(doc: ClassDoc, real: ClassDoc, isMapping: boolean): void {
    const { reporter } = this.context;
    const warn = ({ code, message }: Finding, at: Location | undefined): void =>
      reporter.warn({ code, at, message: `In the ${this.fromSource.has(real) ? 'source' : 'class file'}, ${message}` });
    for (const finding of classDifferences(doc, real, this.hierarchy)) warn(finding, doc.location);
    const own = new Set(real.members);
    const members = doc.members.flatMap((member) => (isMapping ? this.withoutSynthetic(member, real) : member));
    const dropped = new Set<Member>();
    for (const group of groupMembers(doc.name, [real.members, members], new Reporter())) {
      const counterpart = group.find((member) => own.has(member));
      for (const member of group.filter((each) => !own.has(each))) {
        if (!counterpart) {
          const isWorthShowing = isMapping ? commentsOfMember(member).length > 0 : !member.implied;
          if (isWorthShowing) member.isGone = true;
          else dropped.add(member);
          const isAdded = this.addedConstants.has(`${binaryNameOf(real.name)}#${member.name}`);
          if (!member.implied && !isAdded) this.reportMember(member, real, isWorthShowing);
        } else if (!member.implied) {
          for (const finding of memberDifferences(member, counterpart, real)) warn(finding, member.location);
        }
      }
    }
    doc.members = members.filter((member) => !dropped.has(member));
  }

  /**
   * Mappings name synthetic members too. What they say about a bridge, or under an id, is moved to the method that is
   * meant. Other synthetic members are dropped, except for methods with a comment.
   */
  private withoutSynthetic(member: Member, real: ClassDoc): Member[] {
    const key = `${real.name}#${member.name}${isField(member) ? '' : member.descriptor}`;
    const isHidden = this.isHidden(key) || this.isLambdaOrBridge(member, real);
    if (isField(member) || (isHidden && !saysMoreThanName(member))) return isHidden ? [] : [member];
    const target = this.intendedMethod(member, real, key, isHidden);
    if (!target) return !isHidden || commentsOfMember(member).length > 0 ? [member] : [];
    const { name, returnType, descriptor } = target;
    const parameters = withTypesOf(target.parameters, member.parameters);
    return [
      { ...member, name, parameters, returnType, descriptor, otherNames: isHidden ? undefined : member.otherNames },
    ];
  }

  /**
   * Whether a mapped method is probably a lambda or a bridge, which a Java source does not declare. A lambda has only
   * an id for a name, and a bridge has the signature of a method in a generic supertype.
   */
  private isLambdaOrBridge(member: Member, real: ClassDoc): boolean {
    if (member.kind !== 'method' || !this.fromSource.has(real)) return false;
    const declares = (doc: ClassDoc | undefined): boolean =>
      this.hierarchy.membersNamed(doc, member.name).some((each) => memberKey(each) === memberKey(member));
    if (declares(real)) return false;
    return (
      member.isUnnamed === true ||
      this.hierarchy.supertypesOf(real).some(({ doc }) => doc?.typeParameters.length && declares(doc))
    );
  }

  private intendedMethod(member: MethodDoc, real: ClassDoc, key: string, isHidden: boolean): MethodDoc | undefined {
    const { name, descriptor } =
      this.compiled.findLast(({ standIns }) => standIns?.has(key))?.standIns?.get(key) ??
      this.overriddenUnderId(member, real) ??
      {};
    const named = this.hierarchy.membersNamed(real, name ?? member.name).filter(isCallable);
    if (name !== undefined) return named.find((each) => each.descriptor === descriptor);
    // Some compilers' bridges do more than forward their arguments, so their target is unknown. A single overload with
    // as many parameters is taken instead.
    const alike = isHidden ? named.filter(({ parameters }) => parameters.length === member.parameters.length) : [];
    return alike.length === 1 ? alike[0] : undefined;
  }

  /**
   * To name the parameters of an override, a mapping lists it under the id of the overridden method. This finds that
   * method.
   */
  private overriddenUnderId({ name, descriptor, isUnnamed }: MethodDoc, real: ClassDoc): MethodDoc | undefined {
    if (!isUnnamed) return undefined;
    const above = this.hierarchy.supertypesOf(real).flatMap(({ type }) => this.mapped.get(type.name) ?? []);
    return above
      .flatMap(methodsOf)
      .find((each) => each.descriptor === descriptor && each.otherNames?.some((other) => other.name === name));
  }

  private reportMember(member: Member, real: ClassDoc, isShown: boolean): void {
    const key = memberKey(member);
    const declares = ({ doc, bindings }: Supertype<ClassDoc>): boolean =>
      this.hierarchy.membersNamed(doc, member.name).some((each) => overridesOrHides(member, each, bindings));
    const declaring = member.kind === 'constructor' ? undefined : this.hierarchy.supertypesOf(real).find(declares);
    // Some formats repeat a name in each class that inherits it.
    if (declaring && !isShown) return;
    const label = (each: Member): string => refLabel(memberRef(real.name, each));
    const alike = real.members.filter((each) => isField(each) === isField(member));
    const name = namesOf(alike).includes(member.name) ? member.name : nearest(member.name, namesOf(alike));
    const [closest] = alike
      .filter((each) => each.name === name)
      .sort((a, b) => distance(a, member) - distance(b, member));
    const kind = member.kind === 'enumConstant' ? 'constant' : member.kind;
    const message = `The ${this.fromSource.has(real) ? 'source' : 'class file'} of ${nestedName(real.name)} has no ${kind} ${label(member)}.`;
    const hint = declaring
      ? `It is inherited from ${sourceName(declaring.type.name)}.`
      : closest && `Did you mean ${label(closest)}?`;
    this.warnOfGone({ className: real.name, member: key }, { code: 'gone-member', at: member.location, message, hint });
  }

  private warnOfGone(id: ElementId, finding: Finding): void {
    this.context.reporter.warn(finding);
    this.context.drifted?.push({ id, finding });
  }
}

/** How much two parameter lists differ, for suggesting the closest overload. */
export function distance(a: Member, b: Member): number {
  const [left = [], right = []] = [a, b].map((member) => memberRef('', member).erasedParameters);
  const shared = left.filter((type) => right.includes(type)).length;
  return (
    Math.max(left.length, right.length) - Math.min(shared, right.length) + Math.abs(left.length - right.length) / 2
  );
}
