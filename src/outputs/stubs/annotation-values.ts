import { hasLiterals, javaLiteral } from '../../java/literals.js';
import type { Annotation, AnnotationValue, JavaType } from '../../java/types.js';
import { classType, rawName, widensTo } from '../../java/types.js';
import type { MethodDoc } from '../../model/api.js';
import { isField, methodsOf } from '../../model/members.js';
import type { StubPlan } from './plan.js';

/** A single value may stand for an array of one. */
export function itemsOf(value: AnnotationValue): AnnotationValue[] {
  return value.kind === 'array' ? value.values : [value];
}

export function itemType(type: JavaType): JavaType {
  return type.kind === 'array' ? type.element : type;
}

/** The annotation, and all annotations nested in its values. */
export function withNested(annotation: Annotation): Annotation[] {
  const items = annotation.elements.flatMap(({ value }) => itemsOf(value));
  return [annotation, ...items.flatMap((item) => (item.kind === 'annotation' ? withNested(item.annotation) : []))];
}

export function elementOf({ type }: Annotation, name: string, plan: StubPlan): MethodDoc | undefined {
  const doc = type.kind === 'class' ? plan.hierarchy.find(type.name) : undefined;
  return doc && methodsOf(doc).find((method) => method.name === name);
}

/** The type of a single value. Undefined if it is unknown, or if the value is not a constant in the stubs. */
export function typeOfValue(value: AnnotationValue, plan: StubPlan): JavaType | undefined {
  if (value.kind === 'constant') return value.type.kind === 'unknown' ? undefined : value.type;
  if (value.kind === 'class') return classType('java.lang.Class', [{ kind: 'wildcard' }]);
  if (value.kind === 'annotation') return value.annotation.type;
  if (value.kind === 'array') return undefined;
  const owner = plan.hierarchy.find(value.owner.name);
  const field = owner?.members.filter(isField).find(({ name }) => name === value.name);
  if (field?.value !== undefined && hasLiterals(field.type)) return field.type;
  // The JDK table lists an enum's constants as fields, if at all.
  const isConstant = plan.stubOf(value.owner) ? field?.kind === 'enumConstant' : owner?.kind === 'enum';
  return isConstant ? value.owner : undefined;
}

/** The annotation with each value converted to its element's type, or undefined if a value does not fit. */
export function fittedAnnotation(annotation: Annotation, plan: StubPlan): Annotation | undefined {
  const elements = annotation.elements.flatMap(({ name, value }) => {
    const element = elementOf(annotation, name, plan);
    const fitted = element ? fittedValue(value, element.returnType, plan) : value;
    return fitted ? { name, value: fitted } : [];
  });
  return elements.length === annotation.elements.length ? { type: annotation.type, elements } : undefined;
}

export function fittedValue(
  value: AnnotationValue,
  elementType: JavaType,
  plan: StubPlan,
): AnnotationValue | undefined {
  const wanted = itemType(elementType);
  if (wanted.kind === 'unknown') return value;
  if (value.kind === 'array') {
    const values = value.values.flatMap((each) => fittedValue(each, wanted, plan) ?? []);
    return elementType.kind === 'array' && values.length === value.values.length ? { ...value, values } : undefined;
  }
  const type = typeOfValue(value, plan);
  if (!type) return undefined;
  if (!widensTo(rawName(type), rawName(wanted))) {
    const isLiteral = value.kind === 'constant' && javaLiteral(value.value, wanted) !== undefined;
    return isLiteral ? { ...value, type: wanted } : undefined;
  }
  if (value.kind !== 'annotation') return value;
  const annotation = fittedAnnotation(value.annotation, plan);
  return annotation && { ...value, annotation };
}
