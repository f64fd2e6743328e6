import { binaryNameOf, CONSTRUCTOR_NAME, simpleName } from '../java/names.js';
import { asVarargs, erase, type JavaType, rawName } from '../java/types.js';
import type { Api, ClassDoc, Declaration, FieldDoc, Member, MethodDoc, Thrown } from './api.js';
import { type Comment, type MemberRef, textNode } from './comment.js';

/** The keys of the public methods of `Object` that a class can override. Every record implements them. */
export const OBJECT_METHODS: readonly string[] = ['equals(java.lang.Object)', 'hashCode()', 'toString()'];
/** The keys of the methods that Java declares in every enum. */
export const ENUM_METHODS: readonly string[] = ['values()', 'valueOf(java.lang.String)'];

export function isField(member: Member): member is FieldDoc {
  return member.kind === 'field' || member.kind === 'enumConstant';
}

export function isCallable(member: Member): member is MethodDoc {
  return !isField(member);
}

export function isStatic(declaration: Declaration): boolean {
  return declaration.modifiers.includes('static');
}

/** Whether a class file or a Java source describes the class, which makes its structure certain and complete. */
export function isFromCode({ sources }: ClassDoc): boolean {
  return sources.some(({ kind }) => kind === 'classFiles');
}

export function isDeclaredInJson(owner: ClassDoc): boolean {
  return hasJsonDocs(owner) && !owner.isShort;
}

export function hasJsonDocs({ sources }: ClassDoc): boolean {
  return sources.some(({ kind }) => kind === 'jsonDocs');
}

/** The members of a class, including those that a filter leaves out. */
export function allMembersOf({ members, unlistedMembers = [] }: ClassDoc): Member[] {
  return [...members, ...unlistedMembers];
}

export function namesOf(elements: readonly { name: string }[]): string[] {
  return elements.map(({ name }) => name);
}

export function typesOf(elements: readonly { type: JavaType }[]): JavaType[] {
  return elements.map(({ type }) => type);
}

export function methodsOf(owner: { members: readonly Member[] }): MethodDoc[] {
  return owner.members.filter((member): member is MethodDoc => member.kind === 'method');
}

export function constructorsOf(owner: { members: readonly Member[] }): MethodDoc[] {
  return owner.members.filter((member): member is MethodDoc => member.kind === 'constructor');
}

function erasedParameters(method: MethodDoc): string[] {
  return method.parameters.map(({ type }) => rawName(erase(type)));
}

export function memberRef(className: string, member: Member): MemberRef {
  if (isField(member)) return { className, name: member.name };
  return {
    className,
    name: member.name,
    parameters: member.parameters.map(({ type, varargs }) => (varargs ? asVarargs(rawName(type)) : rawName(type))),
    erasedParameters: erasedParameters(member),
  };
}

export function signatureOf(name: string, parameters: readonly string[] | undefined): string {
  return parameters ? `${name}(${parameters.join(',')})` : name;
}

/** Identifies a member within its class: a field by its name, a method by its name and erased parameter types. */
export function memberKey(member: Member): string {
  return signatureOf(member.name, isField(member) ? undefined : erasedParameters(member));
}

export function refKey(ref: MemberRef): string {
  return signatureOf(ref.name, ref.erasedParameters);
}

/** The member's name as written in source code, where a constructor has the name of its class. */
export function declaredName(className: string, memberName: string): string {
  return memberName === CONSTRUCTOR_NAME ? simpleName(className) : memberName;
}

/** The member as it is shown to readers, without package names: `put(Map.Entry, int)`. */
export function refLabel(ref: MemberRef): string {
  const name = declaredName(ref.className, ref.name);
  const withoutPackage = (type: string): string =>
    !type.includes('.') ? type : type.replace(/^(?:[^\p{Lu}.][^.]*\.)+(?=[^.])/u, '');
  return ref.parameters ? `${name}(${ref.parameters.map(withoutPackage).join(', ')})` : name;
}

/** Like `refLabel`, for a member that is given by its `memberKey`. */
export function keyLabel(className: string, key: string): string {
  return refLabel(refOfKey(className, key));
}

export function refOfKey(className: string, key: string): MemberRef {
  const [name = '', list] = key.split(/[()]/);
  const parameters = list === '' ? [] : list?.split(',');
  return { className, name, parameters, erasedParameters: parameters };
}

/**
 * The member's description, or else "Returns" and its `@return` text, since many javadoc comments have only that tag.
 */
export function descriptionOf(member: Member): Comment | undefined {
  const returns = isField(member) ? undefined : member.returns;
  return member.docs.description ?? (returns && { ...returns, nodes: [textNode('Returns '), ...returns.nodes] });
}

/** The listed classes and the local classes, keyed by their binary names as the JVM spells them. */
export function classesByBinaryName({ classes, localClasses }: Api): Map<string, ClassDoc> {
  return new Map([...classes.values(), ...localClasses.values()].map((doc) => [binaryNameOf(doc.name), doc]));
}

/** The types of the `throws` clause, without duplicates. */
export function throwsClause(thrown: readonly Thrown[]): JavaType[] {
  const declared = thrown.filter(({ isUndeclared }) => !isUndeclared);
  return [...new Map(declared.map(({ type }) => [rawName(type), type])).values()];
}

export function inOrderOfComment(thrown: readonly Thrown[]): Thrown[] {
  return thrown.toSorted((a, b) => (a.position ?? thrown.length) - (b.position ?? thrown.length));
}
