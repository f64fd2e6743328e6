import { renameDescriptor } from '../java/descriptors.js';
import type { Location } from '../model/location.js';
import { addToGroup } from '../util/maps.js';

/** What mappings say of a field or a method. */
export interface MemberEntry {
  /** Without one, the entry of a field fits any. */
  descriptor?: string;
  to: string;
  /** The new name is only an id, which any true name beats. */
  isProvisional?: boolean;
  location?: Location;
}

/** From the names of one namespace to those of another. All are the JVM's: `com/example/Box$Lid`. */
export class Renaming {
  private readonly classes = new Map<string, { to: string; location?: Location }>();
  private readonly originals = new Map<string, string>();
  /** By class, then by name. */
  private readonly members = new Map<string, Map<string, MemberEntry[]>>();
  private readonly kept = new Set<string>();
  private readonly descriptors = new Map<string, string>();

  // Of two entries for one element, the first counts.

  addClass(from: string, to: string, location?: Location): void {
    if (this.classes.has(from)) return;
    this.classes.set(from, { to, location });
    this.originals.set(to, from);
    if (this.descriptors.size > 0) this.descriptors.clear();
  }

  addMember(owner: string, name: string, entry: MemberEntry): void {
    const byName = this.members.get(owner) ?? new Map<string, MemberEntry[]>();
    this.members.set(owner, byName);
    addToGroup(byName, name, entry);
  }

  /** A method that is listed with the same name on both sides. */
  addKept(owner: string, name: string, descriptor: string): void {
    this.kept.add(`${owner}.${name}${descriptor}`);
  }

  keeps(owner: string, name: string, descriptor: string): boolean {
    return this.kept.has(`${owner}.${name}${descriptor}`);
  }

  listedClasses(): Iterable<string> {
    return this.classes.keys();
  }

  /** A nested class without an entry follows its outer class. */
  className(name: string): string {
    const own = this.classes.get(name);
    if (own) return own.to;
    const listed = this.nearestListed(name);
    return (this.classes.get(listed)?.to ?? listed) + name.slice(listed.length);
  }

  /** Of the entry that gives the class its new name. */
  locationOfClass(name: string): Location | undefined {
    return this.classes.get(this.nearestListed(name))?.location;
  }

  originalClassName(name: string): string {
    return this.originals.get(name) ?? name;
  }

  descriptor(text: string): string {
    if (this.classes.size === 0) return text;
    let renamed = this.descriptors.get(text);
    if (renamed === undefined) {
      renamed = renameDescriptor(text, (name) => this.className(name));
      this.descriptors.set(text, renamed);
    }
    return renamed;
  }

  /** The entry of this very class. A field without a descriptor goes by its name. */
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

  /** What it does, as plain data without the places of its entries. */
  effect(): unknown {
    const members = [...this.members].flatMap(([owner, byName]) =>
      [...byName].flatMap(([name, entries]) =>
        entries.map(({ descriptor, to, isProvisional }) => [owner, name, descriptor, to, isProvisional]),
      ),
    );
    return [[...this.classes].map(([from, { to }]) => [from, to]), members, this.kept];
  }

  hasMembers(): boolean {
    return this.members.size > 0;
  }

  /** The class, or else the innermost one around it that has an entry. */
  private nearestListed(name: string): string {
    if (this.classes.has(name)) return name;
    for (let end = name.lastIndexOf('$'); end > 0; end = name.lastIndexOf('$', end - 1))
      if (this.classes.has(name.slice(0, end))) return name.slice(0, end);
    return name;
  }
}

const NONE: readonly MemberEntry[] = [];
