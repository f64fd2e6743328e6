import type { Reporter } from '../../diagnostics/reporter.js';
import { countIfAny, listOf } from '../../diagnostics/wording.js';
import type { NameAndType } from '../../formats/class-file/cursor.js';

/** The classes and members of a jar that become public, by their old names. All its releases share one. */
export class WidenedAccess {
  private readonly classes = new Set<string>();
  private readonly members = new Set<string>();

  add(className: string, member?: NameAndType): void {
    if (member) this.members.add(keyOf(className, member));
    else this.classes.add(className);
  }

  has(className: string, member?: NameAndType): boolean {
    return member ? this.members.size > 0 && this.members.has(keyOf(className, member)) : this.classes.has(className);
  }

  summarise(reporter: Reporter): void {
    const counts = [...countIfAny(this.classes.size, 'class', 'classes'), ...countIfAny(this.members.size, 'member')];
    const message = `Made ${listOf(counts, 'and')} public, for the classes that are now in other packages.`;
    if (counts.length > 0) reporter.inform({ code: 'widened-access', message });
  }
}

function keyOf(className: string, { name, descriptor }: NameAndType): string {
  return `${className}.${name}.${descriptor}`;
}
