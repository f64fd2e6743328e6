import { isFieldDescriptor } from '../../java/descriptors.js';
import { type Cursor, MalformedClass } from './cursor.js';
import type { AnnotationInfo, ElementValue } from './model.js';

const MAX_DEPTH = 64;

export function readAnnotation(cursor: Cursor, depth = 0): AnnotationInfo {
  return {
    descriptor: readDescriptor(cursor),
    elements: cursor.list(() => ({ name: cursor.text(), value: readElementValue(cursor, depth + 1) })),
  };
}

export function readElementValue(cursor: Cursor, depth = 0): ElementValue {
  if (depth > MAX_DEPTH) throw new MalformedClass(`an annotation is nested more than ${MAX_DEPTH} deep`);
  const tag = String.fromCharCode(cursor.u1());
  if ('ZBCSIJFD'.includes(tag)) return { kind: 'constant', descriptor: tag, value: cursor.constant() };
  if (tag === 's') return { kind: 'constant', descriptor: 'Ljava/lang/String;', value: cursor.text() };
  if (tag === 'e') return { kind: 'enum', descriptor: readDescriptor(cursor), name: cursor.text() };
  if (tag === 'c') return { kind: 'class', descriptor: cursor.text() };
  if (tag === '@') return { kind: 'annotation', annotation: readAnnotation(cursor, depth) };
  if (tag === '[') return { kind: 'array', values: cursor.list(() => readElementValue(cursor, depth + 1)) };
  throw new MalformedClass('an annotation holds a value of an unknown kind');
}

function readDescriptor(cursor: Cursor): string {
  const descriptor = cursor.text();
  if (!isFieldDescriptor(descriptor)) throw new MalformedClass('an annotation names no valid type');
  return descriptor;
}
