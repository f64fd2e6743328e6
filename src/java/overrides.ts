import { areSameErasures } from './erasures.js';
import type { Visibility } from './modifiers.js';
import { CONSTRUCTOR_NAME } from './names.js';
import { isInheritable, type Supertype } from './supertypes.js';
import { type Bindings, erase, type JavaType, substitute, type VariableType } from './types.js';

// Java's rules for overriding (JLS 8.4.8), shared by the model and by Java sources. Class files follow the JVM's rule
// instead, which compares descriptors: see `CompiledHierarchy` in naming/.

/** What the rules need to know about a method, whether it comes from the model or from a source. */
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

/**
 * Whether `className` inherits this method from the supertype. The static methods of an interface are not inherited.
 */
export function inherits(
  className: string,
  method: Pick<MethodShape, 'isStatic' | 'visibility'>,
  { type, isInterface }: Omit<Declarer, 'bindings'>,
): boolean {
  return isInheritable(method, type.name, className) && !(isInterface && method.isStatic);
}

/**
 * Whether a method with these parameters has the signature of the supertype's method of the same name, and so overrides
 * it, hides it or clashes with it. The parameters may match the types as the subtype sees them, or the erasure of the
 * declared types.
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
  // The method's own type variables hide those of the class. In `<B extends A>`, `B` erases to the type that is
  // substituted for `A`.
  const bindings = new Map(classBindings);
  for (const { variable } of typeParameters) bindings.delete(variable.name);
  for (const { variable, bounds: [bound] = [] } of typeParameters)
    if (bound?.kind === 'variable') bindings.set(variable.name, substitute(bound, bindings));
  return parameters.map((type) => erase(substitute(type, bindings)));
}
