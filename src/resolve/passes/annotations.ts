import { hasLiterals, javaLiteral } from '../../java/literals.js';
import { DEPRECATED, isIdentifier } from '../../java/names.js';
import type { AnnotationValue } from '../../java/types.js';
import { classType, isClass, type JavaType } from '../../java/types.js';
import type { Api, Declaration } from '../../model/api.js';
import type { Hierarchy } from '../../model/hierarchy.js';
import { methodsOf } from '../../model/members.js';
import { annotationsOfClass } from '../../model/traverse.js';
import type { PassContext } from '../pass.js';

/** Makes `@Deprecated` and the deprecation text agree, and gives each value the type that its element declares. */
export function settleAnnotations(api: Api, { fullModel: { hierarchy } }: PassContext): void {
  for (const owner of api.classes.values()) {
    for (const declaration of [owner, ...owner.members]) alignDeprecation(declaration);
    for (const { type, elements } of annotationsOfClass(owner)) {
      const declared = type.kind === 'class' && elements.length > 0 ? hierarchy.find(type.name) : undefined;
      if (!declared) continue;
      for (const element of elements) {
        const method = methodsOf(declared).find(({ name }) => name === element.name);
        if (method) element.value = asType(element.value, method.returnType, hierarchy);
      }
    }
  }
}

function alignDeprecation(declaration: Declaration): void {
  const isAnnotated = declaration.annotations.some(({ type }) => isClass(type, DEPRECATED));
  if (isAnnotated) declaration.docs.deprecated ??= { nodes: [] };
  // A mapping's @deprecated tag proves nothing about the annotations in the code.
  else if (declaration.docs.deprecated && declaration.visibility !== undefined) {
    declaration.annotations = [{ type: classType(DEPRECATED), elements: [] }, ...declaration.annotations];
  }
}

function asType(value: AnnotationValue, declared: JavaType, hierarchy: Hierarchy): AnnotationValue {
  const type = declared.kind === 'array' ? declared.element : declared;
  if (value.kind === 'array') return { ...value, values: value.values.map((each) => asType(each, type, hierarchy)) };
  if (value.kind !== 'constant') return value;
  if (hasLiterals(type)) return javaLiteral(value.value, type) === undefined ? value : { ...value, type };
  const isEnum = type.kind === 'class' && hierarchy.find(type.name)?.kind === 'enum';
  return isEnum && isIdentifier(value.value) ? { kind: 'field', owner: type, name: value.value } : value;
}
