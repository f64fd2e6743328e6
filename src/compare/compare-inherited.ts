import { CONSTRUCTOR_NAME, nestedName, simpleName } from '../java/names.js';
import type { ClassDoc } from '../model/api.js';
import { keyLabel, memberKey, namesOf } from '../model/members.js';
import { isSameType } from '../model/subtyping.js';
import { getOrCompute } from '../util/maps.js';
import type { ChangeRecord, Difference } from './change.js';
import { hasOtherVariables } from './differences.js';
import { hasSameSignature, membersNamed, type SeenMember } from './inherited.js';
import { differencesOfMember } from './member-differences.js';
import type { ComparedVersions } from './pair-members.js';
import { recordOf, withVerdict } from './records.js';
import { isPublicOrProtected, type Release } from './release.js';
import type { ToldBreaks } from './told-breaks.js';
import { Uses } from './uses/index.js';

/**
 * Finds the breaks in what a class inherits that no other change reports. Most come from a supertype that users cannot
 * name. `differences` are those of the class itself.
 */
export function compareInherited(
  before: ClassDoc,
  after: ClassDoc,
  versions: ComparedVersions,
  told: ToldBreaks,
): { changes: ChangeRecord[]; differences: Difference[] } {
  const { old } = versions;
  const names = namesToCheck(before, after, versions);
  const uses = new Uses(before, after, versions);
  const changes: ChangeRecord[] = [];
  for (const name of names) {
    for (const was of membersNamed(before, name, old)) {
      if (!was.through || was.from.unlistedMembers?.includes(was.declared)) continue;
      const verdict = uses.breaksOf(was);
      if (!verdict || told.has(before, was.declared, verdict)) continue;
      told.add(before, was.declared, verdict);
      changes.push(recordOfInherited(was, verdict, before, after, versions));
    }
  }

  const duties = uses
    .newDuties(names)
    .filter(({ declared }) => !told.has(before, declared, { text: '', source: true }));
  const labels = new Set(duties.map(({ seen }) => keyLabel(after.name, memberKey(seen))));
  const differences = [
    ...(labels.size > 0 ? [{ text: `subtypes must now implement ${[...labels].join(', ')}`, source: true }] : []),
    ...lostNestedClasses(before, after, versions).filter((each) => !told.has(before, undefined, each)),
  ];
  for (const { declared } of duties) told.add(before, declared, differences[0]);
  return { changes, differences };
}

function recordOfInherited(
  was: SeenMember,
  verdict: Difference,
  before: ClassDoc,
  after: ClassDoc,
  versions: ComparedVersions,
): ChangeRecord {
  const is = membersNamed(after, was.seen.name, versions.now).find((each) => hasSameSignature(each, was));
  const old = { owner: before, member: was.seen };
  const from = nestedName(was.from.name);
  if (!is)
    return recordOf('removed', old, undefined, withVerdict([{ text: `was inherited from ${from}` }], verdict), true);
  const now = { owner: after, member: is.seen };
  const isDescribed = !versions.old.isFromJdkTable(was.from) && !versions.now.isFromJdkTable(is.from);
  const differences = withVerdict(isDescribed ? differencesOfMember(old, now, versions) : [], verdict);
  return recordOf('changed', old, now, [{ text: `inherited from ${from}` }, ...differences], true);
}

/** The names of the inherited members that may have changed. To try all of each class would take too long. */
function namesToCheck(before: ClassDoc, after: ClassDoc, versions: ComparedVersions): Set<string> {
  const { old, now } = versions;
  const isAlike = !hasOtherVariables(before, after, versions);
  const gained = new Set(now.supertypesOf(after));
  const ofOld = old.supertypesOf(before).flatMap(({ type, doc }) => {
    const kept = isAlike ? [...gained].find((each) => isSameType(type, each.type)) : undefined;
    if (!doc) return [];
    if (!kept?.doc) return [...old.membersByName(doc).keys()];
    gained.delete(kept);
    return old.isFromJdkTable(doc) ? [] : changedNames(doc, kept.doc, versions);
  });
  const inherited = [...ofOld, ...[...gained].flatMap(({ doc }) => (doc ? [...now.membersByName(doc).keys()] : []))];
  // A member that a filter leaves out may have come to hide an inherited one, or be abstract.
  const names = new Set([...inherited, ...namesOf(after.unlistedMembers ?? [])]);
  names.delete(CONSTRUCTOR_NAME);
  return names;
}

function changedNames(before: ClassDoc, after: ClassDoc, versions: ComparedVersions): string[] {
  return getOrCompute(versions.changedNames, before, () => {
    const [was, is] = [versions.old.membersByName(before), versions.now.membersByName(after)];
    const names = [...new Set([...was.keys(), ...is.keys()])];
    if (hasOtherVariables(before, after, versions)) return names;
    return names.filter((name) => {
      const [olds = [], news = []] = [was.get(name), is.get(name)];
      return (
        olds.length !== news.length ||
        olds.some((member, position) => {
          const partner = news[position];
          return (
            partner?.kind !== member.kind ||
            versions.old.mentionsHiddenClass(member) ||
            differencesOfMember({ owner: before, member }, { owner: after, member: partner }, versions).length > 0
          );
        })
      );
    });
  });
}

/** A nested class of a hidden supertype can be named only through a subtype. */
function lostNestedClasses(before: ClassDoc, after: ClassDoc, { old, now }: ComparedVersions): Difference[] {
  const nestedIn = (classes: readonly ClassDoc[], release: Release): string[] =>
    classes.flatMap(({ nested }) => nested).filter((name) => isPublicOrProtected(release.find(name) ?? before));
  const hidden = old.supertypesOf(before).flatMap(({ doc }) => (doc && !old.isApi(doc) ? doc : []));
  if (hidden.length === 0) return [];
  const kept = nestedIn(now.hierarchy.selfAndSupertypes(after), now).map(simpleName);
  return nestedIn(hidden, old)
    .filter((name) => now.find(name) !== undefined || !old.shown.has(name))
    .filter((name) => !kept.includes(simpleName(name)))
    .map((name) => ({ text: `no longer inherits ${nestedName(name)}`, binary: !now.find(name), source: true }));
}
