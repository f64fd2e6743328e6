// Whether the calls of a method or constructor still compile (JLS 15.12).

import { OBJECT, THROWABLE } from '../../java/names.js';
import {
  boxOf,
  classType,
  erase,
  isClass,
  type JavaType,
  mapInnerTypes,
  substitute,
  typesWithin,
  type VariableType,
} from '../../java/types.js';
import type { MethodDoc, TypeParameter } from '../../model/api.js';
import { mapSignature } from '../../model/hierarchy.js';
import { memberKey, throwsClause, typesOf } from '../../model/members.js';
import type { Release } from '../release.js';
import type { Conversions } from './conversions.js';

/** Type arguments are found by trying. Real methods need a few tries, and this keeps others from taking long. */
const MAX_TRIES = 200;

/** The method among `candidates` that the old calls now mean, if all of them compile with it. */
export function calledInstead(
  was: MethodDoc,
  candidates: readonly MethodDoc[],
  types: Conversions,
  now: Release,
): MethodDoc | undefined {
  const same = candidates.filter((each) => memberKey(each) === memberKey(was));
  const applicable =
    same.length > 0 ? same : candidates.filter((each) => instancesOf(was, each, types, now).length > 0);
  const fixed = applicable.filter(
    (each) =>
      !isVarargs(each) || each.parameters.at(-1)?.type.kind === was.parameters[each.parameters.length - 1]?.type.kind,
  );
  const rivals = fixed.length > 0 ? fixed : applicable;
  const isAsSpecific = (a: MethodDoc, b: MethodDoc): boolean =>
    a === b ||
    a.parameters.every(({ type }, position) => types.accepts(erase(type), erase(b.parameters[position]?.type ?? type)));
  return rivals.find(
    (each) =>
      rivals.every((other) => isAsSpecific(each, other)) &&
      instancesOf(was, each, types, now).some(
        ({ method, scope }) => givesResult(was, each, method, scope) && throwsAlike(was, method, scope, now),
      ),
  );
}

function isVarargs({ parameters }: MethodDoc): boolean {
  return parameters.at(-1)?.varargs === true;
}

/** The method with each choice of type arguments for which it takes the old arguments. */
function instancesOf(
  was: MethodDoc,
  is: MethodDoc,
  types: Conversions,
  now: Release,
): { method: MethodDoc; scope: Conversions }[] {
  const formal = formalsFor(was, is);
  const variables = is.typeParameters;
  // A call may give the type arguments. A method that has no type parameters ignores them.
  const areGiven = was.typeParameters.length > 0 && variables.length > 0;
  if (!formal || (areGiven && was.typeParameters.length !== variables.length)) return [];
  const captures: TypeParameter[] = [];
  const actual = typesOf(was.parameters).map((type, position) =>
    !areGiven && needsCapture(formal[position] ?? type, variables) ? captured(types.anyOf(type), captures) : type,
  );
  const scope = types.with(areGiven ? [] : [...captures, ...variables]);
  const choices = areGiven
    ? [was.typeParameters.map(({ variable }) => variable)]
    : choicesFor(variables, [...actual, was.returnType, ...throwsClause(was.throws)], now);
  return choices.flatMap((choice) => {
    const bindings = new Map(variables.map(({ variable }, position) => [variable.name, choice[position] ?? variable]));
    const bind = (type: JavaType): JavaType => substitute(type, bindings);
    const fits =
      variables.every(({ variable, bounds }) =>
        bounds.every((bound) => scope.isSubtype(bind(variable), bind(bound), true)),
      ) && actual.every((type, position) => scope.accepts(type, bind(formal[position] ?? type)));
    return fits ? { method: mapSignature(is, bind), scope } : [];
  });
}

/** The parameter types of `is` that the old arguments meet, or undefined if their number does not fit. */
function formalsFor(was: MethodDoc, is: MethodDoc): JavaType[] | undefined {
  const formal = typesOf(is.parameters);
  const count = was.parameters.length;
  const last = formal.at(-1);
  if (!isVarargs(is) || last?.kind !== 'array') return !isVarargs(was) && formal.length === count ? formal : undefined;
  if (formal.length === count && was.parameters.at(-1)?.type.kind === 'array') return formal;
  if (isVarargs(was) || count < formal.length - 1) return undefined;
  return was.parameters.map((_, position) => (position < formal.length - 1 && formal[position]) || last.element);
}

function isAmong(type: JavaType, variables: readonly TypeParameter[]): boolean {
  return type.kind === 'variable' && variables.some(({ variable }) => variable.name === type.name);
}

function needsCapture(formal: JavaType, variables: readonly TypeParameter[]): boolean {
  return formal.kind === 'class' && formal.arguments.some((each) => isAmong(each, variables));
}

/** Replaces the type's wildcards by new variables (JLS 5.1.10), so that a `List<?>` fits `List<T>`. */
function captured(type: JavaType, captures: TypeParameter[]): JavaType {
  return mapInnerTypes(type, (each) => {
    if (each.kind !== 'wildcard') return each;
    const variable: VariableType = { kind: 'variable', name: `?${captures.length}`, erasure: OBJECT };
    captures.push({ variable, bounds: each.bound?.relation === 'extends' ? [each.bound.type] : [] });
    return variable;
  });
}

/** In place of inference: each variable may be a type that the old signature mentions, or anything within its bounds. */
function choicesFor(variables: readonly TypeParameter[], written: readonly JavaType[], now: Release): JavaType[][] {
  const mentioned = written
    .flatMap(typesWithin)
    .flatMap((type) => (type.kind === 'primitive' ? boxOf(type.name) : type.kind === 'wildcard' ? [] : type));
  let choices: JavaType[][] = [[]];
  for (const { variable } of variables) {
    // A thrown variable that nothing constrains is inferred to be unchecked.
    const unchecked = now.hierarchy.erasesToSubtype(variable, THROWABLE)
      ? [classType('java.lang.RuntimeException')]
      : [];
    const options = [...mentioned, erase(variable), variable, ...unchecked];
    choices = choices.flatMap((choice) => options.map((type) => [...choice, type])).slice(0, MAX_TRIES);
  }
  return choices;
}

function givesResult(was: MethodDoc, declared: MethodDoc, instance: MethodDoc, types: Conversions): boolean {
  const isFree = (type: JavaType): boolean =>
    isAmong(type, declared.typeParameters) &&
    !typesOf(declared.parameters)
      .flatMap(typesWithin)
      .some((each) => each.kind === 'variable' && 'name' in type && each.name === type.name);
  const result = declared.returnType;
  // Where the target alone decides the type arguments, the result is as adaptable as the raw type was.
  if (
    was.typeParameters.length === 0 &&
    result.kind === 'class' &&
    result.arguments.length > 0 &&
    result.arguments.every(isFree) &&
    types.gives(was.returnType, erase(result))
  )
    return true;
  // In `make().size()`, a variable that no argument decides stands for its bounds.
  const loosened = was.typeParameters.filter(({ bounds }, position) => {
    const now = declared.typeParameters[position];
    return now && isFree(now.variable) && !bounds.every((bound) => types.with([now]).isSubtype(now.variable, bound));
  });
  return types.gives(was.returnType, instance.returnType) && !yieldsAny(was.returnType, loosened);
}

/** Whether a value of the type, or a part that can be taken out of it, has one of these variables as its type. */
export function yieldsAny(type: JavaType, variables: readonly TypeParameter[]): boolean {
  if (type.kind === 'wildcard') return type.bound?.relation === 'extends' && yieldsAny(type.bound.type, variables);
  if (type.kind === 'array') return yieldsAny(type.element, variables);
  return type.kind === 'class' ? type.arguments.some((each) => yieldsAny(each, variables)) : isAmong(type, variables);
}

function throwsAlike(was: MethodDoc, is: MethodDoc, types: Conversions, { hierarchy }: Release): boolean {
  const [before, after] = [throwsClause(was.throws), throwsClause(is.throws)];
  // javac refuses to catch a checked exception that cannot be thrown, except for the two that cover unchecked ones too.
  const mayBeCaught = (type: JavaType): boolean =>
    !hierarchy.isChecked(type) ||
    isClass(type, 'java.lang.Exception') ||
    isClass(type, THROWABLE) ||
    after.some((each) => types.isSubtype(each, type) || types.isSubtype(type, each));
  return throwsNoMore(is, was, types, hierarchy) && before.map(erase).every(mayBeCaught);
}

/** Whether each checked exception of `method` is one that `limit` may throw. */
export function throwsNoMore(
  method: MethodDoc,
  limit: MethodDoc,
  types: Conversions,
  hierarchy: Release['hierarchy'],
): boolean {
  const allowed = throwsClause(limit.throws);
  return throwsClause(method.throws).every(
    (type) => !hierarchy.isChecked(type) || allowed.some((each) => types.isSubtype(type, each)),
  );
}
