import type { Reporter } from '../diagnostics/reporter.js';
import { OBJECT, simpleName } from '../java/names.js';
import { erase, type JavaType, rawName } from '../java/types.js';
import type { Member, MethodDoc, Parameter } from '../model/api.js';
import { isCallable, memberKey, memberRef, refLabel } from '../model/members.js';
import { addToGroup } from '../util/maps.js';

/**
 * Groups the descriptions that different inputs give of the same member. `lists` has the members of one class for each
 * input, the most trusted input first. Each group keeps that order, and the groups are in the order of the first list.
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

/**
 * Finds the unmatched overload whose parameter types differ only by a likely mistake in hand-written docs. The match
 * must be unique in both directions.
 */
function nearMatch(member: Member, unclaimed: readonly Member[][], unmatched: readonly Member[]): Member[] | undefined {
  const fits = (a: Member | undefined, b: Member): boolean =>
    a !== undefined && isCallable(a) && isCallable(b) && areAlike(a, b);
  const [only, second] = unclaimed.filter(([first]) => fits(first, member));
  if (!only || second) return undefined;
  return unmatched.some((other) => memberKey(other) !== memberKey(member) && fits(only[0], other)) ? undefined : only;
}

/**
 * A hand-written overload with the same parameters in another order is taken to be the same method. An overload with
 * other types may be a mistake or a real overload, so both are kept and the writer gets a note.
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

/**
 * Whether a hand-written type may stand for the real one: a type variable without its bound, an unresolved name, or a
 * class in the wrong package.
 */
function couldMean(written: JavaType, real: JavaType): boolean {
  if (written.kind === 'array') return real.kind === 'array' && couldMean(written.element, real.element);
  if (written.kind === 'unknown') return real.kind !== 'primitive';
  if (written.kind === 'variable' && written.erasure === OBJECT) return real.kind === 'class';
  const a = erase(written);
  const b = erase(real);
  return a.kind === 'class' && b.kind === 'class'
    ? simpleName(a.name) === simpleName(b.name)
    : rawName(a) === rawName(b);
}
