import type { JdkTable } from '../java/jdk-table.js';
import { compareExactly, nestedName, nestingOf, outerOf, packageOf, sourceName } from '../java/names.js';
import type { Api, ClassDoc } from '../model/api.js';
import { isFromCode } from '../model/members.js';
import type { Comparison, Difference } from './change.js';
import { subjectOf } from './change.js';
import { differencesOfClass } from './class-differences.js';
import { compareInherited } from './compare-inherited.js';
import { compareMembers } from './compare-members.js';
import { BREAKS_BOTH } from './differences.js';
import { type DeclaredRename, pairClasses, renamedLocalClasses } from './pair-classes.js';
import type { ComparedVersions } from './pair-members.js';
import type { Pairs } from './pairs.js';
import { isCertain, recordOf } from './records.js';
import { isPublicOrProtected, Release } from './release.js';
import { ToldBreaks } from './told-breaks.js';
import { Translation } from './translation.js';

/** Lists the changes from one model to the other. What the filters of the two models leave out is not reported. */
export function compareApis(
  oldApi: Api,
  newApi: Api,
  jdk: JdkTable,
  declared: readonly DeclaredRename[] = [],
): Comparison {
  const old = new Release(oldApi, jdk);
  const now = new Release(newApi, jdk);
  const pairs = pairClasses(old, now, declared);
  const names = [...pairs.partners].map(([before, after]): [string, string] => [before.name, after.name]);
  const comparison: Comparison = { changes: [], rekeyed: [], missing: [] };
  const { changes } = comparison;
  // Mappings may drop a class and still mention it by its id.
  for (const before of pairs.unpairedOld) {
    const id = isFromCode(before) ? undefined : old.stableNamesOf(before).find((name) => now.mentions(name));
    if (id === undefined) continue;
    names.push([before.name, id]);
    pairs.unpairedOld.delete(before);
    comparison.missing.push({ className: before.name });
  }
  const versions: ComparedVersions = {
    old,
    now,
    translation: new Translation(names),
    changedNames: new Map(),
  };

  const told = new ToldBreaks(old);
  compareMembers(pairs.partners, declared, versions, comparison, told);
  comparePaired(pairs, versions, comparison, told);
  for (const [before, after] of renamedLocalClasses(old, now))
    changes.push(recordOf('renamed', { owner: before }, { owner: after }, [{ text: renameText(before, after) }]));
  for (const before of pairs.unpairedOld) compareUnpaired(before, versions, comparison);
  for (const after of pairs.unpairedNew) {
    const isFirstDocumented = !old.wouldList(after);
    changes.push({
      ...recordOf('added', undefined, { owner: after }, isFirstDocumented ? [{ text: 'first documented' }] : []),
      isFirstDocumented,
    });
  }

  changes.sort((a, b) => {
    const left = subjectOf(a);
    const right = subjectOf(b);
    return (
      compareExactly(packageOf(left.className), packageOf(right.className)) ||
      compareExactly(left.className, right.className) ||
      compareExactly(left.member ?? '', right.member ?? '')
    );
  });
  return comparison;
}

function comparePaired(
  pairs: Pairs<ClassDoc>,
  versions: ComparedVersions,
  { changes }: Comparison,
  told: ToldBreaks,
): void {
  const { old } = versions;
  // Supertypes come first, so that a break is reported on the highest class that has it.
  const depthOf = ([doc]: [ClassDoc, ClassDoc]): number => (isFromCode(doc) ? old.supertypesOf(doc).length : 0);
  for (const [before, after] of [...pairs.partners].sort((a, b) => depthOf(a) - depthOf(b))) {
    const isRenamed = before.name !== after.name;
    const differences = [
      ...(isRenamed ? [renameOf(before, after, old)] : []),
      ...differencesOfClass(before, after, versions),
    ];
    const mayBreak = isCertain(before, after) && old.isApi(before);
    if (mayBreak && isFromCode(before) && isFromCode(after)) {
      for (const each of differences.slice(isRenamed ? 1 : 0)) told.add(before, before, each);
      const inherited = compareInherited(before, after, versions, told);
      changes.push(...inherited.changes);
      differences.push(...inherited.differences);
    }
    const change = isRenamed ? 'renamed' : 'changed';
    if (differences.length > 0)
      changes.push(
        recordOf(change, { owner: before }, { owner: after }, differences, mayBreak, pairs.guessed.has(before)),
      );
  }
}

/** An old class without a partner is removed, hidden by a filter, or just not listed. */
function compareUnpaired(before: ClassDoc, versions: ComparedVersions, { changes, missing }: Comparison): void {
  const { old, now } = versions;
  const hidden = now.shown.has(before.name) ? undefined : now.find(before.name);
  const outer = outerOf(before.name) ?? '';
  const differences = hidden ? differencesOfClass(before, hidden, versions) : [];
  if (hidden?.docs.isHidden) differences.push({ text: 'now hidden' });
  // Nothing in the class explains why it is left out, so its module does not export it, or it is on the classpath now.
  const isWithdrawn =
    hidden !== undefined && !outer && isPublicOrProtected(hidden) && !hidden.docs.isHidden && !hidden.docs.deprecated;
  if (hidden && !isWithdrawn && differences.length > 0) {
    const mayBreak = isFromCode(before) && isFromCode(hidden) && old.isApi(before);
    changes.push(recordOf('changed', { owner: before }, { owner: hidden }, differences, mayBreak));
  } else if ((hidden && now.find(outer) && !now.shown.has(outer)) || !now.wouldList(before))
    missing.push({ className: before.name });
  else
    changes.push(
      recordOf(
        'removed',
        { owner: before },
        undefined,
        [
          {
            text: isWithdrawn ? 'it still exists, but is not exported or is only on the classpath' : '',
            ...BREAKS_BOTH,
          },
        ],
        isCertain(before) && old.isApi(before),
      ),
    );
}

/** A class whose name the mappings no longer give goes by its id. That says nothing of its name in the code. */
function renameOf(before: ClassDoc, after: ClassDoc, old: Release): Difference {
  const ids = old.stableNamesOf(before).flatMap(nestingOf);
  const known = [...nestingOf(before.name), ...ids];
  const parts = nestingOf(after.name);
  const hasLostName =
    parts.every((part) => known.includes(part)) &&
    parts.some((part) => ids.includes(part) && !nestingOf(before.name).includes(part));
  return { text: renameText(before, after), ...(hasLostName ? {} : BREAKS_BOTH) };
}

function renameText(before: ClassDoc, after: ClassDoc): string {
  if (nestedName(before.name) === nestedName(after.name))
    return `moved to ${packageOf(after.name) || 'the unnamed package'}`;
  return `renamed to ${packageOf(before.name) === packageOf(after.name) ? nestedName(after.name) : sourceName(after.name)}`;
}
