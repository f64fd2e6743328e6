import { erase, type JavaType, rawName } from '../java/types.js';
import type { ClassDoc, Member } from '../model/api.js';
import { isField, isFromCode, isStatic, memberKey } from '../model/members.js';
import type { DeclaredRename } from './pair-classes.js';
import { Pairs, wordsOfName, wordsShared } from './pairs.js';
import { isId, type Release } from './release.js';
import type { Translation } from './translation.js';

/** The two versions that are compared, and the translation from old class names to new ones. */
export interface ComparedVersions {
  old: Release;
  now: Release;
  translation: Translation;
  /** A cache: for an old class, the names of the members that differ in its new version. */
  changedNames: Map<ClassDoc, string[]>;
}

/** Two names count as similar if they share more than this fraction of their words. */
const MIN_WORDS_SHARED = 0.65;
const CHANGES_MEANING = /^(not|no|non|un|get|set|min|max|first|last|add|remove|to|from|\d+)$/;

/** Pairs the members of one class that are certainly the same in both versions. */
export function pairMembers(
  before: ClassDoc,
  after: ClassDoc,
  { old, now, translation }: ComparedVersions,
  taken: ReadonlySet<Member>,
): Pairs<Member> {
  const pairs = new Pairs(
    old.membersOf(before).filter((each) => !taken.has(each)),
    now.membersOf(after).filter((each) => !taken.has(each)),
  );
  const kindOf = (member: Member): string => (isField(member) ? 'field' : 'method');
  // Overloads share a name in a readable namespace, and then their parameters tell them apart.
  const withParameters = (name: string, key: string): string => name + key.replace(/^[^(]*/, '');
  pairs.byKeys(
    (member) => old.stableNamesOf(member).map((name) => withParameters(name, translation.key(member))),
    (member) => now.stableNamesOf(member).map((name) => withParameters(name, memberKey(member))),
  );
  pairs.byKeys(
    (member) => [translation.key(member)],
    (member) => [memberKey(member)],
  );
  pairs.byKeys((member) => [memberKey(member)]);
  pairs.byKeys(
    (member) => idsOf(member, old).map((name) => `${kindOf(member)} ${name}`),
    (member) => idsOf(member, now).map((name) => `${kindOf(member)} ${name}`),
  );
  return pairs;
}

/** The member's ids. Unlike a readable name, an id tells overloads apart, so it is enough to pair two members. */
export function idsOf(member: Member, release: Release): string[] {
  return [member.name, ...release.stableNamesOf(member)].filter(isId);
}

/** Pairs a lone overload whose parameters have changed, and a member whose name has changed only a little. */
export function guessMembers(
  pairs: Pairs<Member>,
  before: ClassDoc,
  after: ClassDoc,
  { translation }: ComparedVersions,
): void {
  pairs.byKeys((member) => (isField(member) ? [] : [member.name]), undefined, true);
  // If the docs list only some members, a member that disappeared and one that appeared are seldom the same.
  if (!isFromCode(before) || !isFromCode(after)) return;
  const typeOf = (member: Member): JavaType => (isField(member) ? member.type : member.returnType);
  const shapeOf = (member: Member, key: string, type: string): string =>
    [member.kind, isStatic(member), key.replace(/^[^(]*/, ''), type, isField(member) && member.value].join(' ');
  const olds = [...pairs.unpairedOld].map((member) => ({
    member,
    shape: shapeOf(member, translation.key(member), translation.erased(typeOf(member))),
  }));
  const news = [...pairs.unpairedNew].map((member) => ({
    member,
    shape: shapeOf(member, memberKey(member), rawName(erase(typeOf(member)))),
  }));

  for (const { member, shape } of olds) {
    const [only, other] = news.filter((each) => each.shape === shape);
    const isAlone = !other && olds.filter((each) => each.shape === shape).length === 1;
    if (only && isAlone && areAlike(member.name, only.member.name)) pairs.add(member, only.member, true);
  }
}

function areAlike(a: string, b: string): boolean {
  const left = wordsOfName(a);
  const right = wordsOfName(b);
  const differing = [...left, ...right].filter((word) => !left.has(word) || !right.has(word));
  // A record's accessor drops the `get`.
  if (differing.join() === 'get') return true;
  return wordsShared(a, b) > MIN_WORDS_SHARED && !differing.some((word) => CHANGES_MEANING.test(word));
}

/** Pairs the members that the config declares as renamed, if the rename happens between these two versions. */
export function declaredMembers(
  declared: readonly DeclaredRename[],
  { old, now, translation }: ComparedVersions,
): [OwnedMember, OwnedMember][] {
  const find = (release: Release, className: string, written: string): OwnedMember[] => {
    const owner = release.shown.get(className);
    if (!owner) return [];
    const members = release.membersOf(owner).filter((each) => each.name === written || memberKey(each) === written);
    return members.map((member) => ({ owner, member }));
  };
  return declared.flatMap(({ from, to }) => {
    if (from.member === undefined || to.member === undefined) return [];
    const newClass = translation.className(to.className);
    const olds = find(old, from.className, from.member);
    const news = find(now, newClass, to.member);
    const isForOtherVersions =
      find(now, translation.className(from.className), from.member).length > 0 &&
      find(old, to.className, to.member).length > 0;
    if (isForOtherVersions) return [];
    return olds.flatMap((each): [OwnedMember, OwnedMember][] => {
      const parameters = translation.key(each.member).slice(each.member.name.length);
      const partner =
        olds.length === 1 && news.length === 1
          ? news[0]
          : news.find(({ member }) => memberKey(member) === member.name + parameters);
      return partner ? [[each, partner]] : [];
    });
  });
}

export interface OwnedMember {
  owner: ClassDoc;
  member: Member;
}
