import type { JavaType } from '../java/types.js';
import type { Annotation, AnnotationValue, Api, ClassDoc, ConstantSet, Docs, Member } from './api.js';
import type { Comment } from './comment.js';
import { isField } from './members.js';

function present(comments: readonly (Comment | undefined)[]): Comment[] {
  return comments.filter((comment) => comment !== undefined);
}

export function commentsOfDocs(docs: Docs): Comment[] {
  const notes = docs.notes.map(({ text }) => text);
  return present([docs.description, docs.deprecated, docs.since, docs.version, ...docs.authors, ...docs.see, ...notes]);
}

function commentsOfConstants(set: ConstantSet | undefined): Comment[] {
  return set ? present([set.description, ...set.entries.map(({ name }) => name)]) : [];
}

export function commentsOfMember(member: Member): Comment[] {
  if (isField(member)) return [...commentsOfDocs(member.docs), ...commentsOfConstants(member.constants)];
  const parts = [...member.typeParameters, ...member.parameters, ...member.throws];
  return [
    ...commentsOfDocs(member.docs),
    ...present([member.returns, ...parts.map((part) => part.description)]),
    ...[member.returnConstants, ...member.parameters.map(({ constants }) => constants)].flatMap(commentsOfConstants),
  ];
}

export function commentsOfClass(owner: ClassDoc): Comment[] {
  const parts = [...owner.typeParameters, ...owner.components];
  return [
    ...commentsOfDocs(owner.docs),
    ...present(parts.map((part) => part.description)),
    ...owner.members.flatMap(commentsOfMember),
  ];
}

export function* commentsOfApi(api: Api): Generator<Comment> {
  if (api.overview) yield api.overview;
  for (const { docs } of api.packages.values()) yield* commentsOfDocs(docs);
  for (const owner of [...api.classes.values(), ...api.unlisted.values()]) yield* commentsOfClass(owner);
}

/** Every annotation in a class, on the class itself, its members and their parameters. */
export function annotationsOfClass(owner: ClassDoc): Annotation[] {
  const parameters = owner.members.flatMap((member) => (isField(member) ? [] : member.parameters));
  return [owner, ...owner.components, ...owner.members, ...parameters].flatMap((each) => each.annotations);
}

function typesOfAnnotation({ type, elements }: Annotation): JavaType[] {
  return [type, ...elements.flatMap(({ value }) => typesOfValue(value))];
}

export function typesOfValue(value: AnnotationValue): JavaType[] {
  if (value.kind === 'array') return value.values.flatMap(typesOfValue);
  if (value.kind === 'annotation') return typesOfAnnotation(value.annotation);
  return [value.kind === 'field' ? value.owner : value.type];
}

export function typesOfMember(member: Member): JavaType[] {
  if (isField(member)) return [member.type];
  return [
    ...member.typeParameters.flatMap((parameter) => parameter.bounds),
    ...[...member.parameters, ...member.throws].map((each) => each.type),
    member.returnType,
    ...(member.defaultValue ? typesOfValue(member.defaultValue) : []),
  ];
}

/** Every type that the declarations of a class spell out. */
export function typesOfClass(owner: ClassDoc): JavaType[] {
  return [
    ...(owner.superclass ? [owner.superclass] : []),
    ...owner.interfaces,
    ...owner.typeParameters.flatMap((parameter) => parameter.bounds),
    ...owner.components.map((component) => component.type),
    ...owner.members.flatMap(typesOfMember),
    ...annotationsOfClass(owner).flatMap(typesOfAnnotation),
  ];
}
