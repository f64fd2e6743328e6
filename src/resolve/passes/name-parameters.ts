import { completeParameterNames } from '../../java/parameter-names.js';
import type { Api } from '../../model/api.js';
import { isCallable } from '../../model/members.js';

/** Makes up a name from the type for each parameter that neither an input nor an overridden method names. */
export function nameParameters(api: Api): void {
  for (const { members } of [...api.classes.values(), ...api.unlisted.values()]) {
    for (const { parameters } of members.filter(isCallable)) {
      if (parameters.every(({ name }) => name !== '')) continue;
      const names = completeParameterNames(parameters);
      for (const [position, parameter] of parameters.entries()) {
        if (parameter.name === '') Object.assign(parameter, { name: names[position], isUnnamed: true });
      }
    }
  }
}
