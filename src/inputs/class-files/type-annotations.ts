import { isDeepStrictEqual } from 'node:util';
import type { DeclarationInfo, TypeAnnotationInfo } from '../../formats/class-file/model.js';
import { OBJECT } from '../../java/names.js';
import type { Annotation, ClassType, JavaType } from '../../java/types.js';
import { classType } from '../../java/types.js';
import type { ClassDoc, Declaration, Member } from '../../model/api.js';
import { createParameter } from '../../model/create.js';
import { isField } from '../../model/members.js';
import type { RenamedClasses } from '../../naming/renamed-classes.js';
import { readAnnotations } from './declarations.js';

const SUPERCLASS = 0xffff;

/** Puts the type annotations of a class, field or method on the types that were read for it, and lists them in its class. */
export function annotateTypes(
  declared: ClassDoc | Member,
  { typeAnnotations = [], signature = '' }: DeclarationInfo,
  owner: ClassDoc,
  compiled: RenamedClasses,
): void {
  for (const info of typeAnnotations) {
    const [annotation] = readAnnotations([info], compiled);
    if (!annotation) continue;
    owner.typeAnnotations ??= [];
    owner.typeAnnotations.push(annotation);
    const { target, index, path } = info;
    const marked = (type: JavaType): JavaType => annotated(type, path, annotation);
    // An annotation that may also stand on a declaration is recorded for both it and its type, though the source has it
    // once.
    const markedOnce = (type: JavaType, { annotations }: Pick<Declaration, 'annotations'>): JavaType =>
      isLeading(type, path) && annotations.some((each) => isDeepStrictEqual(each, annotation)) ? type : marked(type);
    const parameter = 'typeParameters' in declared ? declared.typeParameters[index] : undefined;
    if (target === 'typeParameter' && parameter) parameter.annotations = [...(parameter.annotations ?? []), annotation];
    else if (target === 'bound' && parameter) {
      const hasClassBound = !['<', ';'].some((before) => signature.includes(`${before}${parameter.variable.name}::`));
      const bounds = parameter.bounds.length > 0 ? parameter.bounds : [classType(OBJECT)];
      parameter.bounds = changedAt(bounds, info.boundIndex - (hasClassBound ? 0 : 1), marked);
    } else if ('members' in declared) {
      if (target === 'supertype' && index === SUPERCLASS) declared.superclass &&= marked(declared.superclass);
      else if (target === 'supertype') declared.interfaces = changedAt(declared.interfaces, index, marked);
    } else if (isField(declared)) declared.type = markedOnce(declared.type, declared);
    else if (target === 'parameter')
      declared.parameters = changedAt(declared.parameters, index, (each) =>
        createParameter(each.name, each.type, { ...each, type: markedOnce(each.type, each) }),
      );
    else if (target === 'throws')
      declared.throws = changedAt(declared.throws, index, ({ type }) => ({ type: marked(type) }));
    else if (target === 'type' && declared.kind === 'method')
      declared.returnType = markedOnce(declared.returnType, declared);
    else if (target === 'type' && !declared.annotations.some((each) => isDeepStrictEqual(each, annotation)))
      declared.annotations.push(annotation);
  }
}

function changedAt<T>(items: readonly T[], index: number, change: (item: T) => T): T[] {
  return items.map((item, position) => (position === index ? change(item) : item));
}

/** Whether the path leads to the name with which the type is written first: the `String` of `String[]`. */
function isLeading(type: JavaType, path: TypeAnnotationInfo['path']): boolean {
  if (type.kind === 'array') return path[0] === 'element' && isLeading(type.element, path.slice(1));
  return path.every((step) => step === 'inner');
}

/**
 * Adds the annotation to the part of the type that the path leads to. If the path fits no part, as when an obfuscator
 * has dropped the signature, the type is unchanged.
 */
function annotated(type: JavaType, path: TypeAnnotationInfo['path'], annotation: Annotation): JavaType {
  const depth = path.findIndex((step) => step !== 'inner');
  const innerSteps = depth < 0 ? path.length : depth;
  if (type.kind === 'class' && type.outer && innerSteps < outerCount(type)) {
    const outer = annotated(type.outer, path, annotation);
    return outer.kind === 'class' ? { ...type, outer } : type;
  }
  const [step, ...rest] = path.slice(innerSteps);
  const inside = (each: JavaType): JavaType => annotated(each, rest, annotation);
  if (step === undefined) return { ...type, annotations: [...(type.annotations ?? []), annotation] };
  if (step === 'element' && type.kind === 'array') return { ...type, element: inside(type.element) };
  if (step === 'bound' && type.kind === 'wildcard' && type.bound)
    return { ...type, bound: { ...type.bound, type: inside(type.bound.type) } };
  return typeof step === 'number' && type.kind === 'class'
    ? { ...type, arguments: changedAt(type.arguments, step, inside) }
    : type;
}

function outerCount({ outer }: ClassType): number {
  return outer ? 1 + outerCount(outer) : 0;
}
