import type { Losses } from '../losses.js';
import type { ClassMapping, Mapped, Mappings } from '../model.js';
import { classRenamer } from '../names.js';
import { commentLines, escaped, textOfLines } from './text.js';

interface ClassTree {
  mapping: ClassMapping;
  /** As its CLASS line gives them. */
  names: (string | undefined)[];
  nested: ClassTree[];
}

/** Writes Enigma's two columns, or Parchment's one where the mappings have one namespace. */
export function writeEnigma(mappings: Mappings, losses?: Losses): string {
  return treesOf(mappings)
    .map((tree) => textOfLines(linesOf(tree, mappings.namespaces.length > 1, losses)))
    .join('');
}

/** One file for each top-level class, named as the last namespace has it. */
export function writeEnigmaFolder(mappings: Mappings, losses?: Losses): Map<string, string> {
  const files = new Map<string, string>();
  // An obfuscator's `a` and `A` would be one file on Windows and macOS.
  const counts = new Map<string, number>();
  for (const tree of treesOf(mappings)) {
    const name = (tree.names.at(-1) ?? '').replace(/[\\:*?"<>|\p{Cc}]/gu, '_');
    const count = (counts.get(name.toLowerCase()) ?? 0) + 1;
    counts.set(name.toLowerCase(), count);
    const text = textOfLines(linesOf(tree, mappings.namespaces.length > 1, losses));
    files.set(`${name}${count > 1 ? `.${count}` : ''}.mapping`, text);
  }
  return files;
}

function treesOf(mappings: Mappings): ClassTree[] {
  const renames = mappings.namespaces.length > 1;
  const rename = renames ? classRenamer(mappings, 1) : (name: string) => name;
  const byName = new Map(mappings.classes.map((mapping) => [mapping.names[0] ?? '', mapping]));
  const trees = new Map<string, ClassTree>();
  const top: ClassTree[] = [];
  const place = (name: string): ClassTree => {
    const known = trees.get(name);
    if (known) return known;
    const [, outer, own] = /^(.*[^/$])\$([^/$]+)$/.exec(name) ?? [];
    const newName = rename(name);
    const newOwn = outer && newName.startsWith(`${rename(outer)}$`) ? newName.slice(rename(outer).length + 1) : '';
    // Parchment's own tools need a line for the outer class, even an empty one.
    const isNested = outer !== undefined && /^(?!-$|ACC:|#)[^/$]+$/.test(newOwn) && (byName.has(outer) || !renames);
    const names = isNested ? [own, ...(newOwn === own ? [] : [newOwn])] : [name, ...(renames ? [newName] : [])];
    const tree = { mapping: byName.get(name) ?? { names: [name], fields: [], methods: [] }, names, nested: [] };
    trees.set(name, tree);
    (isNested ? place(outer).nested : top).push(tree);
    return tree;
  };
  for (const name of byName.keys()) place(name);
  return top;
}

function linesOf({ mapping, names, nested }: ClassTree, renames: boolean, losses?: Losses): string[] {
  const entry = (element: Mapped, words: (string | undefined)[], below: string[] = []): string[] => {
    const comment = commentLines(element).map((line) =>
      line ? `COMMENT ${renames ? escaped(line) : line}` : 'COMMENT',
    );
    return [words.filter((word) => word !== undefined).join(' '), ...[...comment, ...below].map((line) => `\t${line}`)];
  };
  const members = [
    ...mapping.fields.flatMap((field) => entry(field, ['FIELD', ...field.names, field.descriptor])),
    ...mapping.methods.flatMap((method) => {
      const parameters = method.parameters.flatMap((parameter) => {
        const [first, second] = parameter.names;
        if (renames && first && first !== second) losses?.add('sourceParameterName');
        return entry(parameter, ['ARG', String(parameter.slot), renames ? second : first]);
      });
      return entry(method, ['METHOD', ...method.names, method.descriptor], parameters);
    }),
  ];
  return entry(mapping, ['CLASS', ...names], [...members, ...nested.flatMap((tree) => linesOf(tree, renames, losses))]);
}
