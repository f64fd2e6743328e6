import { nestedName } from '../java/names.js';
import type { ClassDoc, Member } from '../model/api.js';
import { isField, isFromCode, memberKey, OBJECT_METHODS } from '../model/members.js';
import type { Comparison, Difference } from './change.js';
import { BREAKS_BOTH } from './differences.js';
import { inheritedIn } from './inherited.js';
import { differencesOfMember, isConstant } from './member-differences.js';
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
import { idOf, isCertain, recordOf } from './records.js';

/** Adds the changes to the members of the classes that both versions have. */
export function compareMembers(
  classes: ReadonlyMap<ClassDoc, ClassDoc>,
  declared: readonly DeclaredRename[],
  versions: ComparedVersions,
  comparison: Comparison,
): void {
  const members = new MemberChanges(classes, versions, comparison);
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

class MemberChanges {
  private readonly earlier: ReadonlyMap<ClassDoc, ClassDoc>;

  constructor(
    private readonly later: ReadonlyMap<ClassDoc, ClassDoc>,
    private readonly versions: ComparedVersions,
    private readonly comparison: Comparison,
  ) {
    this.earlier = new Map([...later].map(([before, after]) => [after, before]));
  }

  paired(before: OwnedMember, after: OwnedMember, isGuess = false): void {
    if (!isShown(before)) {
      this.added(after);
      return;
    }
    const isMoved = this.later.get(before.owner) !== after.owner;
    const isRenamed = isMoved || before.member.name !== after.member.name;
    const text = isMoved
      ? `moved to ${nestedName(after.owner.name)}.${after.member.name}`
      : `renamed to ${after.member.name}`;
    // Without class files it cannot be told whether the other class is a supertype.
    const isLost = !isMoved || isFromCode(after.owner);
    const differences = [
      ...(isRenamed ? [{ text, binary: isLost, source: isLost }] : []),
      ...differencesOfMember(before, after, this.versions),
    ];
    if (differences.length > 0) this.record(isRenamed ? 'renamed' : 'changed', before, after, differences, isGuess);
    else if (memberKey(before.member) !== memberKey(after.member))
      this.comparison.rekeyed.push([idOf(before), idOf(after)]);
  }

  /**
   * Checks whether the class now inherits the member that it used to declare. If so, it records the change and returns
   * true.
   */
  movedUp(before: OwnedMember, owner: ClassDoc): boolean {
    const { now, translation } = this.versions;
    const key = translation.key(before.member);
    const found = inheritedIn(owner, before.member.name, key, now);
    if (!found || !isShown(before)) return found !== undefined;
    const { from, declared, seen } = found;
    // Compiled code links against the declared erased types, while source code sees the types as the subclass inherits
    // them.
    const linked = differencesOfMember(before, { owner, member: declared }, this.versions);
    const isKnown = now.find(from.name) !== undefined;
    const differences: Difference[] = [
      { text: `now inherited from ${nestedName(from.name)}`, binary: linked.some(({ binary }) => binary) },
      // The table of the JDK has neither exceptions nor deprecations.
      ...(isKnown
        ? differencesOfMember(before, { owner, member: seen }, this.versions)
        : linked.filter(({ binary }) => binary)),
    ];
    this.record('changed', before, { owner, member: seen }, differences);
    return true;
  }

  removed(before: OwnedMember): void {
    const owner = this.later.get(before.owner);
    if (!owner || !isShown(before)) return;
    if (!isFromCode(owner)) {
      this.comparison.missing.push(idOf(before));
      return;
    }
    const { hierarchy } = this.versions.now;
    const unknown =
      before.member.kind === 'constructor'
        ? []
        : hierarchy.supertypesOf(owner).filter(({ type }) => !hierarchy.listsMembers(type.name));
    const names = unknown.map(({ type }) => nestedName(type.name)).join(' or ');
    this.record('removed', before, undefined, [
      { text: names && `unless it is inherited from ${names}, whose members are not known`, ...BREAKS_BOTH },
    ]);
  }

  added(after: OwnedMember): void {
    const owner = this.earlier.get(after.owner);
    if (!owner || !isShown(after)) return;
    const { old, now } = this.versions;
    const { member } = after;
    const isFirstDocumented = !isFromCode(owner);
    const differences: Difference[] = isFirstDocumented ? [{ text: 'first documented' }] : [];
    if (!isFirstDocumented && !isField(member) && member.kind === 'method') {
      const was = inheritedIn(owner, member.name, memberKey(member), old)?.seen;
      if (after.owner.kind === 'annotation') {
        if (!member.defaultValue) differences.push({ text: 'has no default, so each use must give it', source: true });
      } else if (
        member.modifiers.includes('abstract') &&
        !was?.modifiers.includes('abstract') &&
        old.hasExtendableSubtype(owner) &&
        !redeclaresObjectMethod(member, after.owner)
      )
        differences.push({ text: 'abstract, so subtypes must implement it', binary: was !== undefined, source: true });
      else if (
        member.modifiers.includes('final') &&
        was &&
        !was.modifiers.includes('final') &&
        !member.modifiers.includes('static') &&
        old.hasExtendableSubtype(owner)
      )
        differences.push({ text: 'final, where the inherited method was not', ...BREAKS_BOTH });
    }
    const mayBreak = old.isApi(owner) && now.isApi(after.owner) && isFromCode(after.owner);
    this.comparison.changes.push({ ...recordOf('added', undefined, after, differences, mayBreak), isFirstDocumented });
  }

  private record(
    change: 'renamed' | 'changed' | 'removed',
    before: OwnedMember,
    after: OwnedMember | undefined,
    differences: readonly Difference[],
    isGuess = false,
  ): void {
    // If the docs list only some members, a guessed pair may be two different overloads.
    const isSure = isGuess
      ? isFromCode(before.owner) && isFromCode(after?.owner ?? before.owner)
      : isCertain(before.owner, after?.owner ?? before.owner);
    const mayBreak = isSure && this.versions.old.isApi(before.owner, before.member);
    // Compiled code has its own copy of a constant, so no change to one breaks binaries.
    const effective = isConstant(before.member) ? differences.map((each) => ({ ...each, binary: false })) : differences;
    this.comparison.changes.push(recordOf(change, before, after, effective, mayBreak, isGuess));
  }
}

function isShown({ owner, member }: OwnedMember): boolean {
  return !owner.unlistedMembers?.includes(member);
}

/** Whether an interface redeclares a method of `Object`, which every class already implements. */
function redeclaresObjectMethod(member: Member, { kind }: ClassDoc): boolean {
  return kind === 'interface' && OBJECT_METHODS.includes(memberKey(member));
}
