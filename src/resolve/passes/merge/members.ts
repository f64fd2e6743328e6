import type { Reporter } from '../../../diagnostics/reporter.js';
import { OBJECT } from '../../../java/names.js';
import { isClass, rawName } from '../../../java/types.js';
import type { ClassDoc, FieldDoc, Member, MethodDoc, Parameter, Thrown } from '../../../model/api.js';
import { copyOfMember, createParameter } from '../../../model/create.js';
import { isCallable, isField, isStatic } from '../../../model/members.js';
import { isMapped, parametersIf } from '../../../model/parameters.js';
import { groupMembers } from '../../match-members.js';
import { placeParameterTags } from '../parameter-tags.js';
import {
  bestText,
  firstList,
  firstOf,
  isComplete,
  mergeDeclaration,
  mergeTypeParameters,
  trusted,
  type Versions,
  versionsOf,
  withOriginal,
  withoutTags,
} from './versions.js';

export function mergeMembers({ structure, prose, isCompiled }: Versions<ClassDoc>, reporter: Reporter): Member[] {
  const compiled = new Set(isCompiled ? structure[0].members : []);
  const proseRank = new Map(prose.flatMap(({ members }, rank) => members.map((member) => [member, rank])));
  const lists = structure.map(({ members }) => members);
  return groupMembers(structure[0].name, lists, reporter).map((group) => {
    const byProse = group.toSorted((a, b) => (proseRank.get(a) ?? 0) - (proseRank.get(b) ?? 0));
    const hasCompiled = group.some((member) => compiled.has(member));
    return mergeMember(group, byProse, hasCompiled);
  });
}

/** Sorts members of known access before the others, and explicit members before implicit ones. */
function byCompleteness(a: Member, b: Member): number {
  return Number(!isComplete(a)) - Number(!isComplete(b)) || Number(a.implied ?? 0) - Number(b.implied ?? 0);
}

function mergeMember(structure: Member[], prose: Member[], isCompiled: boolean): Member {
  const [first] = structure;
  if (first && structure.length === 1) return first;
  const declared = isCompiled ? structure : structure.toSorted(byCompleteness);
  if (first && isField(first))
    return withOriginal(
      copyOfMember(mergeField(versionsOf(declared.filter(isField), prose.filter(isField), isCompiled))),
      prose,
    );
  const versions = versionsOf(declared.filter(isCallable), prose.filter(isCallable), isCompiled);
  const merged = mergeMethod(versions);
  placeParameterTags(merged, versions.prose, withoutTags(versions.prose));
  return withOriginal(copyOfMember(merged), prose);
}

function mergeField(versions: Versions<FieldDoc>): FieldDoc {
  const { structure, prose } = versions;
  return {
    ...mergeDeclaration(versions),
    type: structure.find(({ type }) => type.kind !== 'unknown')?.type ?? structure[0].type,
    value: structure.find(({ value }) => value !== undefined)?.value,
    constants: firstOf(prose, (each) => each.constants),
  };
}

function mergeMethod(versions: Versions<MethodDoc>): MethodDoc {
  const { structure, prose } = versions;
  const [first] = structure;
  // A bridge differs from its method only by a wider return type.
  const narrowest = isComplete(first)
    ? first
    : (structure.find(({ returnType }) => !isClass(returnType, OBJECT)) ?? first);
  const declaration = mergeDeclaration(versions);
  const named = prose.filter(({ parameters }) => parameters.some(isMapped));
  return {
    ...declaration,
    hasGuessedSlots: first.hasGuessedSlots !== undefined && named.every((each) => each.hasGuessedSlots),
    returnType: narrowest.returnType,
    descriptor: narrowest.descriptor ?? firstOf(structure, (each) => each.descriptor),
    typeParameters: mergeTypeParameters(versions),
    parameters: mergeParameters(first.parameters, prose, isStatic(declaration)),
    returns: bestText(prose, (each) => each.returns),
    throws: mergeThrows(versions),
  };
}

/**
 * If the method turns out to be static, moves guessed names to the slots of a static method, unless a name would be
 * lost.
 */
function bestPlaced(method: MethodDoc, isStatic: boolean): Parameter[] {
  const moved = isStatic ? parametersIf(method, true) : method.parameters;
  return moved.filter(isMapped).length === method.parameters.filter(isMapped).length ? moved : method.parameters;
}

function mergeParameters(declared: Parameter[], methods: MethodDoc[], isStatic: boolean): Parameter[] {
  const lists = methods.map((each) => bestPlaced(each, isStatic));
  const withSlots = lists.filter(([first]) => first?.slot !== undefined);
  const slots = withSlots.find((list) => list.some(isMapped)) ?? withSlots[0];
  return declared.map((parameter, position) => {
    const prose = lists.flatMap((list) => list[position] ?? []);
    const name = firstOf(prose, (each) => each.name) ?? '';
    const aliases = prose
      .flatMap((each) => [each.name, ...(each.aliases ?? [])])
      .filter((each) => each && each !== name);
    return Object.assign(createParameter(parameter.name, parameter.type, parameter), {
      name,
      aliases: aliases.length > 0 ? aliases : undefined,
      slot: slots?.[position]?.slot,
      annotations: firstList([parameter, ...prose], (each) => each.annotations),
      description: bestText(prose, (each) => each.description),
      constants: firstOf(prose, (each) => each.constants),
    });
  });
}

/**
 * The `throws` clause comes from the most trusted input. Exceptions that other inputs only describe are listed after
 * it.
 */
function mergeThrows(versions: Versions<MethodDoc>): Thrown[] {
  const { prose } = versions;
  const clause = firstList(trusted(versions), (each) => each.throws);
  const named = (thrown: readonly Thrown[], name: string): Thrown[] =>
    thrown.filter(({ type }) => rawName(type) === name);
  const names = new Set([...clause, ...prose.flatMap((each) => each.throws)].map(({ type }) => rawName(type)));
  return [...names].flatMap((name) => {
    const [declared] = named(clause, name);
    const described = firstList(prose, (each) => named(each.throws, name).filter(({ description }) => description));
    const isUndeclared = declared ? declared.isUndeclared : true;
    return described.length > 0 ? described.map((each) => ({ ...each, isUndeclared })) : (declared ?? []);
  });
}
