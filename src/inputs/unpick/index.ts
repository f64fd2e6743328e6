import { basename } from 'node:path';
import { looksLikeUnpick, readUnpick, type UnpickEntry } from '../../formats/unpick/index.js';
import { type InputFile, peekText, readSource } from '../../io/input-files.js';
import type { NamedConstant } from '../../model/api.js';
import { codeNode } from '../../model/comment.js';
import { createConstant } from '../../model/create.js';
import { createPart } from '../../model/part.js';
import type { DocsInput, InputKind } from '../input.js';

const hasUnpickEnding = ({ path }: InputFile): boolean => /\.unpick$/i.test(path);

/** unpick definitions say which named constants a parameter, a return value or a field takes. */
export const unpickKind: InputKind = {
  recognise(files) {
    const found = files.filter((file) => hasUnpickEnding(file) || (file.isNamed && looksLikeUnpick(peekText(file))));
    // The settings of Yarn's build lie beside its definitions, and are no JSON docs.
    const settings = files.filter(({ path }) => basename(path) === 'unpick.json');
    return found.length > 0 ? [{ files: [...found, ...settings] }] : [];
  },

  async read({ root, files }, { reporter }) {
    const { readProse } = await import('../../comments/javadoc/prose.js');
    const definitions = files.filter((file) => file.isNamed || hasUnpickEnding(file));
    const sources = definitions.flatMap((file) => readSource(file, reporter) ?? []);
    const { groups, uses } = readUnpick(sources, reporter);
    const source = { kind: 'mappings' as const, label: 'unpick definitions', name: basename(root) };
    const toPart: DocsInput['toPart'] = (_, context) => {
      const comments = { scope: NO_SCOPE, reporter: context.reporter, trustHtml: context.settings.trustHtml };
      const constantGroups = groups.map(({ documentation, entries, ...group }) => ({
        ...group,
        description: documentation && readProse(documentation, comments),
        entries: entries.map(constantOf),
      }));
      return createPart(source, { constantGroups, constantUses: uses });
    };
    return { type: 'docs', classNames: [], toPart };
  },
};

const NO_SCOPE = { packageName: '' };

function constantOf(entry: UnpickEntry): NamedConstant {
  if ('expression' in entry) return { name: { nodes: [codeNode(entry.expression)], origin: entry.location } };
  return createConstant(entry.owner, entry.field, entry.value, entry.location, NO_SCOPE);
}
