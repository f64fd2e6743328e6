import { basename } from 'node:path';
import type { Reporter } from '../../diagnostics/reporter.js';
import { looksLikeTypeVariable, nestedName, sourceName } from '../../java/names.js';
import type { TypeSyntax } from '../../java/type-parser.js';
import { arrayOf, classType, isClass, isPrimitiveName, type JavaType, unknownType } from '../../java/types.js';
import type { Injection } from '../../model/access-rules.js';
import type { ClassDoc } from '../../model/api.js';
import type { Hierarchy } from '../../model/hierarchy.js';
import type { Targets } from './targets.js';

export function injectInterfaces(
  injections: readonly Injection[],
  targets: Targets,
  hierarchy: Hierarchy,
  reporter: Reporter,
): void {
  for (const { className, type: syntax, location } of injections) {
    const owner = targets.find(className);
    if (!owner) {
      targets.missClass(className, location);
      continue;
    }
    const name = targets.find(syntax.name)?.name ?? syntax.name;
    const kind = hierarchy.find(name)?.kind ?? 'interface';
    if (kind !== 'interface' || owner.kind === 'annotation') {
      const fault =
        kind === 'interface' ? `${nestedName(owner.name)} is an annotation` : `${sourceName(name)} is no interface`;
      reporter.warn({ code: 'invalid-injection', at: location, message: `Nothing is injected, because ${fault}.` });
    } else if (!owner.interfaces.some((type) => isClass(type, name))) {
      const typeArguments = syntax.arguments.map((each) => typeOf(each, owner, targets, hierarchy));
      owner.interfaces = [...owner.interfaces, classType(name, typeArguments)];
      owner.injected = [...(owner.injected ?? []), { className: name, by: basename(location.file) }];
    }
  }
}

function typeOf(syntax: TypeSyntax, owner: ClassDoc, targets: Targets, hierarchy: Hierarchy): JavaType {
  const convert = (inner: TypeSyntax): JavaType => typeOf(inner, owner, targets, hierarchy);
  if (syntax.kind === 'array') return arrayOf(convert(syntax.element));
  if (syntax.kind === 'wildcard')
    return { kind: 'wildcard', bound: syntax.bound && { ...syntax.bound, type: convert(syntax.bound.type) } };
  const { name } = syntax;
  if (isPrimitiveName(name)) return { kind: 'primitive', name };
  const variable = owner.typeParameters.find((each) => each.variable.name === name)?.variable;
  if (variable) return variable;
  const known = targets.find(name) ?? hierarchy.find(`java.lang.${name}`);
  if (!known && looksLikeTypeVariable(name)) return unknownType(name);
  return classType(known?.name ?? name, syntax.arguments.map(convert));
}
