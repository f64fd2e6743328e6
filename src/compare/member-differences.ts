import { javaLiteral } from '../java/literals.js';
import { erase, type JavaType, rawName } from '../java/types.js';
import type { ClassDoc, FieldDoc, MethodDoc } from '../model/api.js';
import { isField, isFromCode, throwsClause, typesOf } from '../model/members.js';
import { PLAIN_TEXT, writeValue } from '../model/notation.js';
import { isSameType } from '../model/subtyping.js';
import type { Difference } from './change.js';
import {
  accessChange,
  deprecationDifferences,
  fromTo,
  modifierDifferences,
  typeParameterDifferences,
  variablesOf,
} from './differences.js';
import type { ComparedVersions, OwnedMember } from './pair-members.js';
import { isConstant } from './uses/access.js';
import { isSameEitherWay } from './uses/linking.js';

/** Describes how a member has changed. `Uses` says what that breaks. */
export function differencesOfMember(before: OwnedMember, after: OwnedMember, versions: ComparedVersions): Difference[] {
  const old = before.member;
  const now = after.member;
  const access = accessChange(old, now);
  const found = [
    ...deprecationDifferences(old, now),
    ...(access ? [{ text: access.text }] : []),
    ...modifierDifferences(old, now),
  ];
  if (isField(old) && isField(now)) found.push(...fieldDifferences(old, now, before.owner, after.owner, versions));
  else if (!isField(old) && !isField(now))
    found.push(...methodDifferences(old, now, before.owner, after.owner, versions));
  return found;
}

/**
 * Returns a function that compares an old and a new type as far as both are known. Mappings have only erased types, and
 * JSON docs may name a type that cannot be resolved.
 */
function typeComparer(
  translate: (type: JavaType) => JavaType,
  before: ClassDoc,
  after: ClassDoc,
  { translation }: ComparedVersions,
): (old: JavaType, now: JavaType) => 'same' | 'generics' | 'erasure' {
  const knowsGenerics =
    before.kind !== undefined && after.kind !== undefined && isFromCode(before) === isFromCode(after);
  return (old, now) => {
    // Most types are the same, and this tells so quickly. A variable may have kept its name and got another bound.
    if (old.kind !== 'variable' && old.kind !== 'array' && isSameType(translate(old), now)) return 'same';
    if (old.kind === 'unknown' || now.kind === 'unknown')
      return isFromCode(before) && isFromCode(after) && !isSameEitherWay(translate(old), now) ? 'erasure' : 'same';
    if (translation.erased(old) !== rawName(erase(now))) return 'erasure';
    return !knowsGenerics || isSameType(translate(old), now) ? 'same' : 'generics';
  };
}

function fieldDifferences(
  old: FieldDoc,
  now: FieldDoc,
  before: ClassDoc,
  after: ClassDoc,
  versions: ComparedVersions,
): Difference[] {
  const translate = versions.translation.within(...variablesOf(before, after, versions));
  const found: Difference[] = [];
  const type = typeComparer(translate, before, after, versions)(old.type, now.type);
  if (type !== 'same')
    found.push({ text: typesText('type', [old.type], [now.type]), changesTypes: type === 'erasure' });
  if (old.kind !== now.kind && before.kind && after.kind)
    found.push({ text: `${now.kind === 'field' ? 'no longer' : 'now'} an enum constant` });
  const knowsValues = (isFromCode(before) && isFromCode(after)) || (old.value !== undefined && now.value !== undefined);
  if (knowsValues && old.value !== now.value) {
    const stale = isConstant(old) ? '; compiled code keeps the old one' : '';
    found.push({ text: fromTo('constant value', literalOf(old), literalOf(now)) + stale });
  }
  return found;
}

function methodDifferences(
  old: MethodDoc,
  now: MethodDoc,
  before: ClassDoc,
  after: ClassDoc,
  versions: ComparedVersions,
): Difference[] {
  const translate = versions.translation.within(...variablesOf(before, after, versions), [
    old.typeParameters,
    now.typeParameters,
  ]);
  const compare = typeComparer(translate, before, after, versions);
  const found: Difference[] = [];
  const was = typesOf(old.parameters);
  const is = typesOf(now.parameters);
  const parameters =
    was.length === is.length ? was.map((type, position) => compare(type, is[position] ?? type)) : ['erasure'];
  if (parameters.some((each) => each !== 'same'))
    found.push({ text: typesText('parameters', was, is), changesTypes: parameters.includes('erasure') });
  const returned = old.kind === 'method' ? compare(old.returnType, now.returnType) : 'same';
  if (returned !== 'same')
    found.push({
      text: typesText('return type', [old.returnType], [now.returnType]),
      changesTypes: returned === 'erasure',
    });
  if (!before.kind || !after.kind) return found;

  const [wasVarargs, isVarargs] = [old, now].map((method) => method.parameters.at(-1)?.varargs === true);
  if (wasVarargs !== isVarargs && was.length === is.length)
    found.push({ text: isVarargs ? 'now varargs' : 'no longer varargs' });
  found.push(...typeParameterDifferences(old.typeParameters, now.typeParameters, translate));
  if (isFromCode(before) === isFromCode(after))
    found.push(...throwsDifferences(throwsClause(old.throws).map(translate), throwsClause(now.throws)));
  const [oldDefault = '', newDefault = ''] = [old, now].map(
    ({ defaultValue }) => defaultValue && writeValue(defaultValue, PLAIN_TEXT),
  );
  if (oldDefault !== newDefault) found.push({ text: fromTo('default', oldDefault, newDefault) });
  return found;
}

function typesText(what: string, before: readonly JavaType[], after: readonly JavaType[]): string {
  const [was = '', is = ''] = [before, after].map((types) => types.map(PLAIN_TEXT.type).join(', '));
  if (was !== is) return fromTo(what, was, is);
  // The difference lies in a package, or in the bound of a variable.
  const [fullWas = '', fullIs = ''] = [before, after].map((types) =>
    types.map((type) => rawName(erase(type))).join(', '),
  );
  return fullWas === fullIs ? `${what}: other classes or variables in ${was}` : fromTo(what, fullWas, fullIs);
}

function throwsDifferences(was: readonly JavaType[], is: readonly JavaType[]): Difference[] {
  const only = (words: string, a: readonly JavaType[], b: readonly JavaType[]): Difference[] =>
    a
      .filter((type) => !b.some((each) => isSameType(type, each)))
      .map((type) => ({ text: `${words} ${PLAIN_TEXT.type(type)}` }));
  return [...only('now throws', is, was), ...only('no longer throws', was, is)];
}

function literalOf({ value, type }: FieldDoc): string {
  return value === undefined ? '' : (javaLiteral(value, type) ?? value);
}
