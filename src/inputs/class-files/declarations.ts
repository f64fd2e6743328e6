import {
  type ACCESS,
  type AnnotationInfo,
  type DeclarationInfo,
  type ElementValue,
  hasFlag,
  visibilityOf,
} from '../../formats/class-file/model.js';
import { constantText } from '../../java/literals.js';
import type { Modifier } from '../../java/modifiers.js';
import type { Annotation, AnnotationValue } from '../../java/types.js';
import type { Declaration } from '../../model/api.js';
import { createDocs } from '../../model/create.js';
import type { RenamedClasses } from '../../naming/renamed-classes.js';

/** Annotations in which the Kotlin and Scala compilers keep their own data, which means nothing to a reader. */
const COMPILER_DATA = /^L(kotlin\/(Metadata;|jvm\/internal\/|coroutines\/jvm\/internal\/)|scala\/reflect\/Scala)/;

export function readDeclared(
  declared: DeclarationInfo,
  flags: readonly (Modifier & keyof typeof ACCESS)[],
  compiled: RenamedClasses,
): Pick<Declaration, 'visibility' | 'modifiers' | 'annotations' | 'docs'> {
  return {
    visibility: visibilityOf(declared),
    modifiers: flags.filter((flag) => hasFlag(declared, flag)),
    annotations: readAnnotations(declared.annotations, compiled),
    docs: declared.isDeprecated ? { ...createDocs(), deprecated: { nodes: [] } } : createDocs(),
  };
}

export function readAnnotations(annotations: readonly AnnotationInfo[], compiled: RenamedClasses): Annotation[] {
  return annotations
    .filter(({ descriptor }) => !COMPILER_DATA.test(descriptor))
    .map((each) => readAnnotation(each, compiled));
}

function readAnnotation({ descriptor, elements }: AnnotationInfo, compiled: RenamedClasses): Annotation {
  return {
    type: compiled.typeOf(descriptor),
    elements: elements.map(({ name, value }) => ({
      name: compiled.elementName(descriptor.slice(1, -1), name),
      value: readValue(value, compiled),
    })),
  };
}

export function readValue(value: ElementValue, compiled: RenamedClasses): AnnotationValue {
  if (value.kind === 'array') return { kind: 'array', values: value.values.map((each) => readValue(each, compiled)) };
  if (value.kind === 'annotation')
    return { kind: 'annotation', annotation: readAnnotation(value.annotation, compiled) };
  const type = compiled.typeOf(value.descriptor);
  if (value.kind === 'constant') return { kind: 'constant', type, value: constantText(value.value, type) };
  if (value.kind === 'class' || type.kind !== 'class') return { kind: 'class', type };
  const name = compiled.constantName(value.descriptor.slice(1, -1), value.name);
  return { kind: 'field', owner: type, name };
}
