import { quoted } from '../../diagnostics/wording.js';
import { asText, child, entryOf, itemsOf, type JsonNode, linesAsText, textOf, textsOf } from '../../io/json/nodes.js';
import { isInterfaceKind, orderModifiers } from '../../java/modifiers.js';
import { CONSTRUCTOR_NAME } from '../../java/names.js';
import { unknownType } from '../../java/types.js';
import type { ClassDoc, MethodDoc, Parameter, Thrown } from '../../model/api.js';
import { createMethod, createParameter } from '../../model/create.js';
import type { LocatedText } from '../../model/location.js';
import { readAnnotations } from './annotations.js';
import { checkName, readGenerics, readModifiers, readVisibility } from './declaration.js';
import { readComment, readCommentOf, readDocs } from './docs.js';
import { type Fields, fieldNamed, getterFor, parameterFrom, setterFor } from './operators.js';
import type { TypeReader } from './type-reader.js';

/** The class that a method or constructor is read for. */
export interface OwnerContext {
  owner: ClassDoc;
  fields: Fields;
  types: TypeReader;
}

export function readConstructor(node: JsonNode, { owner, fields, types }: OwnerContext): MethodDoc {
  const fieldNames = child(node, 'params') ? [] : fieldNamesOf(node);
  const parameters = fieldNames.map((name) => {
    const field = fieldNamed(name, fields, types.context);
    return field ? parameterFrom(field) : createParameter(name.value, unknownType('?'));
  });
  const method = override(createMethod(CONSTRUCTOR_NAME, { parameters }), node, types);
  const member = {
    ...method,
    visibility: owner.kind === 'enum' ? 'private' : method.visibility,
    location: node.locate(),
  };
  types.context.written?.entries.push({ member });
  return member;
}

export function parameterCountOf(node: JsonNode): number {
  return (child(node, 'params') ? itemsOf(node, 'params') : fieldNamesOf(node)).length;
}

function fieldNamesOf(node: JsonNode): LocatedText[] {
  return textsOf(node, child(node, '$params') ? '$params' : '$fields');
}

export function readMethod(name: LocatedText, node: JsonNode, context: OwnerContext): MethodDoc {
  const { owner, types } = context;
  const { reporter } = types.context;
  checkName(name, reporter);
  const base = fromOperator(name.value, node, context) ?? createMethod(name.value);
  const modifiers = child(node, 'mods') ? readModifiers(node, 'method', reporter) : base.modifiers;
  const method = override({ ...base, modifiers }, node, modifiers.includes('static') ? types.inStatic() : types);
  const hasBody = modifiers.includes('static') || modifiers.includes('default') || method.visibility === 'private';
  if (isInterfaceKind(owner.kind) && !hasBody) method.modifiers = orderModifiers([...modifiers, 'abstract']);

  return method;
}

function fromOperator(name: string, node: JsonNode, { fields, types }: OwnerContext): MethodDoc | undefined {
  const { reporter } = types.context;
  const getter = textOf(node, '$getter');
  const setter = textOf(node, '$setter');
  if (getter && setter) {
    const at = entryOf(node, '$setter')?.key.locate();
    reporter.error({ code: 'invalid-value', at, message: 'A method cannot be both a $getter and a $setter.' });
  }
  const operand = getter ?? setter;
  const field = operand && fieldNamed(operand, fields, types.context);
  return field && (getter ? getterFor(name, field) : setterFor(name, field));
}

/**
 * Completes a method with what its JSON states. That overrides what an operator such as `$getter` has put into `base`.
 */
function override(base: MethodDoc, node: JsonNode, outer: TypeReader): MethodDoc {
  const { typeParameters, types } = readGenerics(node, outer);
  const docs = readDocs(node, types);
  const returned = child(node, 'return');
  const returnType = textOf(returned, 'type');
  return {
    ...base,
    visibility: readVisibility(node),
    typeParameters,
    annotations: child(node, 'annotations') ? readAnnotations(node, types) : base.annotations,
    parameters: child(node, 'params') ? readParameters(node, types) : base.parameters,
    returnType: returnType ? types.read(returnType) : base.returnType,
    returns: readCommentOf(returned, types) ?? base.returns,
    throws: itemsOf(node, 'throws').map((thrown) => readThrown(thrown, types)),
    docs: { ...docs, description: docs.description ?? base.docs.description },
  };
}

function readParameters(node: JsonNode, types: TypeReader): Parameter[] {
  const { reporter } = types.context;
  const names = new Set<string>();
  return itemsOf(node, 'params').map((parameter, position, all) => {
    const name = textOf(parameter, 'name');
    if (name?.value) {
      checkName(name, reporter);
      const message = `Two parameters are named ${quoted(name.value)}.`;
      if (names.has(name.value)) reporter.warn({ code: 'invalid-name', at: name.locate(), message });
      names.add(name.value);
    }
    const written = textOf(parameter, 'type');
    const { type, varargs } =
      position === all.length - 1 ? types.readParameter(written) : { type: types.read(written), varargs: false };
    return createParameter(name?.value ?? '', type, {
      varargs,
      annotations: readAnnotations(parameter, types),
      description: readComment(linesAsText(parameter, 'comment'), types),
    });
  });
}

function readThrown(node: JsonNode, types: TypeReader): Thrown {
  return {
    type: types.read(asText(node) ?? textOf(node, 'type')),
    description: readComment(linesAsText(node, 'comment'), types),
  };
}
