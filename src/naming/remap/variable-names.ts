import { canOverride, hasFlag } from '../../formats/class-file/model.js';
import type { VariableNames } from '../../formats/class-file/rewrite/names.js';
import { parseMethodDescriptor } from '../../java/descriptors.js';
import { CONSTRUCTOR_NAME } from '../../java/names.js';
import { parseMethodSignature } from '../../java/signatures.js';
import type { DeclaredMethod } from '../hierarchy.js';
import type { RenamedClasses } from '../renamed-classes.js';

/** Looks up what mappings and docs call the variables of a method. The arguments are the method's new names. */
export type GivenNames = (
  className: string,
  name: string,
  descriptor: string,
  isStatic: boolean,
) => Pick<VariableNames, 'parameters' | 'locals'> | undefined;

export function variableNamesOf(
  declared: DeclaredMethod,
  given: GivenNames | undefined,
  compiled: RenamedClasses,
): VariableNames | undefined {
  const { renaming, members, hierarchy } = compiled;
  const namesOf = ({ owner, method }: DeclaredMethod): ReturnType<GivenNames> =>
    given?.(
      renaming.className(owner.name),
      members.ofMethod(owner, method).name,
      renaming.descriptor(method.descriptor),
      hasFlag(method, 'static'),
    );
  const { owner, method } = declared;
  const own = namesOf(declared);
  // The model copies parameter names to overriding methods, but has no anonymous or local classes. For those it is done
  // here.
  const inherits = canOverride(method) && compiled.classes.placeOf(owner.name).isHidden;
  const sources = [
    componentNames(declared, compiled),
    own?.parameters,
    ...(inherits ? hierarchy.declarations(owner, method).map((each) => namesOf(each)?.parameters) : []),
  ].filter((each) => each !== undefined);
  if (sources.length === 0) return undefined;
  const count = parseMethodDescriptor(method.descriptor)?.parameters.length ?? 0;
  const parameters = Array.from({ length: count }, (_, position) => {
    const name = sources.map((each) => each[position]).find(isVariableName);
    return name === method.parameterNames?.[position] ? undefined : name;
  });
  const locals = own?.locals.filter(({ name }) => isVariableName(name)) ?? [];
  return { parameters, locals, hidden: hiddenParameters(declared, count) };
}

function isVariableName(name: string | undefined): boolean {
  return name !== undefined && !/^$|[.;[/]/.test(name);
}

/** In a record's canonical constructor, a parameter that is named after its component is renamed with the component. */
function componentNames(
  { owner, method }: DeclaredMethod,
  { members }: RenamedClasses,
): VariableNames['parameters'] | undefined {
  if (!owner.components || method.name !== CONSTRUCTOR_NAME) return undefined;
  const fields = owner.fields.filter((each) => !hasFlag(each, 'static'));
  if (method.descriptor !== `(${fields.map(({ descriptor }) => descriptor).join('')})V`) return undefined;
  return fields.map((field, position) =>
    method.parameterNames?.[position] === field.name ? members.ofField(owner, field).name : undefined,
  );
}

/**
 * The parameters that the compiler added to a constructor, or undefined if their number is not known.
 * `MethodParameters` has to flag them, or reflection fails when it matches the parameters to the generic signature.
 */
function hiddenParameters({ owner, method }: DeclaredMethod, count: number): VariableNames['hidden'] {
  const { nesting } = owner;
  const isEnum = hasFlag(owner, 'enum');
  const isConstructor = method.name === CONSTRUCTOR_NAME;
  if (isConstructor && nesting && nesting.outer === undefined) return undefined;
  const isInner = nesting !== undefined && !hasFlag(nesting, 'static');
  const addedToConstructors = isEnum ? 2 : Number(isInner);
  const hidden = isConstructor ? addedToConstructors : 0;
  const { signature } = method;
  const generic = signature === undefined ? undefined : parseMethodSignature(signature, {});
  const fits = signature === undefined || generic?.parameters.length === count - hidden;
  return fits ? { count: hidden, areMandated: !isEnum } : undefined;
}
