import { areSameErasures } from './erasures.js';
import type { Visibility } from './modifiers.js';
import { CONSTRUCTOR_NAME } from './names.js';
import { isInheritable, type Supertype } from './supertypes.js';
import { type Bindings, erase, type JavaType, substitute, type VariableType } from './types.js';

// Does this method override that one? Java's answer (JLS 8.4.8), for the model and for sources alike. Class files follow
// the JVM's rule instead, which compares descriptors: see `CompiledHierarchy` in naming/.

/** What the rules need to know of a method, whatever declares it. */
export interface MethodShape {
  visibility?: Visibility;
  isStatic: boolean;
  typeParameters: readonly { variable: VariableType; bounds?: readonly JavaType[] }[];
  parameters: readonly JavaType[];
}

/** A supertype, as far as these rules need it. */
type Declarer = Pick<Supertype<unknown>, 'type' | 'bindings' | 'isInterface'>;

/** Constructors, static methods and private methods neither override nor are overridden. */
export function isVirtual(
  name: string,
  { isStatic, visibility }: Pick<MethodShape, 'isStatic' | 'visibility'>,
): boolean {
  return name !== CONSTRUCTOR_NAME && !isStatic && visibility !== 'private';
}

/** Whether a virtual method of `className`, with these parameters, overrides the supertype's method of the same name. */
export function overrides(
  className: string,
  parameters: readonly JavaType[],
  above: MethodShape,
  supertype: Declarer,
): boolean {
  return (
    !above.isStatic && inherits(className, above, supertype) && hasSignatureOf(parameters, above, supertype.bindings)
  );
}

/** Whether `className` gets this method from its supertype. The static methods of an interface are not passed down. */
export function inherits(
  className: string,
  method: Pick<MethodShape, 'isStatic' | 'visibility'>,
  { type, isInterface }: Omit<Declarer, 'bindings'>,
): boolean {
  return isInheritable(method, type.name, className) && !(isInterface && method.isStatic);
}

/**
 * Whether a method with these parameters meets the supertype's method of the same name: it then overrides or hides that
 * method, or clashes with it. It may repeat the types as the subtype sees them, or the erasure of the declared ones.
 */
export function hasSignatureOf(parameters: readonly JavaType[], above: MethodShape, bindings: Bindings): boolean {
  return (
    parameters.length === above.parameters.length &&
    (areSameErasures(parameters, above.parameters) || areSameErasures(parameters, erasuresInSubtype(above, bindings)))
  );
}

/** The erased parameter types that a subtype sees: `compareTo(T)` of `Comparable<Box>` takes a `Box`. */
export function erasuresInSubtype({ typeParameters, parameters }: MethodShape, classBindings: Bindings): JavaType[] {
  if (typeParameters.length === 0) return parameters.map((type) => erase(substitute(type, classBindings)));
  // The method's own variables hide those of the class, and `<B extends A>` erases to what `A` has become.
  const bindings = new Map(classBindings);
  for (const { variable } of typeParameters) bindings.delete(variable.name);
  for (const { variable, bounds: [bound] = [] } of typeParameters)
    if (bound?.kind === 'variable') bindings.set(variable.name, substitute(bound, bindings));
  return parameters.map((type) => erase(substitute(type, bindings)));
}
