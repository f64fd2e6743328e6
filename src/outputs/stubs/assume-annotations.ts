import { hasLiterals } from '../../java/literals.js';
import { isIdentifier, STRING } from '../../java/names.js';
import type { Annotation, AnnotationValue, JavaType } from '../../java/types.js';
import { arrayOf, classType, isClass, NUMBERS, rawName, typesWithin, widensTo } from '../../java/types.js';
import { createField, createMethod } from '../../model/create.js';
import { isCallable, isField, methodsOf } from '../../model/members.js';
import { annotationsOfClass, typesOfClass } from '../../model/traverse.js';
import { addToGroup, getOrCompute } from '../../util/maps.js';
import { elementOf, itemsOf, itemType, typeOfValue, withNested } from './annotation-values.js';
import { allowEverywhere, REPEATABLE } from './annotations.js';
import type { StubClass, StubPlan } from './plan.js';

/**
 * Annotations may mention classes of unknown kind. This gives those classes what the uses need to compile: a kind,
 * elements that suit all uses, targets and constants.
 */
export function assumeAnnotations(plan: StubPlan, described: readonly StubClass[], ofPackages: Annotation[][]): void {
  const elements = described.filter(({ kind }) => kind === 'annotation').flatMap(methodsOf);
  const defaults = elements.flatMap(({ defaultValue }) => (defaultValue ? itemsOf(defaultValue) : []));
  const uses = [
    ...ofPackages.flat(),
    ...described.flatMap(annotationsOfClass),
    ...defaults.flatMap((value) => (value.kind === 'annotation' ? value.annotation : [])),
  ].flatMap(withNested);

  const assumed = new Map<StubClass, Map<string, AnnotationValue[]>>();
  for (const use of uses) {
    const annotation = plan.assumeKind(use.type, 'annotation');
    if (!annotation) continue;
    const valuesByName = getOrCompute(assumed, annotation, () => new Map<string, AnnotationValue[]>());
    for (const { name, value } of use.elements) addToGroup(valuesByName, name, value);
  }
  for (const [annotation, valuesByName] of assumed)
    for (const [name, values] of valuesByName) addElement(annotation, name, values, plan);

  for (const { type } of described.flatMap(({ typeAnnotations = [] }) => typeAnnotations)) {
    const annotation = plan.assumeKind(type, 'annotation');
    if (annotation) allowEverywhere(annotation);
  }
  if (assumed.size > 0)
    for (const list of [...ofPackages, ...described.flatMap(annotationLists)]) allowRepeats(list, plan);
  for (const annotation of [...described, ...assumed.keys()]) assumeContainer(annotation, plan);

  for (const { returnType, defaultValue } of elements) {
    // An element's type is a primitive, a string, a class, an annotation or an enum. Annotations are known by now, so a
    // type that is still unknown is an enum.
    plan.assumeKind(itemType(returnType), 'enum');
    if (defaultValue) addConstants(defaultValue, returnType, plan);
  }
  for (const use of uses) {
    for (const { name, value } of use.elements) {
      const element = elementOf(use, name, plan);
      if (element) addConstants(value, element.returnType, plan);
    }
  }
}

function addElement(annotation: StubClass, name: string, values: readonly AnnotationValue[], plan: StubPlan): void {
  if (!isIdentifier(name) || annotation.members.some((member) => member.name === name)) return;
  const items = values.flatMap(itemsOf);
  const type = commonType(items, plan);
  const isArray = values.some(({ kind }) => kind === 'array');
  // If the element's type is a described annotation, that may have required elements. A value from a use is then the
  // only default known to be valid.
  const defaultValue =
    isArray || plan.stubOf(type)?.isKindUnknown ? undefined : items.find(({ kind }) => kind === 'annotation');
  annotation.members.push(createMethod(name, { returnType: isArray ? arrayOf(type) : type, defaultValue }));
}

/**
 * The narrowest type that takes all the values. The fallback is `String`, since any literal can be written as a string.
 */
function commonType(values: readonly AnnotationValue[], plan: StubPlan): JavaType {
  const known = values.flatMap((value) => typeOfValue(value, plan) ?? []);
  const numbers = NUMBERS.map((name): JavaType => ({ kind: 'primitive', name }));
  const takesAll = (type: JavaType): boolean => known.every((each) => widensTo(rawName(each), rawName(type)));
  if (known.length > 0) return [...known, ...numbers].find(takesAll) ?? classType(STRING);
  // Fields of one unknown class are most likely an enum's constants.
  const [owner, ...others] = values.flatMap((value) => (value.kind === 'field' ? value.owner : []));
  const isEnum = owner && others.every(({ name }) => name === owner.name) && plan.assumeKind(owner, 'enum');
  return isEnum ? owner : classType(STRING);
}

/** Declares the constants that the value refers to, if their class is of unknown kind. */
function addConstants(value: AnnotationValue, elementType: JavaType, plan: StubPlan): void {
  const type = itemType(elementType);
  for (const item of itemsOf(value)) {
    const owner = item.kind === 'field' ? plan.stubOf(item.owner) : undefined;
    if (item.kind !== 'field' || !owner?.isKindUnknown) continue;
    const { name } = item;
    const field = owner.members.filter(isField).find((member) => member.name === name);
    if (isClass(type, owner.name) && plan.assumeKind(type, 'enum')) {
      if (field) field.kind = 'enumConstant';
      else owner.members.push(createField(name, type, { kind: 'enumConstant' }));
    } else if (!field && owner.isPlaceholder && hasLiterals(type)) {
      const value = rawName(type) === 'boolean' ? 'false' : '0';
      owner.members.push(createField(name, type, { modifiers: ['static', 'final'], value }));
    }
  }
}

/** The annotations of each declaration and each type in the class. */
function annotationLists(owner: StubClass): Annotation[][] {
  const parameters = owner.members.filter(isCallable).flatMap((method) => method.parameters);
  const types = owner.typeAnnotations ? typesOfClass(owner).flatMap(typesWithin) : [];
  return [owner, ...owner.components, ...owner.members, ...parameters, ...types].map((each) => each.annotations ?? []);
}

function allowRepeats(list: readonly Annotation[], plan: StubPlan): void {
  for (const [position, { type }] of list.entries()) {
    const isRepeated = list.slice(0, position).some((each) => rawName(each.type) === rawName(type));
    const annotation = isRepeated ? plan.assumeKind(type, 'annotation') : undefined;
    if (!annotation?.isPlaceholder || annotation.annotations.some((each) => isClass(each.type, REPEATABLE))) continue;
    const container = plan.ensure(`${annotation.name}$Repeated`);
    if (!container) continue;
    const value: AnnotationValue = { kind: 'class', type: classType(container.name) };
    annotation.annotations = [
      ...annotation.annotations,
      { type: classType(REPEATABLE), elements: [{ name: 'value', value }] },
    ];
  }
}

/** The container of a repeatable annotation holds an array of it, and has its targets and retention. */
function assumeContainer({ name, annotations }: StubClass, plan: StubPlan): void {
  const repeatable = annotations.find(({ type }) => isClass(type, REPEATABLE));
  const named = repeatable?.elements[0]?.value;
  const container = named?.kind === 'class' ? plan.assumeKind(named.type, 'annotation') : undefined;
  if (!container?.isPlaceholder) return;
  container.members = [createMethod('value', { returnType: arrayOf(classType(name)) })];
  container.annotations = annotations.filter(
    (each) => each !== repeatable && rawName(each.type).startsWith('java.lang.annotation.'),
  );
}
