import { canOverride, hasFlag } from '../../formats/class-file/model.js';
import type { VariableNames } from '../../formats/class-file/rewrite/names.js';
import { parseMethodDescriptor } from '../../java/descriptors.js';
import { CONSTRUCTOR_NAME } from '../../java/names.js';
import { parseMethodSignature } from '../../java/signatures.js';
import type { DeclaredMethod } from '../hierarchy.js';
import type { RenamedClasses } from '../renamed-classes.js';

/** What mappings and docs call the variables of a method, which is given in its new names. */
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
  // The model passes names down, but has no anonymous classes.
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

/** The parameters of a record's canonical constructor that have had the names of its components keep up with them. */
function componentNames(
  { owner, method }: DeclaredMethod,
  { members }: RenamedClasses,
): VariableNames['parameters'] | undefined {
  const fields =
    owner.components && method.name === CONSTRUCTOR_NAME
      ? owner.fields.filter((each) => !hasFlag(each, 'static'))
      : undefined;
  if (!fields || method.descriptor !== `(${fields.map(({ descriptor }) => descriptor).join('')})V`) return undefined;
  return fields.map((field, position) =>
    method.parameterNames?.[position] === field.name ? members.ofField(owner, field).name : undefined,
  );
}

/** Reflection fails on a list of parameters in which those that the generic signature lacks are not marked. */
function hiddenParameters({ owner, method }: DeclaredMethod, count: number): VariableNames['hidden'] {
  const { nesting } = owner;
  const isEnum = hasFlag(owner, 'enum');
  const isConstructor = method.name === CONSTRUCTOR_NAME;
  if (isConstructor && nesting && nesting.outer === undefined) return undefined;
  const isInner = nesting !== undefined && !hasFlag(nesting, 'static');
  const hidden = !isConstructor ? 0 : isEnum ? 2 : Number(isInner);
  const { signature } = method;
  const generic = signature === undefined ? undefined : parseMethodSignature(signature, {});
  const fits = signature === undefined || generic?.parameters.length === count - hidden;
  return fits ? { count: hidden, areMandated: !isEnum } : undefined;
}
