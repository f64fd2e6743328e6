import type { Reporter } from '../diagnostics/reporter.js';
import { OBJECT, simpleName } from '../java/names.js';
import { erase, type JavaType, rawName } from '../java/types.js';
import type { Member, MethodDoc, Parameter } from '../model/api.js';
import { isCallable, memberKey, memberRef, refLabel } from '../model/members.js';
import { addToGroup } from '../util/maps.js';

/**
 * Groups the descriptions of each member. `lists` holds the members of one class as each input has them, the most
 * trusted first; that order holds within a group too, and the first list gives the order of the groups.
 */
export function groupMembers(className: string, lists: readonly (readonly Member[])[], reporter: Reporter): Member[][] {
  const groups = new Map<string, Member[]>();
  for (const members of lists) {
    const keys = new Set(members.map(memberKey));
    const unclaimed = new Map<string, Member[][]>();
    for (const [key, group] of groups) {
      const name = group[0]?.name ?? '';
      if (!keys.has(key)) addToGroup(unclaimed, name, group);
    }
    const unmatched = members.filter((member) => !groups.has(memberKey(member)) && unclaimed.has(member.name));
    for (const member of members) {
      const overloads = unclaimed.get(member.name) ?? [];
      const group =
        groups.get(memberKey(member)) ??
        nearMatch(member, overloads, unmatched) ??
        reorderedMatch(className, member, overloads, reporter);
      if (group) group.push(member);
      else groups.set(memberKey(member), [member]);
    }
  }
  return [...groups.values()];
}

/** The one unmatched overload that differs only as hand-written types do, if the choice is clear from both sides. */
function nearMatch(member: Member, unclaimed: readonly Member[][], unmatched: readonly Member[]): Member[] | undefined {
  const fits = (a: Member | undefined, b: Member): boolean =>
    a !== undefined && isCallable(a) && isCallable(b) && areAlike(a, b);
  const [only, second] = unclaimed.filter(([first]) => fits(first, member));
  if (!only || second) return undefined;
  return unmatched.some((other) => memberKey(other) !== memberKey(member) && fits(only[0], other)) ? undefined : only;
}

/**
 * A hand-written overload with the same parameters in another order is the same method. One with other types may be a
 * mistake or a true overload, so both stay, and the writer is told.
 */
function reorderedMatch(
  className: string,
  member: Member,
  unclaimed: readonly Member[][],
  reporter: Reporter,
): Member[] | undefined {
  if (!isCallable(member) || member.descriptor === undefined) return undefined;
  const spell = ({ name, type }: Parameter): string => `${rawName(erase(type))} ${name}`;
  const label = refLabel(memberRef(className, member));
  const where = `${member.location?.file}:${member.location?.line}`;
  for (const group of unclaimed) {
    const [written] = group;
    if (
      !written ||
      !isCallable(written) ||
      written.descriptor ||
      written.parameters.length !== member.parameters.length
    )
      continue;
    const reordered = written.parameters.flatMap(
      (wanted) => member.parameters.find((each) => spell(each) === spell(wanted)) ?? [],
    );
    if (new Set(reordered).size === member.parameters.length) {
      const message = `These parameters stand in another order in ${where}: ${label}. The two are shown as one.`;
      reporter.warn({ code: 'parameter-order', at: written.location, message });
      member.parameters = reordered;
      return group;
    }
    if (
      unclaimed.length > 1 &&
      written.parameters.some(({ name }, position) => name !== member.parameters[position]?.name)
    )
      continue;
    const message = `${where} has ${label} but not this overload. Both are shown; if they are one, check the types here.`;
    reporter.inform({ code: 'possible-twin', at: written.location, message });
  }
  return undefined;
}

function areAlike(a: MethodDoc, b: MethodDoc): boolean {
  // Two descriptors that differ are two methods.
  if (a.name !== b.name || a.parameters.length !== b.parameters.length || (a.descriptor && b.descriptor)) return false;
  return a.parameters.every(({ type }, position) => {
    const other = b.parameters[position]?.type;
    return other !== undefined && (couldMean(type, other) || couldMean(other, type));
  });
}

/** A type variable without its bound, a name that means nothing, or a class put into the wrong package. */
function couldMean(written: JavaType, real: JavaType): boolean {
  if (written.kind === 'array') return real.kind === 'array' && couldMean(written.element, real.element);
  if (written.kind === 'unknown') return real.kind !== 'primitive';
  if (written.kind === 'variable' && written.erasure === OBJECT) return real.kind === 'class';
  const [a, b] = [erase(written), erase(real)];
  return a.kind === 'class' && b.kind === 'class'
    ? simpleName(a.name) === simpleName(b.name)
    : rawName(a) === rawName(b);
}
