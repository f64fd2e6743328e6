import { renameDescriptor } from '../java/descriptors.js';

/** From the names of one namespace to those of another. All are the JVM's: `com/example/Box$Lid`. */
export class Renaming {
  private readonly classes = new Map<string, string>();
  private readonly originals = new Map<string, string>();
  private readonly members = new Map<string, string>();
  /** The keys of the methods whose new name is only an id, which any true name beats. */
  private readonly provisional = new Set<string>();

  // Of two entries for one element, the first counts.

  addClass(from: string, to: string): void {
    if (this.classes.has(from)) return;
    this.classes.set(from, to);
    this.originals.set(to, from);
  }

  /** An entry without a descriptor fits any. */
  addMember(owner: string, name: string, descriptor: string | undefined, to: string, isProvisional = false): void {
    if (isProvisional && !this.members.has(keyOf(owner, name, descriptor)))
      this.provisional.add(keyOf(owner, name, descriptor));
    const isField = !descriptor?.startsWith('(');
    const keys = [keyOf(owner, name, descriptor), ...(isField ? [keyOf(owner, name, '?')] : [])];
    for (const key of keys) if (!this.members.has(key)) this.members.set(key, to);
  }

  /** A nested class without an entry follows its outer class. */
  className(name: string): string {
    const renamed = this.classes.get(name);
    if (renamed !== undefined) return renamed;
    for (let end = name.lastIndexOf('$'); end > 0; end = name.lastIndexOf('$', end - 1)) {
      const outer = this.classes.get(name.slice(0, end));
      if (outer !== undefined) return outer + name.slice(end);
    }
    return name;
  }

  originalClassName(name: string): string {
    return this.originals.get(name) ?? name;
  }

  descriptor(text: string): string {
    return this.classes.size === 0 ? text : renameDescriptor(text, (name) => this.className(name));
  }

  /** The entry of this very class. A field without a descriptor goes by its name. */
  member(owner: string, name: string, descriptor: string | undefined): string | undefined {
    if (this.members.size === 0) return undefined;
    const exact = this.members.get(keyOf(owner, name, descriptor ?? '?'));
    return exact ?? (descriptor?.startsWith('(') ? undefined : this.members.get(keyOf(owner, name)));
  }

  isProvisional(owner: string, name: string, descriptor: string): boolean {
    return this.provisional.has(keyOf(owner, name, descriptor));
  }

  hasMembers(): boolean {
    return this.members.size > 0;
  }
}

function keyOf(owner: string, name: string, descriptor = ''): string {
  return `${owner}.${name};${descriptor}`;
}
