import type { Entry } from '../../../io/archives/read-entries.js';
import { toInternalName } from '../../../java/descriptors.js';
import { compareExactly, outerOf, packageOf, selfAndOuters, simpleName } from '../../../java/names.js';
import type { ClassType } from '../../../java/types.js';
import { classesIn } from '../../../model/traverse.js';

/** An empty interface for each injected type, and each qualified type argument, that does not exist. */
export function interfaceStubs(
  injected: readonly ClassType[],
  exists: (className: string) => boolean,
): Pick<Entry, 'path' | 'bytes'>[] {
  const arities = new Map<string, number>();
  for (const type of classesIn(injected)) {
    // A type argument is written as in Java, `a.b.Outer.Inner`, so its binary name has to be worked out.
    const name = type.name.replace(/(?<=(?:^|\.)\p{Lu}[^.]*)\./gu, () => '$');
    const names = selfAndOuters(name);
    // A stub of the outer class would hide the real one.
    if ((!name.includes('.') && !injected.includes(type)) || names.some(exists)) continue;
    for (const each of names)
      arities.set(each, Math.max(arities.get(each) ?? 0, each === name ? type.arguments.length : 0));
  }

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
