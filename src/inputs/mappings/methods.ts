import { type NamedTag, readParameterDoc } from '../../comments/javadoc/index.js';
import { plainTag } from '../../comments/javadoc/remarks.js';
import { quoted } from '../../diagnostics/wording.js';
import { plainName } from '../../formats/mappings/checked-names.js';
import type { ClassMapping, MethodMapping } from '../../formats/mappings/model.js';
import { parseMethodDescriptor } from '../../java/descriptors.js';
import { classType, unknownType, VOID } from '../../java/types.js';
import type { Member, MethodDoc, Parameter, Thrown } from '../../model/api.js';
import { createMethod, createParameter, joinComments } from '../../model/create.js';
import { isStatic } from '../../model/members.js';
import { placeParameters } from '../../naming/parameter-slots.js';
import { readConstants } from './constants.js';
import { classesMentionedBy, type MappingContext, otherNamesOf, readMappedJavadoc } from './context.js';
import { typeParametersIn } from './type-parameters.js';

/** A constructor keeps its hidden parameters at this stage, because other inputs may know whether it has any. */
export function readMethodMapping(mapping: MethodMapping, owner: ClassMapping, context: MappingContext): MethodDoc {
  const { parameters: types = [], returnType = VOID } = parseMethodDescriptor(mapping.descriptor, context.types) ?? {};
  const isSame = (each: Member): boolean =>
    each.name === mapping.names[0] && each.kind === 'method' && each.descriptor === mapping.descriptor;
  const compiled = mapping.parameters.length > 0 ? context.compiled?.members.find(isSame) : undefined;
  const placement = placeParameters(mapping, types, compiled && isStatic(compiled), context.reporter);
  const parameters = types.map((type, position) => {
    const placed = placement.parameters[position];
    const name = placed?.names[0] ?? '';
    const parameter = createParameter(context.hasPlainNames ? plainName(name) : name, type);
    if (placed?.names.some((each) => each && each !== name))
      parameter.aliases = placed.names.flatMap((each) => each || []);
    parameter.slot = placement.slots[position];
    parameter.description = readParameterDoc(placed?.comment, context);
    if (parameter.description && context.isCopyable) parameter.description.original = placed?.comment?.value;
    parameter.constants = readConstants(placed?.constants, type, context);
    return parameter;
  });

  const javadoc = readMappedJavadoc(mapping, context);
  for (const { text } of javadoc.parameters) if (text) text.partOf = javadoc.docs.original;
  const unplaced = javadoc.parameters.filter((tag) => !addParameterTag(tag, parameters));
  return createMethod(mapping.names[0] ?? '', {
    descriptor: mapping.descriptor,
    hasGuessedSlots: placement.isGuess,
    isUnnamed: mapping.isUnnamed,
    otherNames: otherNamesOf(mapping, context.namespaces),
    modifiers: placement.isStatic ? ['static'] : [],
    typeParameters: typeParametersIn(javadoc),
    parameters,
    returnType,
    returns: javadoc.returns,
    throws: javadoc.throws.map((tag) => readThrown(tag, owner, context)),
    docs: javadoc.docs,
    parameterTags: unplaced.length > 0 ? unplaced.map(plainTag) : undefined,
    location: mapping.location,
  });
}

function readThrown({ name, text }: NamedTag, owner: ClassMapping, context: MappingContext): Thrown {
  const isName = /^[\p{L}\p{N}_$.]+$/u.test(name.value);
  const near = isName ? context.index.withoutImports(name.value, context.scope, () => classesMentionedBy(owner)) : [];
  const [className, other] = near.length > 0 ? near : context.mentioned(name.value);
  const isCertain = className !== undefined && other === undefined;
  if (!isCertain) {
    const message = `${quoted(name.value)} names ${className ? 'several classes' : 'no known class'}. It is shown as written.`;
    context.reporter.warn({ code: className ? 'ambiguous-type' : 'unknown-type', at: name.locate(), message });
  }
  return { type: isCertain ? classType(className) : unknownType(name.value), description: text, isUndeclared: true };
}

/**
 * Gives a `@param` tag's text to the parameter that these mappings call by that name, and returns whether there is one.
 */
function addParameterTag({ name, text }: NamedTag, parameters: readonly Parameter[]): boolean {
  // A checked export renames the parameters, but not the text that mentions them.
  const parameter = parameters.find((each) => each.name === name.value || plainName(each.name) === name.value);
  if (parameter) parameter.description = joinComments(parameter.description, text);
  return parameter !== undefined;
}
