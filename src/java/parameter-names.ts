import { isIdentifier, simpleName } from './names.js';
import type { JavaType } from './types.js';

const BETTER_NAMES: ReadonlyMap<string, string> = new Map(
  Object.entries({ boolean: 'flag', char: 'character', class: 'type', string: 'text', enum: 'constant' }),
);

function nameFor(type: JavaType): string {
  if (type.kind === 'array') {
    const { element } = type;
    if (element.kind === 'primitive') return `${element.name}s`;
    const name = nameFor(element);
    if (element.kind === 'array') return name;
    return `${name.replace(/(?<![aeiou])y$/, 'ie').replace(/(s|x|ch|sh)$/, '$1e')}s`;
  }
  if (type.kind === 'wildcard' || type.kind === 'variable' || type.kind === 'unknown') return 'value';
  // `UUID` gives `uuid`, and `NBTReader` gives `nbtReader`.
  const name = simpleName(type.name).replace(/^\p{Lu}+(?=\p{Lu}\p{Ll})|^\p{Lu}+/u, (start) => start.toLowerCase());
  return BETTER_NAMES.get(name) ?? (isIdentifier(name) ? name : 'value');
}

/** Fills each empty name with one made from the parameter's type: unique in the list, and never a keyword. */
export function completeParameterNames(parameters: readonly { name: string; type: JavaType }[]): string[] {
  const taken = new Set(parameters.map(({ name }) => name));
  const stems = parameters.map(({ name, type }) => (name === '' ? nameFor(type) : undefined));
  return parameters.map(({ name }, position) => {
    const stem = stems[position];
    if (stem === undefined) return name;
    const isAlone = stems.indexOf(stem) === stems.lastIndexOf(stem);
    let number = isAlone ? 0 : 1;
    const candidate = (): string => (number === 0 ? stem : `${stem}${/\d$/.test(stem) ? '_' : ''}${number}`);
    while (taken.has(candidate())) number = Math.max(number + 1, 2);
    taken.add(candidate());
    return candidate();
  });
}
