import { isClass } from '../java/types.js';
import { metaConstants } from '../model/annotations.js';
import type { ClassDoc } from '../model/api.js';
import { PLAIN_TEXT, writeValue } from '../model/notation.js';
import type { Difference } from './change.js';
import { fromTo } from './differences.js';

/** Where an annotation without `@Target` may stand (JLS 9.6.4.1). */
const DECLARATIONS = [
  'TYPE',
  'FIELD',
  'METHOD',
  'PARAMETER',
  'CONSTRUCTOR',
  'LOCAL_VARIABLE',
  'PACKAGE',
  'MODULE',
  'TYPE_PARAMETER',
  'RECORD_COMPONENT',
];

/**
 * The other targets that allow every use of a target. `TYPE_USE` does not cover fields or methods, because it cannot
 * stand before `void` or a qualified name.
 */
const COVERED_BY: Record<string, readonly string[]> = {
  ANNOTATION_TYPE: ['TYPE', 'TYPE_USE'],
  TYPE: ['TYPE_USE'],
  CONSTRUCTOR: ['TYPE_USE'],
  TYPE_PARAMETER: ['TYPE_USE'],
  RECORD_COMPONENT: ['FIELD', 'METHOD', 'PARAMETER'],
};

/** The changes to where and how an annotation type may be used. */
export function annotationDifferences(before: ClassDoc, after: ClassDoc): Difference[] {
  const found: Difference[] = [];
  const [was, is] = [before, after].map((doc) => metaConstants(doc, 'Target'));
  const [wasText = '', isText = ''] = [was, is].map((targets) => targets?.toSorted().join(', ') ?? 'any declaration');
  const isKept = (target: string): boolean =>
    [target, ...(COVERED_BY[target] ?? [])].some((each) => (is ?? DECLARATIONS).includes(each));
  const losesPlace = !(was ?? DECLARATIONS).every(isKept);
  if (wasText !== isText) found.push({ text: fromTo('targets', wasText, isText), source: losesPlace });
  if (!losesPlace && fitsQualifiedComponent(was) && !fitsQualifiedComponent(is))
    found.push({ text: 'javac now refuses it on a record component whose type has a qualified name', source: true });

  const [wasKept = '', isKeptFor = ''] = [before, after].map((doc) => metaConstants(doc, 'Retention')?.[0] ?? 'CLASS');
  if (wasKept !== isKeptFor) found.push({ text: fromTo('retention', wasKept, isKeptFor) });

  const [oldContainer = '', newContainer = ''] = [before, after].map(containerOf);
  if (oldContainer && newContainer) {
    if (oldContainer !== newContainer) found.push({ text: fromTo('container', oldContainer, newContainer) });
  } else if (oldContainer !== newContainer)
    found.push({ text: newContainer ? 'now repeatable' : 'no longer repeatable', source: !newContainer });
  return found;
}

/** Whether javac takes `record Box(@Mark java.lang.String name)`. It copies the annotation to the record's members. */
function fitsQualifiedComponent(targets: readonly string[] = DECLARATIONS): boolean {
  const isTarget = (each: string): boolean => targets.includes(each);
  const needed = ['RECORD_COMPONENT', 'METHOD', 'PARAMETER'];
  return isTarget('TYPE_USE') ? needed.every(isTarget) : [...needed, 'FIELD'].some(isTarget);
}

function containerOf({ annotations }: ClassDoc): string | undefined {
  const value = annotations.find(({ type }) => isClass(type, 'java.lang.annotation.Repeatable'))?.elements[0]?.value;
  return value && writeValue(value, PLAIN_TEXT);
}
