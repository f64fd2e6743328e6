import { methodDescriptorOf, slotsOf } from '../java/descriptors.js';
import { hiddenParametersOf, type WrittenParameters } from '../java/hidden-parameters.js';
import type { ClassDoc, MethodDoc, Parameter } from './api.js';
import { typesOf } from './members.js';

// How the parameters that a person declares relate to a descriptor and its slots.

export function declaredParametersOf(method: MethodDoc, owner: ClassDoc): WrittenParameters {
  const hidden = method.kind === 'constructor' ? hiddenParametersOf(owner) : [];
  return { types: typesOf(method.parameters), hidden };
}

/**
 * The descriptor that an input gives, or else the one that a compiler would generate. It is undefined if a type is
 * unknown.
 */
export function descriptorOfMethod(method: MethodDoc, owner: ClassDoc): string | undefined {
  if (method.descriptor !== undefined) return method.descriptor;
  const { hidden, types } = declaredParametersOf(method, owner);
  return methodDescriptorOf({ parameters: [...hidden, ...types], returnType: method.returnType });
}

/** Whether an input gives the parameter a name or a description. */
export function isMapped({ name, isUnnamed, description }: Parameter): boolean {
  return (name !== '' && !isUnnamed) || description !== undefined;
}

/**
 * Mappings attach names and texts to slots, which shift by one if the method is static. If the slots were guessed
 * wrongly, this moves the names and texts to the right parameters.
 */
export function parametersIf(method: MethodDoc, isStatic: boolean): Parameter[] {
  const { parameters, hasGuessedSlots } = method;
  if (!hasGuessedSlots || (parameters[0]?.slot === 0) === isStatic) return parameters;
  const slots = slotsOf(typesOf(parameters), isStatic);
  return parameters.map((parameter, position) => {
    const slot = slots[position];
    const {
      name = '',
      aliases,
      isUnnamed,
      description,
      constants,
    } = parameters.find((each) => each.slot === slot) ?? {};
    // unpick counts parameters by position and not by slot, so its groups do not move.
    const group = parameter.constants?.group === undefined ? undefined : parameter.constants;
    const taken = constants?.group ? group : (constants ?? group);
    return { ...parameter, slot, name, aliases, isUnnamed, description, constants: taken };
  });
}

/** JSON docs may list the parameters in another order than the descriptor has them. */
export function inDescriptorOrder(parameters: readonly Parameter[]): Parameter[] {
  return parameters.toSorted((a, b) => (a.slot ?? 0) - (b.slot ?? 0));
}

/** The name that an input gave the parameter, or undefined if docgen made the name up. */
export function givenName({ name, isUnnamed, slot }: Parameter, { implied }: MethodDoc): string | undefined {
  return isUnnamed || (implied && slot === undefined) ? undefined : name || undefined;
}

/** Copies the parameters, and gives each the type of the one at its position in `others`. */
export function withTypesOf(others: readonly Parameter[], parameters: readonly Parameter[]): Parameter[] {
  return parameters.map((each, position) => ({ ...each, type: others[position]?.type ?? each.type }));
}
