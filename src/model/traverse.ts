import type { Annotation, AnnotationValue } from '../java/types.js';
import { type ClassType, type JavaType, typesWithin } from '../java/types.js';
import type { Api, ClassDoc, ConstantSet, Docs, Member, MethodDoc, PackageDoc } from './api.js';
import { type Comment, visitNodes } from './comment.js';
import { isField } from './members.js';

// Large builds walk the model many times, so these functions append to one list instead of joining many small lists.

function addComment(comment: Comment | undefined, found: Comment[]): void {
  if (comment) found.push(comment);
}

function addConstants(set: ConstantSet | undefined, found: Comment[]): void {
  if (!set) return;
  addComment(set.description, found);
  for (const { name } of set.entries) found.push(name);
}

function addTags({ parameterTags }: ClassDoc | MethodDoc, found: Comment[]): void {
  if (parameterTags) for (const { text } of parameterTags) addComment(text, found);
}

export function commentsOfDocs(docs: Docs, found: Comment[] = []): Comment[] {
  addComment(docs.description, found);
  addComment(docs.deprecated, found);
  addComment(docs.since, found);
  addComment(docs.version, found);
  for (const comment of docs.authors) found.push(comment);
  for (const comment of docs.see) found.push(comment);
  for (const { text } of docs.notes) found.push(text);
  if (docs.otherTags) for (const { text } of docs.otherTags) found.push(text);
  return found;
}

export function commentsOfMember(member: Member, found: Comment[] = []): Comment[] {
  commentsOfDocs(member.docs, found);
  if (isField(member)) {
    addConstants(member.constants, found);
    return found;
  }
  addComment(member.returns, found);
  for (const { description } of member.typeParameters) addComment(description, found);
  for (const { description } of member.parameters) addComment(description, found);
  for (const { description } of member.throws) addComment(description, found);
  addTags(member, found);
  addConstants(member.returnConstants, found);
  for (const { constants } of member.parameters) addConstants(constants, found);
  return found;
}

/** The comments of the class itself, without those of its members. */
export function commentsOfHeader(owner: ClassDoc): Comment[] {
  const found = commentsOfDocs(owner.docs);
  for (const { description } of [...owner.typeParameters, ...owner.components]) addComment(description, found);
  addTags(owner, found);
  return found;
}

export type Documented = PackageDoc | ClassDoc | Member;

/**
 * The texts in an element's doc comment. A method's parameter descriptions are left out, because mappings store them
 * separately.
 */
export function textsOfDocComment(element: Documented): Comment[] {
  if ('members' in element) return commentsOfHeader(element);
  const found = commentsOfDocs(element.docs);
  if (!('throws' in element)) return found;
  addComment(element.returns, found);
  for (const { description } of [...element.typeParameters, ...element.throws]) addComment(description, found);
  addTags(element, found);
  return found;
}

export function commentsOfClass(owner: ClassDoc): Comment[] {
  const found = commentsOfHeader(owner);
  for (const member of owner.members) commentsOfMember(member, found);
  return found;
}

export function* commentsOfApi(api: Api): Generator<Comment> {
  if (api.overview) yield api.overview;
  for (const { description } of api.modules ?? []) if (description) yield description;
  for (const { text } of api.documents ?? []) yield text;
  for (const { docs } of api.packages.values()) yield* commentsOfDocs(docs);
  for (const owner of [...api.classes.values(), ...api.unlisted.values()]) yield* commentsOfClass(owner);
}

/** The `id` attributes that writers put in the comments, in order. */
export function anchorsIn(comments: readonly Comment[]): string[] {
  const anchors: string[] = [];
  for (const { nodes } of comments) {
    visitNodes(nodes, (node) => {
      if (node.type === 'element' && node.anchor !== undefined) anchors.push(node.anchor);
    });
  }
  return anchors;
}

/** Every annotation in a class, on the class itself, its members and their parameters. */
export function annotationsOfClass(owner: ClassDoc): Annotation[] {
  const found = [...owner.annotations, ...(owner.typeAnnotations ?? [])];
  const add = ({ annotations }: { annotations: Annotation[] }): void => {
    for (const annotation of annotations) found.push(annotation);
  };
  owner.components.forEach(add);
  for (const member of owner.members) {
    add(member);
    if (!isField(member)) member.parameters.forEach(add);
  }
  return found;
}

export function typesOfAnnotation({ type, elements }: Annotation): JavaType[] {
  return [type, ...elements.flatMap(({ value }) => typesOfValue(value))];
}

export function typesOfValue(value: AnnotationValue): JavaType[] {
  if (value.kind === 'array') return value.values.flatMap(typesOfValue);
  if (value.kind === 'annotation') return typesOfAnnotation(value.annotation);
  return [value.kind === 'field' ? value.owner : value.type];
}

export function typesOfMember(member: Member, found: JavaType[] = []): JavaType[] {
  if (isField(member)) {
    found.push(member.type);
    return found;
  }
  for (const { bounds } of member.typeParameters) found.push(...bounds);
  for (const { type } of member.parameters) found.push(type);
  for (const { type } of member.throws) found.push(type);
  found.push(member.returnType);
  if (member.defaultValue) found.push(...typesOfValue(member.defaultValue));
  return found;
}

/** Every type that the declarations of a class spell out. */
export function typesOfClass(owner: ClassDoc): JavaType[] {
  const found = owner.superclass ? [owner.superclass, ...owner.interfaces] : [...owner.interfaces];
  for (const { bounds } of owner.typeParameters) found.push(...bounds);
  for (const { type } of owner.components) found.push(type);
  for (const member of owner.members) typesOfMember(member, found);
  for (const annotation of annotationsOfClass(owner)) found.push(...typesOfAnnotation(annotation));
  return found;
}

/** Every class type in the list, including those inside type arguments, arrays and bounds. */
export function classesIn(types: readonly JavaType[]): ClassType[] {
  const found: ClassType[] = [];
  for (const type of types) {
    if (type.kind === 'class' && type.arguments.length === 0 && !type.outer) found.push(type);
    else if (type.kind !== 'primitive')
      for (const each of typesWithin(type)) if (each.kind === 'class') found.push(each);
  }
  return found;
}
