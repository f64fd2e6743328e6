import { binaryNameOf, CONSTRUCTOR_NAME, simpleName } from '../java/names.js';
import { asVarargs, erase, type JavaType, rawName } from '../java/types.js';
import type { Api, ClassDoc, Declaration, FieldDoc, Member, MethodDoc, Thrown } from './api.js';
import { type Comment, type MemberRef, textNode } from './comment.js';

export function isField(member: Member): member is FieldDoc {
  return member.kind === 'field' || member.kind === 'enumConstant';
}

export function isCallable(member: Member): member is MethodDoc {
  return !isField(member);
}

export function isStatic(declaration: Declaration): boolean {
  return declaration.modifiers.includes('static');
}

/** A class file or a source describes it, so its structure is certain and complete. */
export function isFromCode({ sources }: ClassDoc): boolean {
  return sources.some(({ kind }) => kind === 'classFiles');
}

export function namesOf(elements: readonly { name: string }[]): string[] {
  return elements.map(({ name }) => name);
}

export function typesOf(elements: readonly { type: JavaType }[]): JavaType[] {
  return elements.map(({ type }) => type);
}

export function methodsOf(owner: ClassDoc): MethodDoc[] {
  return owner.members.filter((member): member is MethodDoc => member.kind === 'method');
}

export function constructorsOf(owner: ClassDoc): MethodDoc[] {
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

/** What tells a member from the others of its class: a field's name, a method's name and erased parameter types. */
export function memberKey(member: Member): string {
  return signatureOf(member.name, isField(member) ? undefined : erasedParameters(member));
}

export function refKey(ref: MemberRef): string {
  return signatureOf(ref.name, ref.erasedParameters);
}

/** The name in source, where a constructor has that of its class. */
export function declaredName(className: string, memberName: string): string {
  return memberName === CONSTRUCTOR_NAME ? simpleName(className) : memberName;
}

/** `put(Map.Entry, int)`: the member for a reader, without packages. */
export function refLabel(ref: MemberRef): string {
  const name = declaredName(ref.className, ref.name);
  const withoutPackage = (type: string): string =>
    !type.includes('.') ? type : type.replace(/^(?:[^\p{Lu}.][^.]*\.)+(?=[^.])/u, '');
  return ref.parameters ? `${name}(${ref.parameters.map(withoutPackage).join(', ')})` : name;
}

/** The same from a member's key. */
export function keyLabel(className: string, key: string): string {
  return refLabel(refOfKey(className, key));
}

export function refOfKey(className: string, key: string): MemberRef {
  const [name = '', list] = key.split(/[()]/);
  const parameters = list === '' ? [] : list?.split(',');
  return { className, name, parameters, erasedParameters: parameters };
}

/** What says best what the member does. Many javadoc comments are a `@return` alone. */
export function descriptionOf(member: Member): Comment | undefined {
  const returns = isField(member) ? undefined : member.returns;
  return member.docs.description ?? (returns && { ...returns, nodes: [textNode('Returns '), ...returns.nodes] });
}

/** Every class that an input describes, by the name that the JVM and sources have for it. */
export function classesByBinaryName({ classes, localClasses }: Api): Map<string, ClassDoc> {
  return new Map([...classes.values(), ...localClasses.values()].map((doc) => [binaryNameOf(doc.name), doc]));
}

/** The types after `throws`, each once. */
export function throwsClause(thrown: readonly Thrown[]): JavaType[] {
  const declared = thrown.filter(({ isUndeclared }) => !isUndeclared);
  return [...new Map(declared.map(({ type }) => [rawName(type), type])).values()];
}

export function inOrderOfComment(thrown: readonly Thrown[]): Thrown[] {
  return thrown.toSorted((a, b) => (a.position ?? thrown.length) - (b.position ?? thrown.length));
}
