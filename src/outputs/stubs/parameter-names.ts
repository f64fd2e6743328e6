import { isIdentifier } from '../../java/names.js';
import type { Parameter } from '../../model/api.js';
import { isCallable, namesOf } from '../../model/members.js';
import { isCanonicalConstructor } from '../../model/records.js';
import type { StubPlan } from './plan.js';

/** A record component cannot have these names, because its accessor would clash with a method of `Object`. */
const OBJECT_METHODS = ['clone', 'finalize', 'getClass', 'hashCode', 'notify', 'notifyAll', 'toString', 'wait'];

/** Gives parameters and record components names that javac accepts, whatever the docs call them. */
export function legaliseParameters(plan: StubPlan): void {
  for (const owner of plan.classes.values()) {
    if (owner.kind === 'record') owner.components = withLegalNames(owner.components, OBJECT_METHODS);
    for (const method of owner.members.filter(isCallable)) {
      method.parameters = isCanonicalConstructor(method, owner)
        ? owner.components.map((component, position) =>
            asComponent(method.parameters[position] ?? component, component),
          )
        : withLegalNames(method.parameters, []);
    }
  }
}

/** A canonical constructor must repeat the record's header. */
function asComponent(parameter: Parameter, { name, type, varargs }: Parameter): Parameter {
  return { ...parameter, name, type, varargs };
}

function withLegalNames(parameters: Parameter[], barred: readonly string[]): Parameter[] {
  const given = namesOf(parameters);
  const isLegal = ({ name }: Parameter, position: number): boolean =>
    isIdentifier(name) && !barred.includes(name) && given.indexOf(name) === position;
  if (parameters.every(isLegal)) return parameters;
  const taken = new Set(given);
  return parameters.map((parameter, position) => {
    if (isLegal(parameter, position)) return parameter;
    const letters = [...parameter.name].filter((char) => isIdentifier(`a${char}`)).join('');
    let name = isIdentifier(`${letters}_`) ? `${letters}_` : `arg${letters}_`;
    while (taken.has(name)) name += '_';
    taken.add(name);
    return { ...parameter, name };
  });
}
