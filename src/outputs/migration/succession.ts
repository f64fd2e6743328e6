import { type ChangeRecord, type Comparison, type ElementId, idText } from '../../compare/change.js';
import type { DeclaredRename } from '../../compare/pair-classes.js';
import { outerOf, packageOf, selfAndOuters } from '../../java/names.js';
import { erase, rawName, renameClasses } from '../../java/types.js';
import type { Member } from '../../model/api.js';
import { mapSignature } from '../../model/hierarchy.js';
import { isField, memberKey, refOfKey } from '../../model/members.js';
import { addToGroup, groupBy } from '../../util/maps.js';
import { renamesBeyondComparison } from './declared.js';
import { type CodeVersion, selfAndParents } from './version.js';

/** A member, with the name of the class that declares it. */
export interface PlacedMember {
  className: string;
  member: Member;
}

export interface Fate {
  /** Where the member's docs and links go. Missing if they stay as they are. */
  to?: { className: string; name: string };
  /** Its declaration in the new version, if that lists it there. */
  member?: Member;
  change?: ChangeRecord;
  /** The new version does not list it, though it lists its class. */
  isMissing?: boolean;
  /** It has the same parameter types, apart from renamed classes. */
  keepsParameters?: boolean;
}

/** What became of each class, member and package of the old version. */
export class Succession {
  /** The renames of the config that are followed here, and not by the comparison. */
  readonly added: DeclaredRename[];
  /** The classes whose new names are followed. */
  readonly classes = new Map<string, string>();
  readonly earlierClasses: ReadonlyMap<string, string>;
  readonly packages: ReadonlyMap<string, string>;
  private readonly changes = new Map<string, ChangeRecord>();
  private readonly rekeyed: ReadonlyMap<string, ElementId>;
  private readonly missing: Set<string>;
  private readonly addedMembers = new Map<string, ElementId>();
  /** The elements of the new version that had another name or key. */
  private readonly arrivals = new Set<string>();

  constructor(
    readonly old: CodeVersion,
    readonly now: CodeVersion,
    { changes, rekeyed, missing }: Comparison,
    declared: readonly DeclaredRename[],
    readonly followsGuesses: boolean,
  ) {
    this.rekeyed = new Map(rekeyed.map(([before, after]) => [idText(before), after]));
    this.missing = new Set(missing.map(idText));
    for (const [, after] of rekeyed) this.arrivals.add(idText(after));
    for (const change of changes) {
      const { before, after } = change;
      if (before) this.changes.set(idText(before), change);
      if (change.change !== 'renamed' || !before || !after) continue;
      this.arrivals.add(idText(after));
      if (!before.member && !this.isDoubted(change)) this.classes.set(before.className, after.className);
    }
    this.added = renamesBeyondComparison(declared, old, now, (name) => this.newClass(name));
    for (const { from, to } of this.added) {
      this.changes.delete(idText(from));
      this.missing.delete(idText(from));
      if (from.member) this.addedMembers.set(idText(from), to);
      else this.classes.set(from.className, to.className);
    }
    this.earlierClasses = new Map([...this.classes].map(([before, after]) => [after, before]));
    this.packages = this.movedPackages();
  }

  /** Whether the change is a rename that is only guessed, and not followed. */
  isDoubted(change: ChangeRecord | undefined): boolean {
    return change?.change === 'renamed' && change.guessed && !this.followsGuesses;
  }

  changeOf(id: ElementId): ChangeRecord | undefined {
    return this.changes.get(idText(id));
  }

  /** Whether the new version does not list the element, which may exist all the same. */
  isMissing(id: ElementId): boolean {
    return this.missing.has(idText(id));
  }

  /** Whether the class is removed, or its new name is not followed. */
  isLeft(className: string): boolean {
    const change = this.changeOf({ className });
    return change?.change === 'removed' || this.isDoubted(change);
  }

  /** A nested class that the new version does not list follows its outer class. */
  newClass(name: string, stays: (name: string) => boolean = () => false): string {
    for (const each of selfAndOuters(name)) {
      const renamed = stays(each) ? each : this.classes.get(each);
      if (renamed !== undefined) return renamed + name.slice(each.length);
      if (this.isLeft(each) || this.now.classes.has(each)) break;
    }
    return name;
  }

  /** Whether an element of the old version certainly has another name or key in the new. */
  hasDeparted(id: ElementId): boolean {
    const change = this.changeOf(id);
    return (change?.change === 'renamed' && !change.guessed) || this.rekeyed.has(idText(id));
  }

  hasArrived(id: ElementId): boolean {
    return this.arrivals.has(idText(id));
  }

  fateOf({ className, member }: PlacedMember): Fate {
    const id = { className, member: memberKey(member) };
    const declared = this.declaredFor(id) ?? this.declaredFor({ className, member: member.name });
    if (!declared && this.isLeft(className)) return {};
    const change = declared ? undefined : this.changeOf(id);
    if (change && (!change.after || this.isDoubted(change))) return { change };
    const translated = withClassesRenamed({ ...member, name: declared?.name ?? member.name }, (name) =>
      this.newClass(name),
    );
    const after = (declared ? undefined : (change?.after ?? this.rekeyed.get(idText(id)))) ?? {
      className: declared?.className ?? this.newClass(className),
      member: memberKey(translated),
    };
    const ref = refOfKey(after.className, after.member ?? '');
    const successor = this.now.hierarchy.findMember(ref);
    const keepsParameters = after.member === memberKey({ ...translated, name: ref.name });
    // The comparison does not know that a nested class which no version lists has followed its outer class.
    const keepsTypes = keepsParameters && successor !== undefined && resultOf(successor) === resultOf(translated);
    return {
      to: { className: ref.className, name: ref.name },
      member: successor,
      change: change && keepsTypes ? { ...change, changesTypes: false } : change,
      isMissing: !declared && this.isMissing(id),
      keepsParameters,
    };
  }

  /** The new class and name that the config gives a member, where the comparison has no word on it. */
  declaredFor(id: ElementId): Fate['to'] {
    const to = this.addedMembers.get(idText(id));
    return to && { className: this.newClass(to.className), name: refOfKey('', to.member ?? '').name };
  }

  /**
   * A package has moved if none of its classes stays, and most went to one place. One without classes of its own goes by
   * the packages below it.
   */
  private movedPackages(): Map<string, string> {
    const own = new Map<string, string[]>();
    const below = new Map<string, string[]>();
    for (const name of new Set([...this.old.classes.keys(), ...this.classes.keys()])) {
      const isGone =
        !this.classes.has(name) && !this.now.classes.has(name) && !this.isDoubted(this.changeOf({ className: name }));
      if (outerOf(name) !== undefined || isGone) continue;
      const [from, to] = [packageOf(name), packageOf(this.newClass(name))];
      addToGroup(own, from, to);
      for (const parent of selfAndParents(packageOf(from))) {
        const tail = from.slice(parent.length);
        addToGroup(below, parent, to.endsWith(tail) ? to.slice(0, -tail.length) : parent);
      }
    }
    const moves = [...new Map([...below, ...own])].flatMap(([from, places]): [string, string][] => {
      const most = [...groupBy(places, (place) => place)].find(([, same]) => same.length * 2 > places.length)?.[0];
      return from !== '' && most && !places.includes(from) ? [[from, most]] : [];
    });
    return new Map(moves);
  }
}

export function withClassesRenamed(member: Member, rename: (className: string) => string): Member {
  if (isField(member)) return { ...member, type: renameClasses(member.type, rename) };
  return mapSignature(member, (type) => renameClasses(type, rename));
}

function resultOf(member: Member): string {
  return rawName(erase(isField(member) ? member.type : member.returnType));
}
