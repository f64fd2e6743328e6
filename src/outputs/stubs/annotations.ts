import type { Annotation, AnnotationValue } from '../../java/types.js';
import { classType, isClass } from '../../java/types.js';
import { metaConstants } from '../../model/annotations.js';
import { isFromCode, methodsOf, namesOf } from '../../model/members.js';
import type { StubClass, StubPlan } from './plan.js';

/** For each place, the constants of `ElementType` that allow an annotation there. */
const PLACES = {
  package: ['PACKAGE'],
  type: ['TYPE', 'TYPE_USE'],
  annotation: ['ANNOTATION_TYPE', 'TYPE', 'TYPE_USE'],
  field: ['FIELD'],
  method: ['METHOD'],
  constructor: ['CONSTRUCTOR', 'TYPE_USE'],
  parameter: ['PARAMETER'],
  component: ['RECORD_COMPONENT', 'FIELD', 'METHOD', 'PARAMETER'],
  typeParameter: ['TYPE_PARAMETER', 'TYPE_USE'],
  typeUse: ['TYPE_USE'],
} as const;

export type Place = keyof typeof PLACES;

const TARGET = 'java.lang.annotation.Target';
export const REPEATABLE = 'java.lang.annotation.Repeatable';

/** The JDK table does not have the `@Target` of annotations, so the common ones are listed here. */
const JDK_TARGETS: ReadonlyMap<string, readonly string[]> = new Map([
  ['java.lang.Override', ['METHOD']],
  ['java.lang.FunctionalInterface', ['TYPE']],
  ['java.lang.SafeVarargs', ['METHOD', 'CONSTRUCTOR']],
]);

/**
 * The annotations that javac accepts in this place. Other compilers put annotations where their `@Target` forbids it,
 * or repeat them.
 */
export function acceptedAt(place: Place, annotations: readonly Annotation[], plan: StubPlan): Annotation[] {
  return annotations.filter(({ type, elements }, position) => {
    if (type.kind !== 'class' || !plan.exists(type.name)) return false;
    const doc = plan.hierarchy.find(type.name);
    if (doc && doc.kind !== 'annotation') return false;
    const targets = JDK_TARGETS.get(type.name) ?? (doc && metaConstants(doc, 'Target'));
    if (targets ? !PLACES[place].some((each) => targets.includes(each)) : place === 'typeUse') return false;
    const isRepeatable = doc?.annotations.some((each) => isClass(each.type, REPEATABLE));
    if (!isRepeatable && annotations.findIndex((each) => isClass(each.type, type.name)) < position) return false;
    const declared = doc && isFromCode(doc) ? methodsOf(doc) : undefined;
    const given = namesOf(elements);
    return (
      !declared ||
      (given.every((name) => namesOf(declared).includes(name)) &&
        declared.every(({ name, defaultValue }) => defaultValue || given.includes(name)))
    );
  });
}

/**
 * Gives an annotation without a `@Target` every target. By default it may stand on any declaration, but not on a type.
 */
export function allowEverywhere(annotation: StubClass): void {
  if (metaConstants(annotation, 'Target')) return;
  const owner = classType('java.lang.annotation.ElementType');
  const values = [...new Set(Object.values(PLACES).flat())].map(
    (name): AnnotationValue => ({ kind: 'field', owner, name }),
  );
  annotation.annotations = [
    ...annotation.annotations,
    { type: classType(TARGET), elements: [{ name: 'value', value: { kind: 'array', values } }] },
  ];
}
