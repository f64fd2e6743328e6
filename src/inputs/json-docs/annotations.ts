import { child, itemsOf, type JsonNode, type JsonScalar, textOf } from '../../io/json/nodes.js';
import { javaLiteral } from '../../java/literals.js';
import { STRING } from '../../java/names.js';
import { parseType } from '../../java/type-parser.js';
import { type Annotation, type AnnotationValue, classType, type JavaType } from '../../java/types.js';
import { sliceText } from '../../model/location.js';
import type { TypeReader } from './type-reader.js';

export function readAnnotations(node: JsonNode | undefined, types: TypeReader): Annotation[] {
  return itemsOf(node, 'annotations').map((annotation) => {
    const type = types.read(textOf(annotation, 'type'));
    const elements = itemsOf(annotation, 'params').flatMap((element) => {
      const name = textOf(element, 'name');
      const value = readValue(child(element, 'value'), types);
      if (name && type.kind === 'class')
        types.context.written?.references.push({ role: 'annotation', name, className: type.name, parameters: [] });
      return name?.value && value ? { name: name.value, value } : [];
    });
    return { type, elements };
  });
}

function readValue(node: JsonNode | undefined, types: TypeReader): AnnotationValue | undefined {
  if (!node || node.type === 'object') return undefined;
  if (node.type === 'array')
    return { kind: 'array', values: node.items.flatMap((item) => readValue(item, types) ?? []) };
  return readNamedValue(node, types) ?? readConstant(node.value);
}

/** Reads a value of the form `Type.class`, `Type.CONSTANT` or `Type#CONSTANT`. */
function readNamedValue(text: JsonScalar, types: TypeReader): AnnotationValue | undefined {
  const [, owner = '', name] = /^(\S+)[.#](class|\p{Lu}[\p{Lu}\d_]*)$/u.exec(text.value) ?? [];
  const namesClass = name === 'class' || /(^|[.$])\p{Lu}[^.]*$|\}$/u.test(owner);
  if (!name || !namesClass || parseType(owner).problem) return undefined;
  const type = types.read(sliceText(text, 0, owner.length));
  if (name === 'class') return { kind: 'class', type };
  if (type.kind !== 'class') return undefined;
  const constant = sliceText(text, owner.length + 1);
  types.context.written?.references.push({ role: 'annotation', name: constant, className: type.name });
  return { kind: 'field', owner: type, name };
}

/**
 * JSON docs write every value as text, so the type is guessed from it. A later pass corrects the guess if the
 * annotation's declaration is known.
 */
function readConstant(value: string): AnnotationValue {
  const guesses = (['boolean', 'int', 'long', 'double'] as const).map(
    (name): JavaType => ({ kind: 'primitive', name }),
  );
  const type =
    /^(true|false|-?\d[\d.]*)$/.test(value) && guesses.find((each) => javaLiteral(value, each) !== undefined);
  return type
    ? { kind: 'constant', type, value }
    : { kind: 'constant', type: classType(STRING), value: /^"([^"]*)"$/.exec(value)?.[1] ?? value };
}
