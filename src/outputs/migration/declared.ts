import { type ElementId, idText } from '../../compare/change.js';
import type { DeclaredRename } from '../../compare/pair-classes.js';
import type { ClassIndex } from '../../java/class-index.js';
import { selfAndOuters } from '../../java/names.js';
import type { ClassDoc } from '../../model/api.js';
import { isFromCode, memberKey } from '../../model/members.js';
import type { CodeVersion } from './version.js';

// The comparison passes over a line of `renames` unless the versions bear it out, because it may be meant for other
// versions. Docs need two more sorts of line: swaps, and renames of what only the docs list.

/** `a.Box.Lid` is a nested class, even if no version lists it. */
export function withBinaryNames({ from, to }: DeclaredRename, index: ClassIndex): DeclaredRename {
  const spelt = (id: ElementId): ElementId => ({ ...id, className: index.binaryName(id.className) });
  return { from: spelt(from), to: spelt(to) };
}

/**
 * Gives the classes of a declared swap or chain an id in both versions, by which the comparison then pairs them. Nested
 * classes get one too, or it would pair those of the same name.
 */
export function markShiftedClasses(declared: readonly DeclaredRename[], old: CodeVersion, now: CodeVersion): void {
  const targets = new Map(declared.flatMap(({ from, to }) => (from.member ? [] : [[from.className, to.className]])));
  const isFollowed = (name: string): boolean => {
    const target = targets.get(name) ?? '';
    return now.classes.has(target) && (!now.classes.has(name) || !old.classes.has(target) || targets.has(target));
  };
  for (const [position, before] of [...old.classes.values()].entries()) {
    const renamed = selfAndOuters(before.name).find(isFollowed);
    if (renamed === undefined || (renamed !== before.name && before.otherNames?.length)) continue;
    const after = now.classes.get(targets.get(renamed) + before.name.slice(renamed.length));
    if (!after) continue;
    const id = { namespace: 'renames', name: `rename_${position}` };
    for (const doc of [before, after]) doc.otherNames = [id, ...(doc.otherNames ?? [])];
  }
}

/** The lines that hold although the comparison does not follow them. `newClass` is the comparison's word on a class. */
export function renamesBeyondComparison(
  declared: readonly DeclaredRename[],
  old: CodeVersion,
  now: CodeVersion,
  newClass: (name: string) => string,
): DeclaredRename[] {
  const nameOf = (key = ''): string => key.replace(/\(.*/, '');
  const has = (owner: ClassDoc | undefined, key: string | undefined): boolean =>
    owner !== undefined &&
    (key === undefined || owner.members.some((each) => each.name === key || memberKey(each) === key));
  const sources = new Set(declared.map(({ from }) => idText({ ...from, member: nameOf(from.member) })));
  const hasCode = [...now.classes.values()].some(isFromCode);
  return declared.filter(({ from, to }) => {
    const inNew = (name: string): ClassDoc | undefined => now.classes.get(from.member ? newClass(name) : name);
    const [wasFrom, wasTo] = [from, to].map(({ className, member }) => has(old.classes.get(className), member));
    const [isFrom, isTo] = [from, to].map(({ className, member }) => has(inNew(className), member));
    const isShift = sources.has(idText({ ...to, member: nameOf(to.member) }));
    if (wasFrom && isTo) return from.member !== undefined && isFrom && wasTo && isShift;
    const owner = inNew(to.className);
    const isDisproved = from.member ? owner !== undefined && isFromCode(owner) : wasFrom && hasCode;
    return !isFrom && !wasTo && (isTo || !isDisproved);
  });
}
