import { basename } from 'node:path';
import { looksLikeTypeVariable, nestedName, sourceName } from '../../../java/names.js';
import {
  type ClassType,
  classType,
  isClass,
  type JavaType,
  mapType,
  unknownType,
  type VariableType,
} from '../../../java/types.js';
import type { Api, ClassDoc } from '../../../model/api.js';
import type { Hierarchy } from '../../../model/hierarchy.js';
import type { PassContext } from '../../pass.js';
import type { Targets } from './targets.js';

export function injectInterfaces(api: Api, targets: Targets, { hierarchy, reporter }: PassContext): void {
  for (const { className, type: written, location } of api.access.injections) {
    const owner = targets.find(className);
    if (!owner) {
      targets.reportMissingClass(className, location);
      continue;
    }
    const name = targets.find(written.name)?.name ?? written.name;
    const kind = hierarchy.find(name)?.kind ?? 'interface';
    if (kind !== 'interface' || owner.kind === 'annotation') {
      const fault =
        kind === 'interface' ? `${nestedName(owner.name)} is an annotation` : `${sourceName(name)} is no interface`;
      reporter.warn({ code: 'invalid-injection', at: location, message: `Nothing is injected, because ${fault}.` });
    } else if (!owner.interfaces.some((type) => isClass(type, name))) {
      const typeArguments = written.arguments.map((each) =>
        mapType(each, (named) => resolveTypeName(named, owner, targets, hierarchy)),
      );
      owner.interfaces = [...owner.interfaces, classType(name, typeArguments)];
      owner.injected = [...(owner.injected ?? []), { className: name, by: basename(location.file) }];
    }
  }
}

function resolveTypeName(
  type: ClassType | VariableType,
  owner: ClassDoc,
  targets: Targets,
  hierarchy: Hierarchy,
): JavaType {
  const variable = hierarchy.typeVariables(owner).find(({ name }) => name === type.name);
  const known = targets.find(type.name) ?? hierarchy.find(`java.lang.${type.name}`);
  if (variable) return variable;
  if (known) return { ...type, name: known.name };
  return looksLikeTypeVariable(type.name) ? unknownType(type.name) : type;
}
