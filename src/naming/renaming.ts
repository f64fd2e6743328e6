import { renameDescriptor } from '../java/descriptors.js';
import type { Location } from '../model/location.js';
import { addToGroup, getOrCompute } from '../util/maps.js';

/** What mappings say of a field or a method. */
export interface MemberEntry {
  /** A field's entry may lack the descriptor, and then matches a field of any type. */
  descriptor?: string;
  to: string;
  /** The new name is a generated id, such as `method_8501`, so any readable name is preferred to it. */
  isProvisional?: boolean;
  location?: Location;
}

/**
 * A table from the names of one namespace to those of another. All are internal names, such as `com/example/Box$Lid`.
 */
export class Renaming {
  private readonly classes = new Map<string, { to: string; location?: Location }>();
  private readonly originals = new Map<string, string>();
  /** The entries by class name, then by member name. */
  private readonly members = new Map<string, Map<string, MemberEntry[]>>();
  private readonly kept = new Set<string>();
  private readonly descriptors = new Map<string, string>();

  // If a class or a member is added twice, the first entry wins.

  addClass(from: string, to: string, location?: Location): void {
    if (this.classes.has(from)) return;
    this.classes.set(from, { to, location });
    this.originals.set(to, from);
    if (this.descriptors.size > 0) this.descriptors.clear();
  }

  addMember(owner: string, name: string, entry: MemberEntry): void {
    const byName = getOrCompute(this.members, owner, () => new Map<string, MemberEntry[]>());
    addToGroup(byName, name, entry);
  }

  /** Records a method that the mappings list with the same name in both namespaces. */
  addKept(owner: string, name: string, descriptor: string): void {
    this.kept.add(`${owner}.${name}${descriptor}`);
  }

  keeps(owner: string, name: string, descriptor: string): boolean {
    return this.kept.has(`${owner}.${name}${descriptor}`);
  }

  listedClasses(): Iterable<string> {
    return this.classes.keys();
  }

  hasClass(name: string): boolean {
    return this.classes.has(name);
  }

  /** Whether the class has an entry, or lies in a class that has one. */
  lists(name: string): boolean {
    return this.classes.has(this.nearestListed(name));
  }

  *allMembers(): Generator<{ owner: string; name: string; entry: MemberEntry }> {
    for (const [owner, byName] of this.members)
      for (const [name, entries] of byName) for (const entry of entries) yield { owner, name, entry };
  }

  /** A nested class without an entry follows its outer class. */
  className(name: string): string {
    const own = this.classes.get(name);
    if (own) return own.to;
    const listed = this.nearestListed(name);
    return (this.classes.get(listed)?.to ?? listed) + name.slice(listed.length);
  }

  /** The location of the entry that gives the class its new name, which may be the entry of an outer class. */
  locationOfClass(name: string): Location | undefined {
    return this.classes.get(this.nearestListed(name))?.location;
  }

  originalClassName(name: string): string {
    return this.originals.get(name) ?? name;
  }

  descriptor(text: string): string {
    if (this.classes.size === 0) return text;
    return getOrCompute(this.descriptors, text, () => renameDescriptor(text, (name) => this.className(name)));
  }

  /** The member's entry in `owner` itself, not in a supertype. Without a descriptor, it looks for a field by name. */
  member(owner: string, name: string, descriptor: string | undefined): MemberEntry | undefined {
    const entries = this.membersNamed(owner, name);
    if (entries.length === 0) return undefined;
    if (descriptor === undefined) return entries.find((each) => !each.descriptor?.startsWith('('));
    const exact = entries.find((each) => each.descriptor === descriptor);
    return exact ?? (descriptor.startsWith('(') ? undefined : entries.find((each) => each.descriptor === undefined));
  }

  membersNamed(owner: string, name: string): readonly MemberEntry[] {
    return this.members.get(owner)?.get(name) ?? NONE;
  }

  /** The renames as plain data, without their locations, so that a cache can tell whether they have changed. */
  cacheKey(): unknown {
    const members = [...this.allMembers()].map(({ owner, name, entry }) => [
      owner,
      name,
      entry.descriptor,
      entry.to,
      entry.isProvisional,
    ]);
    return [[...this.classes].map(([from, { to }]) => [from, to]), members, this.kept];
  }

  hasMembers(): boolean {
    return this.members.size > 0;
  }

  /** The class itself if it has an entry, or else its innermost outer class that has one. */
  private nearestListed(name: string): string {
    for (let end = name.length; end > 0; end = name.lastIndexOf('$', end - 1))
      if (this.classes.has(name.slice(0, end))) return name.slice(0, end);
    return name;
  }
}

const NONE: readonly MemberEntry[] = [];
