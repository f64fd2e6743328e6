import { isInterfaceKind, kindKeyword } from '../../java/modifiers.js';
import { isIdentifier, simpleName } from '../../java/names.js';
import { classType, erase, type JavaType, rawName } from '../../java/types.js';
import type { FieldDoc, Member } from '../../model/api.js';
import { type CommentNode, codeNode, textNode } from '../../model/comment.js';
import { ENUM_METHODS, isField, isStatic, memberKey, signatureOf } from '../../model/members.js';
import { changeRemarks } from './change-remarks.js';
import { hiddenComment } from './doc-comment.js';
import type { JavaNotation } from './java-notation.js';
import { INDENT, leftOut, MemberWriter } from './member-writer.js';
import { classModifiers, permittedSubtypes } from './modifiers.js';
import type { StubClass } from './plan.js';

/** A class with the classes inside it, as lines of Java. `depth` is the indent that they will get. */
export function writeClass(owner: StubClass, notation: JavaNotation, depth: number): string[] {
  const writer = new MemberWriter(owner, notation, depth + INDENT.length);
  const tags = writer.parameterTags(owner.typeParameters, owner.kind === 'record' ? owner.components : []);
  const remarks: CommentNode[][] = (owner.kind === 'record' ? [] : owner.components).flatMap(({ name, description }) =>
    description ? [[codeNode(name), textNode(': '), ...description.nodes]] : [],
  );
  remarks.push(...changeRemarks(owner));
  const nested = owner.nested.flatMap((name) => notation.plan.classes.get(name) ?? []);
  const blocks = [
    ...enumConstants(owner, writer),
    ...members(owner, writer, notation),
    ...owner.gone.map((member) => leftOut(memberKey(member), 'is described, but the class file does not have it')),
    ...owner.filler.map((method) => [
      ...hiddenComment('Not in the docs; the stub needs it.'),
      ...writer.callable(method),
    ]),
    ...nested.map((each) => [
      ...(each.isPlaceholder && !owner.isPlaceholder ? hiddenComment('Mentioned in the docs, but not described.') : []),
      ...writeClass(each, notation, depth + INDENT.length),
    ]),
  ];
  const body = blocks.map((lines) => lines.map((line) => line && INDENT + line).join('\n')).join('\n\n');
  return [
    ...writer.comment({ docs: owner.docs, tags, remarks }, depth),
    ...notation.annotationLines(owner.kind === 'annotation' ? 'annotation' : 'type', owner.annotations),
    ...header(owner, writer, notation),
    ...(body === '' ? [] : body.split('\n')),
    '}',
  ];
}

function header(owner: StubClass, writer: MemberWriter, notation: JavaNotation): string[] {
  const { kind } = owner;
  const clause = (word: string, types: readonly (JavaType | undefined)[]): string => {
    const named = types.flatMap((type) =>
      type?.kind === 'class' && notation.canName(type) ? notation.supertype(type) : [],
    );
    return named.length > 0 ? ` ${word} ${[...new Set(named)].join(', ')}` : '';
  };
  const permitted = permittedSubtypes(owner, notation.plan).map(({ name }) => classType(name));
  const end =
    clause('extends', kind === 'class' ? [owner.superclass] : []) +
    clause(kind === 'interface' ? 'extends' : 'implements', kind === 'annotation' ? [] : owner.interfaces) +
    clause('permits', permitted);
  const variables = kind === 'enum' || kind === 'annotation' ? '' : writer.typeParameters(owner.typeParameters);
  const start = [...classModifiers(owner, notation.plan), kindKeyword(kind), simpleName(owner.name) + variables].join(
    ' ',
  );
  return kind === 'record'
    ? writer.withParameters(start, owner.components, `${end} {`, 'component')
    : [`${start}${end} {`];
}

function enumConstants(owner: StubClass, writer: MemberWriter): string[][] {
  if (owner.kind !== 'enum') return [];
  const constants = owner.members.filter(
    (each): each is FieldDoc => each.kind === 'enumConstant' && isIdentifier(each.name),
  );
  if (constants.length === 0) return [[';']];
  return constants.map((constant, index) => writer.enumConstant(constant, index < constants.length - 1 ? ',' : ';'));
}

function members(owner: StubClass, writer: MemberWriter, notation: JavaNotation): string[][] {
  const written = new Set<string>();
  return owner.members.flatMap((member) => {
    if (member.kind !== 'constructor' && !isIdentifier(member.name))
      return [leftOut(member.name, 'is not a Java name')];
    if (isDeclaredElsewhere(member, owner)) return [];
    if (member.kind === 'constructor' && isInterfaceKind(owner.kind))
      return [leftOut('constructor', 'has no place in an interface')];
    if (isField(member)) return [writer.field(member)];
    if (owner.impossible.has(member)) return [leftOut(memberKey(member), 'conflicts with an inherited method')];
    const erased = member.parameters.map(({ type }) => rawName(erase(notation.legal(type))));
    const key = signatureOf(member.name, erased);
    if (written.has(key)) return [leftOut(memberKey(member), 'cannot be told from another overload')];
    written.add(key);
    return [writer.callable(member)];
  });
}

/** Whether a record's header, an enum's list of constants or Java itself already declares the member. */
function isDeclaredElsewhere(member: Member, owner: StubClass): boolean {
  if (owner.kind === 'enum') return member.kind === 'enumConstant' || ENUM_METHODS.includes(memberKey(member));
  if (owner.kind !== 'record') return false;
  const isComponent = owner.components.some(({ name }) => name === member.name);
  if (isField(member)) return isComponent && !isStatic(member);
  // An implied accessor is written out for the sake of its comment.
  return member.implied === true && !(isComponent && member.parameters.length === 0);
}
