import { nestedName } from '../java/names.js';
import type { ClassDoc, Member } from '../model/api.js';
import { isField, isFromCode, memberKey } from '../model/members.js';
import { getOrCompute } from '../util/maps.js';
import type { Comparison, Difference } from './change.js';
import { BREAKS_BOTH, hasOtherVariables } from './differences.js';
import { hasSameSignature, isAbstract, listedIn, membersNamed } from './inherited.js';
import { differencesOfMember } from './member-differences.js';
import type { ComparedVersions, OwnedMember } from './pair-members.js';
import { idOf, isCertain, recordOf, withVerdict } from './records.js';
import { isPublicOrProtected } from './release.js';
import type { ToldBreaks } from './told-breaks.js';
import { accessTo, isConstant } from './uses/access.js';
import { Uses } from './uses/index.js';

/** Records what became of each member that a class lists. */
export class MemberChanges {
  private readonly earlier: ReadonlyMap<ClassDoc, ClassDoc>;
  private readonly otherVariables = new Map<ClassDoc, boolean>();

  constructor(
    private readonly later: ReadonlyMap<ClassDoc, ClassDoc>,
    private readonly versions: ComparedVersions,
    private readonly comparison: Comparison,
    private readonly told: ToldBreaks,
  ) {
    this.earlier = new Map([...later].map(([before, after]) => [after, before]));
  }

  paired(before: OwnedMember, after: OwnedMember, isGuess = false): void {
    if (!isShown(before)) {
      this.added(after);
      return;
    }
    const isMoved = this.later.get(before.owner) !== after.owner;
    // A member whose name the mappings no longer give goes by its id. That says nothing of its name in the code.
    const hasLostName =
      before.member.name !== after.member.name &&
      this.versions.old.stableNamesOf(before.member).includes(after.member.name);
    const isRenamed = isMoved || (before.member.name !== after.member.name && !hasLostName);
    const text = isMoved
      ? `moved to ${nestedName(after.owner.name)}.${after.member.name}`
      : `renamed to ${after.member.name}`;
    const described = differencesOfMember(before, after, this.versions);
    const differences: Difference[] = isRenamed ? [{ text }, ...described] : described;

    let verdicts: (Difference | undefined)[] = [];
    // A member that has moved may still be inherited.
    if (isRenamed && !isMoved) verdicts = [this.lost(before)];
    else if (hasLostName || !isFromCode(before.owner) || !isFromCode(after.owner))
      verdicts = [this.lostIfRetyped(before, described)];
    else if (differences.length > 0 || this.dependsOnOthers(before, after))
      verdicts = [this.verdictOn(before), this.dutyOf(after)];

    // If the docs list only some members, a guessed pair may be two different overloads.
    const isSure = isGuess ? isFromCode(before.owner) && isFromCode(after.owner) : isCertain(before.owner, after.owner);
    const all = withVerdict(differences, ...verdicts);
    if (all.length > 0)
      this.comparison.changes.push(recordOf(isRenamed ? 'renamed' : 'changed', before, after, all, isSure, isGuess));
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
    const found = membersNamed(owner, before.member.name, now).find(
      ({ through, seen, declared }) => through && [memberKey(seen), memberKey(declared)].includes(key),
    );
    if (!found || !isShown(before)) return found !== undefined;
    const after = { owner, member: found.seen };
    // The table of the JDK has neither exceptions nor deprecations, nor all results.
    const described = now.isFromJdkTable(found.from) ? [] : differencesOfMember(before, after, this.versions);
    const differences = [{ text: `now inherited from ${nestedName(found.from.name)}` }, ...described];
    const verdict =
      isFromCode(before.owner) && isFromCode(owner) ? this.verdictOn(before) : this.lostIfRetyped(before, described);
    const all = withVerdict(differences, verdict, this.dutyOf(after, found.declared));
    this.comparison.changes.push(recordOf('changed', before, after, all, isCertain(before.owner, owner)));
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
    const text = names && `unless it is inherited from ${names}, whose members are not known`;
    const verdict = isFromCode(before.owner) ? this.verdictOn(before) : this.lost(before);
    this.comparison.changes.push(
      recordOf('removed', before, undefined, withVerdict([{ text }], verdict), isCertain(before.owner)),
    );
  }

  added(after: OwnedMember): void {
    const owner = this.earlier.get(after.owner);
    if (!owner || !isShown(after)) return;
    const isFirstDocumented = !isFromCode(owner);
    const differences = isFirstDocumented
      ? [{ text: 'first documented' }]
      : isFromCode(after.owner)
        ? this.breaksByAdding(owner, after)
        : [];
    this.comparison.changes.push({ ...recordOf('added', undefined, after, differences, true), isFirstDocumented });
  }

  /** A new member may be one to implement, and may override or hide one that the class inherited. */
  private breaksByAdding(before: ClassDoc, after: OwnedMember): Difference[] {
    const { old, now } = this.versions;
    const { owner, member } = after;
    if (owner.kind === 'annotation' && !isField(member) && !member.defaultValue && old.isApi(before))
      return [{ text: 'has no default, so each use must give it', source: true }];
    const found = [this.dutyOf(after)];
    for (const was of membersNamed(before, member.name, old)) {
      if (!was.through || !hasSameSignature(was, listedIn(owner, member, now))) continue;
      const verdict = new Uses(before, owner, this.versions).breaksOf(was);
      if (!verdict || this.told.has(before, was.declared, verdict)) continue;
      this.told.add(before, was.declared, verdict);
      found.push({ ...verdict, text: `in place of that of ${nestedName(was.from.name)}: ${verdict.text}` });
    }
    return found.filter((each) => each !== undefined);
  }

  /** Whether a member that reads the same in both versions may break, because of a declaration elsewhere. */
  private dependsOnOthers(before: OwnedMember, after: OwnedMember): boolean {
    const { owner, member } = before;
    if (!isPublicOrProtected(member)) return false;
    return (
      member.liftedFrom !== undefined ||
      after.member.liftedFrom !== undefined ||
      this.versions.old.mentionsHiddenClass(member) ||
      getOrCompute(this.otherVariables, owner, () => hasOtherVariables(owner, after.owner, this.versions))
    );
  }

  private verdictOn({ owner, member }: OwnedMember): Difference | undefined {
    const later = this.later.get(owner);
    const was = listedIn(owner, member, this.versions.old);
    const verdict = later ? new Uses(owner, later, this.versions).breaksOf(was) : this.lost({ owner, member });
    this.told.add(owner, was.declared, verdict);
    return verdict;
  }

  /** The verdict on a member that old code no longer finds. Compiled code has its own copy of a constant. */
  private lost({ owner, member }: OwnedMember): Difference | undefined {
    const { old } = this.versions;
    const was = listedIn(owner, member, old);
    const verdict = accessTo(was, owner, old) && { text: '', ...BREAKS_BOTH, binary: !isConstant(member) };
    this.told.add(owner, was.declared, verdict);
    return verdict;
  }

  /** Mappings give only erased types, so these are all that a verdict can rest on. */
  private lostIfRetyped(before: OwnedMember, differences: readonly Difference[]): Difference | undefined {
    return differences.some(({ changesTypes }) => changesTypes) ? this.lost(before) : undefined;
  }

  private dutyOf(
    { owner, member }: OwnedMember,
    declared: Member = listedIn(owner, member, this.versions.now).declared,
  ): Difference | undefined {
    const before = this.earlier.get(owner);
    if (!before || !isAbstract(member) || !isFromCode(before) || !isFromCode(owner)) return undefined;
    if (!new Uses(before, owner, this.versions).newDuties([member.name]).some((each) => each.declared === declared))
      return undefined;
    const duty = { text: 'abstract, so subtypes must implement it', source: true };
    this.told.add(before, declared, duty);
    return duty;
  }
}

function isShown({ owner, member }: OwnedMember): boolean {
  return !owner.unlistedMembers?.includes(member);
}
