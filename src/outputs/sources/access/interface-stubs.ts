import { toInternalName } from '../../../java/descriptors.js';
import { compareExactly, outerOf, packageOf, selfAndOuters, simpleName } from '../../../java/names.js';
import type { NameSyntax, TypeSyntax } from '../../../java/type-parser.js';
import type { Entry } from '../entry.js';

/** An empty interface for each injected type, and each qualified type argument, that does not exist. */
export function interfaceStubs(
  injected: readonly NameSyntax[],
  exists: (className: string) => boolean,
): Pick<Entry, 'path' | 'bytes'>[] {
  const arities = new Map<string, number>();
  const visit = (type: TypeSyntax | undefined, isArgument: boolean): void => {
    if (type?.kind !== 'name') {
      if (type) visit(type.kind === 'array' ? type.element : type.bound?.type, true);
      return;
    }
    for (const argument of type.arguments) visit(argument, true);
    // `a.b.Outer.Inner` is how Java writes a type argument.
    const name = type.name.replace(/(?<=(?:^|\.)\p{Lu}[^.]*)\./gu, () => '$');
    const names = selfAndOuters(name);
    // A stub of the outer class would hide the real one.
    if ((isArgument && !name.includes('.')) || names.some(exists)) return;
    for (const each of names)
      arities.set(each, Math.max(arities.get(each) ?? 0, each === name ? type.arguments.length : 0));
  };
  for (const type of injected) visit(type, false);

  const names = [...arities.keys()].sort(compareExactly);
  const linesOf = (name: string): string[] => {
    const variables = Array.from({ length: arities.get(name) ?? 0 }, (_, index) => variableName(index));
    const nested = names.filter((each) => outerOf(each) === name).flatMap(linesOf);
    const header = `public interface ${simpleName(name)}${variables.length > 0 ? `<${variables.join(', ')}>` : ''} {`;
    return [header, ...nested.map((line) => `    ${line}`), '}'];
  };
  return names
    .filter((name) => outerOf(name) === undefined)
    .map((name) => {
      const header = packageOf(name) === '' ? [] : [`package ${packageOf(name)};`, ''];
      return { path: `${toInternalName(name)}.java`, bytes: Buffer.from([...header, ...linesOf(name), ''].join('\n')) };
    });
}

function variableName(index: number): string {
  return String.fromCharCode('A'.charCodeAt(0) + (index % 26)) + (index < 26 ? '' : Math.floor(index / 26));
}
