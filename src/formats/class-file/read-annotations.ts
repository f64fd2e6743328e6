import { isFieldDescriptor } from '../../java/descriptors.js';
import { type Cursor, MalformedClass } from './cursor.js';
import type { AnnotationInfo, ElementValue, TypeAnnotationInfo } from './model.js';

export const MAX_ANNOTATION_DEPTH = 64;

export function readAnnotation(cursor: Cursor, depth = 0): AnnotationInfo {
  return {
    descriptor: readDescriptor(cursor),
    elements: cursor.list(() => ({ name: cursor.text(), value: readElementValue(cursor, depth + 1) })),
  };
}

export function readElementValue(cursor: Cursor, depth = 0): ElementValue {
  if (depth > MAX_ANNOTATION_DEPTH)
    throw new MalformedClass(`an annotation is nested more than ${MAX_ANNOTATION_DEPTH} deep`);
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

/**
 * The targets of type annotations by `target_type`, each with the size of its index. All other targets lie inside code.
 */
const TARGETS: ReadonlyMap<number, [TypeAnnotationInfo['target'], bytes: number]> = new Map([
  [0x00, ['typeParameter', 1]],
  [0x01, ['typeParameter', 1]],
  [0x10, ['supertype', 2]],
  [0x11, ['bound', 1]],
  [0x12, ['bound', 1]],
  [0x13, ['type', 0]],
  [0x14, ['type', 0]],
  [0x15, ['receiver', 0]],
  [0x16, ['parameter', 1]],
  [0x17, ['throws', 2]],
]);
const STEPS = ['element', 'inner', 'bound'] as const;

/**
 * Some versions of javac wrongly put annotations from inside the code here. The JVM ignores them, so the first one ends
 * the list without an error.
 */
export function readTypeAnnotations(cursor: Cursor): TypeAnnotationInfo[] {
  const found: TypeAnnotationInfo[] = [];
  for (let left = cursor.u2(); left > 0; left--) {
    const [target, bytes] = TARGETS.get(cursor.u1()) ?? [];
    if (!target) break;
    const index = bytes === 2 ? cursor.u2() : bytes === 1 ? cursor.u1() : 0;
    const boundIndex = target === 'bound' ? cursor.u1() : 0;
    const step = (): TypeAnnotationInfo['path'][number] => {
      const kind = cursor.u1();
      const argument = cursor.u1();
      return STEPS[kind] ?? argument;
    };
    const path = cursor.list(step, cursor.u1());
    found.push({ ...readAnnotation(cursor), target, index, boundIndex, path });
  }
  return found;
}
