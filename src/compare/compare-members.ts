import type { ClassDoc } from '../model/api.js';
import { isField } from '../model/members.js';
import type { Comparison } from './change.js';
import { MemberChanges } from './member-changes.js';
import type { DeclaredRename } from './pair-classes.js';
import {
  type ComparedVersions,
  declaredMembers,
  guessMembers,
  idsOf,
  type OwnedMember,
  pairMembers,
} from './pair-members.js';
import { Pairs } from './pairs.js';
import type { ToldBreaks } from './told-breaks.js';

/** Adds the changes to the members of the classes that both versions have. */
export function compareMembers(
  classes: ReadonlyMap<ClassDoc, ClassDoc>,
  declared: readonly DeclaredRename[],
  versions: ComparedVersions,
  comparison: Comparison,
  told: ToldBreaks,
): void {
  const members = new MemberChanges(classes, versions, comparison, told);
  const renames = declaredMembers(declared, versions);
  for (const [before, after] of renames) members.paired(before, after);
  const taken = new Set(renames.flat().map(({ member }) => member));

  const left = new Pairs<OwnedMember>([], []);
  for (const [before, after] of classes) {
    const pairs = pairMembers(before, after, versions, taken);
    for (const member of pairs.unpairedOld)
      if (members.movedUp({ owner: before, member }, after)) pairs.unpairedOld.delete(member);
    guessMembers(pairs, before, after, versions);
    for (const [old, now] of pairs.partners)
      members.paired({ owner: before, member: old }, { owner: after, member: now }, pairs.guessed.has(old));
    for (const member of pairs.unpairedOld) left.unpairedOld.add({ owner: before, member });
    for (const member of pairs.unpairedNew) left.unpairedNew.add({ owner: after, member });
  }

  // Ids also pair members that moved to another class. Overrides are left out, because they share the id of the
  // overridden method.
  const ownIds = ({ member }: OwnedMember, release: ComparedVersions['old']): string[] =>
    isField(member) || member.overrides.length === 0 ? idsOf(member, release) : [];
  left.byKeys(
    (each) => ownIds(each, versions.old),
    (each) => ownIds(each, versions.now),
  );
  for (const [before, after] of left.partners) members.paired(before, after);
  for (const before of left.unpairedOld) members.removed(before);
  for (const after of left.unpairedNew) members.added(after);
}
