import { Reporter } from '../../diagnostics/reporter.js';
import { plainName } from '../../formats/mappings/checked-names.js';
import type { Mappings, MethodMapping } from '../../formats/mappings/model.js';
import { parseMethodDescriptor, toInternalName } from '../../java/descriptors.js';
import type { Api, MethodDoc } from '../../model/api.js';
import { isCallable } from '../../model/members.js';
import { givenName } from '../../model/parameters.js';
import { addToGroup } from '../../util/maps.js';
import { placeParameters } from '../parameter-slots.js';
import type { GivenNames } from './variable-names.js';

/** Whether the mappings name any parameter or local variable. */
export function hasVariableNames({ classes }: Mappings): boolean {
  return classes.some(({ methods }) =>
    methods.some(({ parameters, locals }) => parameters.length > 0 || locals?.length),
  );
}

/**
 * Returns a lookup for the names of a method's variables. Parameters get the names that the pages show. Lambdas and
 * local variables have no page, so their names come straight from the mappings, where the later input wins.
 */
export function givenNames(api: Api, aligned: readonly Mappings[], hasPlainNames: boolean): GivenNames {
  const documented = new Map<string, MethodDoc>();
  for (const owner of [...api.unlisted.values(), ...api.classes.values()])
    for (const method of owner.members.filter(isCallable))
      documented.set(`${toInternalName(owner.name)}.${method.name}${method.descriptor}`, method);
  const mapped = new Map<string, MethodMapping[]>();
  for (const { names, methods } of aligned.toReversed().flatMap(({ classes }) => classes))
    for (const method of methods) addToGroup(mapped, `${names[0]}.${method.names[0]}${method.descriptor}`, method);
  // Indices that fit no parameter were reported when the model was built.
  const ignored = new Reporter();

  return (className, name, descriptor, isStatic) => {
    const key = `${className}.${name}${descriptor}`;
    const doc = documented.get(key);
    const mappings = mapped.get(key) ?? [];
    if (!doc && mappings.length === 0) return undefined;
    const types = parseMethodDescriptor(descriptor)?.parameters ?? [];
    const placed = mappings.map((mapping) => placeParameters(mapping, types, isStatic, ignored).parameters);
    const parameters = types.map((_, position) => {
      const shown = doc?.parameters[position - (types.length - doc.parameters.length)];
      const listed = placed.map((each) => each[position]?.names[0]).find(Boolean);
      return (doc && shown && givenName(shown, doc)) ?? (listed && hasPlainNames ? plainName(listed) : listed);
    });
    const locals = mappings
      .flatMap(({ locals = [] }) => locals)
      .flatMap(({ names: [name], ...local }) => (name ? { ...local, name } : []));
    return { parameters, locals };
  };
}
