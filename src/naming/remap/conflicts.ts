import type { Reporter } from '../../diagnostics/reporter.js';
import { placeText, quoted } from '../../diagnostics/wording.js';
import { type ClassFile, canOverride, hasFlag, isReachable, visibilityOf } from '../../formats/class-file/model.js';
import { isClassName } from '../../formats/class-file/read-class.js';
import { fromInternalName } from '../../java/descriptors.js';
import type { Location } from '../../model/location.js';
import { groupBy } from '../../util/maps.js';
import { type Family, inheritedFromInterfaces } from '../families.js';
import type { DeclaredMethod } from '../hierarchy.js';
import { RANK } from '../member-names.js';
import type { RenamedClasses } from '../renamed-classes.js';
import { mustKeepName, type NamedMember, type NamedMembers } from './named-members.js';
import type { Resolved } from './references.js';
import { labelOf } from './wording.js';

/** Finds the new names with which the classes of a jar would not load, or would do something else. */
export class Conflicts {
  private readonly compiled: RenamedClasses;
  private readonly checked = new Set<Family>();
  private readonly inJar: ReadonlySet<ClassFile>;

  constructor(
    files: readonly ClassFile[],
    private readonly named: NamedMembers,
    private readonly newNameOf: (className: string) => string,
    private readonly reporter: Reporter,
  ) {
    this.inJar = new Set(files);
    this.compiled = named.compiled;
  }

  checkDeclarations(): void {
    this.checkClasses();
    for (const file of this.inJar) {
      for (const sameNamed of this.membersOf(file).values()) {
        for (const each of sameNamed) this.checkMember(each, sameNamed);
      }
      this.checkInherited(file);
      this.checkAccessors(file);
    }
  }

  /**
   * Reports a rename after which the JVM would resolve the reference to another member, in a class that it searches
   * earlier.
   */
  checkReference({ declared, passed, naming }: Resolved): void {
    if (!declared) return;
    for (const file of passed) {
      const nearer = this.membersOf(file)
        .get(naming.name)
        ?.find(
          ({ member }) => member.descriptor === declared.member.descriptor && member.name !== declared.member.name,
        );
      if (nearer) this.refusePair(nearer, declared, ', and the first would hide the second');
    }
  }

  private checkClasses(): void {
    const { renaming, find } = this.compiled;
    const renamed = groupBy(this.inJar, ({ name }) => this.newNameOf(name));
    for (const [newName, files] of renamed) {
      const moved = files.findLast(({ name }) => name !== newName);
      if (!moved) continue;
      const at = renaming.locationOfClass(moved.name) ?? { file: moved.file };
      const unmoved = this.newNameOf(newName) === newName ? find(newName) : undefined;
      const other = files.find((file) => file !== moved) ?? unmoved;
      if (!isClassName(newName) || newName.includes('\\'))
        this.reporter.error({ code: 'invalid-name', at, message: `${quoted(newName)} cannot be the name of a class.` });
      else if (other) {
        const [first, second, name] = [other.name, moved.name, newName].map(fromInternalName);
        this.refuse(
          `${first} and ${second} would both be named ${name}.`,
          moved,
          at,
          renaming.locationOfClass(other.name),
        );
      }
    }
  }

  private checkMember(named: NamedMember, sameNamed: readonly NamedMember[]): void {
    const { owner, member, name, location } = named;
    const isMethod = 'exceptions' in member;
    if (isMethod && canOverride(member)) this.checkOverrides(named, { owner, method: member });
    if (isMethod && mustKeepName(owner, member)) {
      const wanted = this.compiled.members.ofMethod(owner, member);
      const message = `${labelOf(owner, member)} keeps its name, by which Java calls it.`;
      if (wanted.name !== name) this.reporter.warn({ code: 'kept-name', at: wanted.location, message });
    }
    if (name === member.name) return;
    if ((isMethod ? /^$|[.;[/<>]/ : /^$|[.;[/]/).test(name)) {
      const message = `${quoted(name)} cannot be the name of a ${isMethod ? 'method' : 'field'}.`;
      this.reporter.error({ code: 'invalid-name', at: location, message });
    }
    for (const other of sameNamed) {
      const isReportedThere = other.name !== other.member.name && sameNamed.indexOf(other) > sameNamed.indexOf(named);
      if (other.member.name === member.name || isReportedThere) continue;
      if (other.member.descriptor === member.descriptor) this.refusePair(other, named, '');
      else if (!isMethod && !('exceptions' in other.member)) {
        const message = `${labelOf(owner, other.member)} and ${labelOf(owner, member)} are both named ${name} now. The JVM tells them apart by their types, and Java source cannot.`;
        this.reporter.warn({ code: 'conflicting-names', at: location, message });
      }
    }
  }

  private checkOverrides(named: NamedMember, declared: DeclaredMethod): void {
    const family = this.compiled.members.familyOf(declared.method);
    if (!family) return;
    if (!this.checked.has(family)) this.checkFamily(family);
    this.checked.add(family);
    this.checkAccidentalOverride(named, named.owner);
    if (named.name !== declared.method.name) this.checkJdk(named, family);
  }

  private checkFamily(family: Family): void {
    const { members } = this.compiled;
    const named = family
      .map(({ owner, method }) => this.named.declaredIn(owner, method))
      .filter((each) => each !== undefined);
    const renamed = named.find(({ name, member, owner }) => name !== member.name && this.inJar.has(owner));
    if (!renamed) return;

    const library = members.libraryOf(family) ?? this.unlistedOutside(family);
    const other = named.find(({ name }) => name !== renamed.name);
    if (library !== undefined) {
      const message = `${labelOf(renamed.owner, renamed.member)} would be named ${renamed.name}, and would no longer override the method of ${library}, which keeps its name.`;
      this.refuse(message, renamed.owner, renamed.location);
    } else if (other) {
      const message = `${labelOf(other.owner, other.member)} would be named ${other.name}, and ${labelOf(renamed.owner, renamed.member)} ${renamed.name}, but they are one method: one overrides the other, or a class has both.`;
      this.refuse(message, renamed.owner, other.location, renamed.location);
    }
  }

  /**
   * A classpath class that declares a method of the family, if only the jar's classes have an entry for that method.
   * The classpath is remapped without this jar, so its method would keep the old name.
   */
  private unlistedOutside(family: Family): string | undefined {
    const isListed = (each: DeclaredMethod): boolean =>
      this.compiled.members.ownOrInheritedName(each).rank !== RANK.none;
    const outside = family.filter(({ owner }) => !this.inJar.has(owner));
    const [first] = outside;
    return first && family.some(isListed) && !outside.some(isListed) ? fromInternalName(first.owner.name) : undefined;
  }

  /**
   * Two unrelated methods must not get the same name if a class inherits both, because one would then override the
   * other.
   */
  private checkAccidentalOverride(named: NamedMember, file: ClassFile): void {
    const { members, hierarchy } = this.compiled;
    const { member, name } = named;
    for (const { file: above } of hierarchy.supertypesOf(file)) {
      for (const other of (above && this.membersOf(above).get(name)) ?? []) {
        const method = other.member;
        if (method.descriptor !== member.descriptor || !('exceptions' in method) || !('exceptions' in member)) continue;
        // `PackageAccess` knows whether a class's own method comes to override a package-private one.
        if (named.owner === file && visibilityOf(method) === 'package') continue;
        const isSeen = isReachable(method, this.newNameOf(other.owner.name), this.newNameOf(file.name));
        if (canOverride(method) && isSeen && members.familyOf(method) !== members.familyOf(member))
          this.refusePair(other, named, `, and become one method in ${fromInternalName(file.name)}`);
      }
    }
  }

  private checkInherited(file: ClassFile): void {
    const { members, hierarchy } = this.compiled;
    for (const { owner, method } of inheritedFromInterfaces(file, hierarchy)) {
      const named = canOverride(method) && members.familyOf(method) && this.named.declaredIn(owner, method);
      if (named) this.checkAccidentalOverride(named, file);
    }
  }

  /**
   * Reports a new name that makes a method override one of the JDK. That is only a warning unless the JDK's method is
   * final: an obfuscator that did not see the JDK may have renamed a real override, which the mappings now restore.
   */
  private checkJdk({ owner, member, name, location }: NamedMember, family: Family): void {
    const { members, hierarchy, renaming } = this.compiled;
    if (members.narrowsReturnType(family)) return;
    for (const ancestor of hierarchy.supertypesOf(owner)) {
      const above = ancestor.file
        ? undefined
        : members.jdk().overriddenIn(ancestor.name, { name, descriptor: renaming.descriptor(member.descriptor) });
      if (!above) continue;
      const isFinal = above.method.modifiers.includes('final');
      const message = `${labelOf(owner, member)} ${isFinal ? 'would be' : 'is now'} named ${name}, and so overrides the ${isFinal ? 'final ' : ''}method of ${above.className}.`;
      this.reporter[isFinal ? 'error' : 'warn']({ code: 'conflicting-names', at: location, message });
      return;
    }
  }

  /** Reflection finds a record's accessor by the name of its component, so the two must keep the same name. */
  private checkAccessors(file: ClassFile): void {
    if (!file.components) return;
    for (const { member: field, name, location } of this.named.of(file).all) {
      const method = 'exceptions' in field ? undefined : this.compiled.hierarchy.accessorOf(file, field);
      const accessor = method && this.named.declaredIn(file, method);
      const isAccessor = ({ member }: NamedMember): boolean =>
        member.descriptor === method?.descriptor && !hasFlag(member, 'static');
      if (!accessor || this.membersOf(file).get(name)?.some(isAccessor)) continue;
      const message = `The component ${labelOf(file, field)} is named ${name} now, and its accessor ${accessor.name}, where reflection does not find it.`;
      this.reporter.warn({ code: 'conflicting-names', at: accessor.location ?? location, message });
    }
  }

  private membersOf(owner: ClassFile): Map<string, NamedMember[]> {
    return this.named.of(owner).byNewName;
  }

  private refusePair(first: NamedMember, second: NamedMember, consequence: string): void {
    const labels = [first, second].map(({ owner, member }) => labelOf(owner, member));
    const at = second.location ?? first.location ?? this.compiled.renaming.locationOfClass(second.owner.name);
    this.refuse(
      `${labels.join(' and ')} would both be named ${second.name}${consequence}.`,
      second.owner,
      at,
      first.location,
    );
  }

  private refuse(message: string, { file }: ClassFile, ...places: (Location | undefined)[]): void {
    const [at = { file }, other] = new Set(places.filter((place) => place !== undefined));
    const hint = other && `The other name is from ${placeText(other)}.`;
    this.reporter.error({ code: 'conflicting-names', at, message, hint });
  }
}
