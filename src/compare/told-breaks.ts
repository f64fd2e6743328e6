import type { ClassDoc, Member } from '../model/api.js';
import { addToGroup } from '../util/maps.js';
import type { Difference } from './change.js';
import type { Release } from './release.js';

/** The breaks that are reported, so that they are not repeated for each subtype. Classes are those of the old version. */
export class ToldBreaks {
  private readonly told = new Map<Member | ClassDoc, { owner: ClassDoc; difference: Difference }[]>();

  constructor(private readonly old: Release) {}

  /** Notes a break of the class `owner`. It lies in a member, as that is declared, or in the class itself. */
  add(owner: ClassDoc, subject: Member | ClassDoc, difference: Difference | undefined): void {
    if (difference?.binary || difference?.source) addToGroup(this.told, subject, { owner, difference });
  }

  /** Whether the class or its supertypes are reported to break in these ways, through the member or as a whole. */
  has(owner: ClassDoc, member: Member | undefined, difference: Difference): boolean {
    const classes = [owner, ...this.old.supertypesOf(owner).flatMap(({ doc }) => doc ?? [])];
    const known = [...classes, ...(member ? [member] : [])]
      .flatMap((subject) => this.told.get(subject) ?? [])
      .filter((each) => classes.includes(each.owner));
    return (['binary', 'source'] as const).every(
      (kind) => !difference[kind] || known.some((each) => each.difference[kind]),
    );
  }
}
