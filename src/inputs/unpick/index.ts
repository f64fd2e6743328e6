import { basename } from 'node:path';
import { UnpickReader } from '../../formats/unpick/index.js';
import { peekText, readSource } from '../../io/input-files.js';
import { createPart } from '../../model/part.js';
import type { InputContext, InputPile, OpenedInput } from '../input.js';

const HEADER = /^\s*(v\d+|unpick +v\d+)[ \t]*(#.*)?(\n|$)/;

/** unpick definitions say which named constants a parameter, a return value or a field takes. */
export function openUnpick(pile: InputPile, context: InputContext): OpenedInput[] {
  const files = pile.take((file) => /\.unpick$/i.test(file.path) || (file.isNamed && HEADER.test(peekText(file))));
  if (files.length === 0) return [];
  // The settings of Yarn's build, which lie beside its definitions.
  pile.take(({ path }) => basename(path) === 'unpick.json');
  const reader = new UnpickReader(context);
  for (const source of files.flatMap((file) => readSource(file, context.reporter) ?? [])) reader.read(source);
  const source = { kind: 'mappings' as const, label: 'unpick definitions', name: basename(pile.root) };
  return [
    { classNames: [], read: () => createPart(source, { constantGroups: reader.groups, constantUses: reader.uses }) },
  ];
}
