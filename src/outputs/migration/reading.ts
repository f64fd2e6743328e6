import { type ChangeRecord, type ElementId, idText } from '../../compare/change.js';
import type { Reporter } from '../../diagnostics/reporter.js';
import { type ClassIndex, type NameScope, scopeOfClass } from '../../java/class-index.js';
import { binaryNameOf, nestedName } from '../../java/names.js';
import type { Location } from '../../model/location.js';
import { keyLabel, memberKey, refOfKey } from '../../model/members.js';
import type { PlacedMember, Succession } from './succession.js';
import { type CodeVersion, selfAndParents } from './version.js';

/** Looks a written member up in a version. `rename` gives that version's name for each class that the docs name. */
export type MemberLookup = (version: CodeVersion, rename: (className: string) => string) => PlacedMember | undefined;

/**
 * The docs, taken to be in the names of one version. A name that only the other version has is understood all the same,
 * so the choice matters only where a name has gone from one element to another.
 */
export class Reading {
  /** The names that speak against this reading: only the other version has them, because of a rename. */
  readonly misfits = new Set<string>();

  constructor(
    readonly succession: Succession,
    readonly isNew: boolean,
    readonly index: ClassIndex,
    readonly reporter: Reporter,
  ) {}

  readonly newClass = (name: string): string =>
    this.succession.newClass(name, (each) => this.isNew && this.succession.now.classes.has(each));

  /** The result is empty for a class that is new. */
  readonly oldClass = (name: string): string => {
    const { old, now, classes, earlierClasses } = this.succession;
    if (!this.isNew && old.classes.has(name)) return name;
    return earlierClasses.get(name) ?? (now.classes.has(name) && classes.has(name) ? '' : name);
  };

  /** A folder that is no package of either version, such as one of images, follows the package above it. */
  newPackage(name: string): string {
    const { old, now, packages } = this.succession;
    for (const each of selfAndParents(name)) {
      const moved = this.isNew && now.packages.has(each) ? each : packages.get(each);
      if (moved !== undefined) return moved + name.slice(each.length);
      if (old.packages.has(each) || now.packages.has(each)) break;
    }
    return name;
  }

  newScope({ className, packageName }: NameScope): NameScope {
    if (className === undefined) return { packageName: this.newPackage(packageName) };
    return scopeOfClass(this.newClass(className));
  }

  /** Takes note of a class that the docs name. */
  meetClass(className: string, at: Location): void {
    const { old, now } = this.succession;
    const [own, other] = this.isNew ? [now, old] : [old, now];
    if (!own.classes.has(className) && other.classes.has(className)) this.weigh({ className });
    if (this.isNew && now.classes.has(className)) return;
    this.list(this.succession.changeOf({ className }), at);
  }

  listMissing(id: ElementId, at: Location): void {
    this.leave(at, `The new inputs do not list ${labelOf(id)}. It may be removed.`);
  }

  meetPackage(name: string, at: Location): void {
    const { old, now } = this.succession;
    const isGone = old.packages.has(name) && !now.packages.has(this.newPackage(name));
    if (isGone) this.leave(at, `The new version has no package ${name}, nor one that most of its classes went to.`);
  }

  /** The member of the old version that the docs mean, unless they have been carried to its successor. */
  oldMember(lookUp: MemberLookup): PlacedMember | undefined {
    const { old, now } = this.succession;
    const own = this.isNew ? lookUp(now, this.newClass) : lookUp(old, this.oldClass);
    if (own) return this.isNew ? undefined : own;
    const other = lookUp(this.isNew ? old : now, (name) => name);
    if (other) this.weigh({ className: other.className, member: memberKey(other.member) });
    return this.isNew ? lookUp(old, this.oldClass) : undefined;
  }

  private weigh(id: ElementId): void {
    const isRenamed = (each: ElementId): boolean =>
      this.isNew ? this.succession.hasDeparted(each) : this.succession.hasArrived(each);
    if (isRenamed(id) || isRenamed({ className: id.className })) this.misfits.add(idText(id));
  }

  /** Warns of a change that the docs do not follow, and returns whether it is one. */
  list(change: ChangeRecord | undefined, at: Location): boolean {
    const { before, after } = change ?? {};
    if (!change || !before) return false;
    if (!after) this.leave(at, `${labelOf(before)} is removed.`);
    else if (this.succession.isDoubted(change)) {
      const isSameClass = before.member && this.succession.newClass(before.className) === after.className;
      const target = isSameClass ? refOfKey('', after.member ?? '').name : binaryNameOf(idText(after));
      const message = `${labelOf(before)} was probably ${change.details[0] ?? 'renamed'}.`;
      const hint = `If so, add this line to "renames", or give --guesses: '${binaryNameOf(idText(before))}': '${target}',`;
      this.reporter.warn({ code: 'migrate-guess', at, message, hint }, idText(before));
    } else if (before.member && change.changesTypes)
      this.leave(at, `The signature of ${labelOf(before)} has changed: ${change.details.join('; ')}.`);
    else return false;
    return true;
  }

  leave(at: Location, message: string, hint?: string): void {
    this.reporter.warn({ code: 'migrate-left', at, message, hint });
  }
}

export function labelOf({ className, member }: ElementId): string {
  return nestedName(className) + (member === undefined ? '' : `#${keyLabel(className, member)}`);
}
