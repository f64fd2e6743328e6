import {
  type ACCESS,
  type AnnotationInfo,
  type Constant,
  type DeclarationInfo,
  type ElementValue,
  hasFlag,
  visibilityOf,
} from '../../formats/class-file/model.js';
import type { Modifier } from '../../java/modifiers.js';
import type { Annotation, AnnotationValue, JavaType } from '../../java/types.js';
import type { Declaration } from '../../model/api.js';
import { createDocs } from '../../model/create.js';
import type { RenamedClasses } from './renamed-classes.js';

/** Other compilers' private notes, which are binary data to a reader. */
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
  const owner = elements.length > 0 ? compiled.find(descriptor.slice(1, -1)) : undefined;
  return {
    type: compiled.typeOf(descriptor),
    elements: elements.map(({ name, value }) => {
      const method = owner?.methods.find((each) => each.name === name);
      return {
        name: owner && method ? compiled.methods.nameOf(owner, method) : name,
        value: readValue(value, compiled),
      };
    }),
  };
}

export function readValue(value: ElementValue, compiled: RenamedClasses): AnnotationValue {
  if (value.kind === 'array') return { kind: 'array', values: value.values.map((each) => readValue(each, compiled)) };
  if (value.kind === 'annotation')
    return { kind: 'annotation', annotation: readAnnotation(value.annotation, compiled) };
  const type = compiled.typeOf(value.descriptor);
  if (value.kind === 'constant') return { kind: 'constant', type, value: constantText(value.value, type) };
  if (value.kind === 'class' || type.kind !== 'class') return { kind: 'class', type };
  const name = compiled.fieldName(value.descriptor.slice(1, -1), value.name, value.descriptor);
  return { kind: 'field', owner: type, name };
}

/** Without quotes or suffix, as the model holds constants. */
export function constantText(value: Constant, type: JavaType): string {
  if (typeof value !== 'number' || type.kind !== 'primitive') return String(value);
  if (type.name === 'boolean') return String(value !== 0);
  if (type.name === 'char') return String.fromCharCode(value);
  if (type.name !== 'float' && type.name !== 'double') return String(value);
  if (Object.is(value, -0)) return '-0.0';
  const text = String(type.name === 'float' ? shortestFloat(value) : value);
  return /^-?\d+$/.test(text) ? `${text}.0` : text.replace('e+', 'e');
}

/** `0.1`, where the float's exact value would read 0.10000000149011612. */
function shortestFloat(value: number): number {
  for (let digits = 1; digits <= 9; digits++) {
    const rounded = Number(value.toPrecision(digits));
    if (Math.fround(rounded) === value) return rounded;
  }
  return value;
}
