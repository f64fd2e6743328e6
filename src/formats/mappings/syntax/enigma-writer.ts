import { isDeviceName } from '../../../io/portable-paths.js';
import type { Losses } from '../losses.js';
import type { ClassMapping, Mapped, Mappings } from '../model.js';
import { classRenamer } from '../names.js';
import type { Dialect } from './enigma.js';
import { commentLines, escaped, textOfLines } from './text.js';

interface ClassTree {
  mapping: ClassMapping;
  /** The names to write on the class's CLASS line. A nested class has only its own part of each name there. */
  names: (string | undefined)[];
  nested: ClassTree[];
}

/** Writes Enigma's two columns, or Parchment's one where the mappings have one namespace. */
export function writeEnigma(mappings: Mappings, losses?: Losses): string {
  return treesOf(mappings)
    .map((tree) => textOfLines(linesOf(tree, { renames: mappings.namespaces.length > 1, dialect: 'enigma', losses })))
    .join('');
}

/** Writes one file for each top-level class, named after the class in the last namespace. */
export function writeEnigmaFolder(mappings: Mappings, dialect: Dialect, losses?: Losses): Map<string, string> {
  const files = new Map<string, string>();
  // An obfuscator's `a` and `A` would be one file on Windows and macOS.
  const counts = new Map<string, number>();
  for (const tree of treesOf(mappings)) {
    const segments = (tree.names.at(-1) ?? '').replace(/[\\:*?"<>|\p{Cc}]/gu, '_').split('/');
    const name = segments.map((segment) => (isDeviceName(segment) ? `${segment}_` : segment)).join('/');
    const count = (counts.get(name.toLowerCase()) ?? 0) + 1;
    counts.set(name.toLowerCase(), count);
    const text = textOfLines(linesOf(tree, { renames: mappings.namespaces.length > 1, dialect, losses }));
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
    const isNamed = byName.get(name)?.names[1] !== undefined || newName !== name;
    const names = isNested ? [own, ...(newOwn === own ? [] : [newOwn])] : [name, ...(isNamed ? [newName] : [])];
    const tree = { mapping: byName.get(name) ?? { names: [name], fields: [], methods: [] }, names, nested: [] };
    trees.set(name, tree);
    (isNested ? place(outer).nested : top).push(tree);
    return tree;
  };
  for (const name of byName.keys()) place(name);
  return top;
}

interface Style {
  renames: boolean;
  dialect: Dialect;
  losses?: Losses;
}

/**
 * Escapes a line of a comment. In a file with one namespace only backslashes are escaped, since doubled backslashes are
 * the only sign by which a reader can tell that the file uses escapes.
 */
function commentText(line: string, { renames, dialect }: Style): string {
  if (dialect === 'parchment') return line;
  return renames ? escaped(line) : line.replaceAll('\\', '\\\\');
}

function linesOf({ mapping, names, nested }: ClassTree, style: Style): string[] {
  const { renames, losses } = style;
  const entry = (element: Mapped, words: (string | undefined)[], below: string[] = []): string[] => {
    const comment = commentLines(element).map((line) => (line ? `COMMENT ${commentText(line, style)}` : 'COMMENT'));
    const definition = [...words, element.access && `ACC:${element.access}`].filter((word) => word !== undefined);
    return [definition.join(' '), ...[...comment, ...below].map((line) => `\t${line}`)];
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
  return entry(mapping, ['CLASS', ...names], [...members, ...nested.flatMap((tree) => linesOf(tree, style))]);
}
