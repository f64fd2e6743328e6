import { basename } from 'node:path';
import { Recorder } from '../../diagnostics/recorder.js';
import { Reporter } from '../../diagnostics/reporter.js';
import { looksLikeUnpick, readUnpick, type UnpickEntry } from '../../formats/unpick/index.js';
import { unpack } from '../../io/archives/packed-files.js';
import { type InputFile, peekText, readSource } from '../../io/input-files.js';
import { textOf } from '../../io/json/nodes.js';
import { peekJson } from '../../io/json/parse.js';
import type { NamedConstant } from '../../model/api.js';
import { codeNode } from '../../model/comment.js';
import { createConstant } from '../../model/create.js';
import { createPart } from '../../model/part.js';
import { inPageNames } from '../../naming/unpick.js';
import type { DocsInput, InputKind } from '../input.js';

const hasUnpickEnding = ({ path }: InputFile): boolean => /\.unpick$/i.test(path);
/** `unpick.json` lies beside the definitions and names their namespace. It must not be taken for JSON docs. */
const isSettings = ({ path }: InputFile): boolean => basename(path) === 'unpick.json';

/** unpick definitions say which named constants a parameter, a return value or a field takes. */
export const unpickKind: InputKind = {
  recognise(files) {
    const found = files.filter((file) => hasUnpickEnding(file) || (file.isNamed && looksLikeUnpick(peekText(file))));
    return found.length > 0 ? [{ files: [...found, ...files.filter(isSettings)] }] : [];
  },

  async read({ root, files }, { reporter }) {
    const { readProse } = await import('../../comments/javadoc/prose.js');
    const archive = files[0]?.archive;
    const isBundled = archive !== undefined;
    const faults = new Recorder(new Reporter());
    const sources = files.filter((file) => !isSettings(file)).flatMap((file) => readSource(file, reporter) ?? []);
    const definitions = readUnpick(sources, isBundled ? faults : reporter);
    // The user cannot correct a published archive, and its mappings are still useful, so its errors become warnings.
    for (const { finding } of faults.reports) reporter.warn(finding);
    const namespace = statedNamespace(files.find(isSettings));
    const source = { kind: 'mappings' as const, label: 'unpick definitions', name: basename(archive?.path ?? root) };
    const toPart: DocsInput['toPart'] = (_, context, mappings) => {
      const { groups, uses } = inPageNames(definitions, namespace, mappings);
      const comments = { scope: NO_SCOPE, reporter: context.reporter, trustHtml: context.settings.trustHtml };
      const constantGroups = groups.map(({ documentation, entries, ...group }) => ({
        ...group,
        description: documentation && readProse(documentation, comments),
        entries: entries.map(constantOf),
      }));
      return createPart(source, { constantGroups, constantUses: uses.map((use) => ({ ...use, isBundled })) });
    };
    return { type: 'docs', classNames: [], needsMappings: true, isBundled, toPart };
  },
};

/**
 * Finds the unpick files in an archive, which other kinds of input may read too. Fabric's jars have them in `extras`.
 */
export function unpickFilesIn(archive: InputFile): InputFile[] {
  const all = unpack(archive, (file) => hasUnpickEnding(file) || isSettings(file), new Reporter()) ?? [];
  const usual = all.filter(({ name }) => /!\/extras\/(definitions\.unpick|unpick\.json)$/.test(name));
  return [usual, all].find((files) => files.some(hasUnpickEnding)) ?? [];
}

function statedNamespace(file: InputFile | undefined): string | undefined {
  return file && textOf(peekJson(peekText(file)), 'namespace')?.value;
}

const NO_SCOPE = { packageName: '' };

function constantOf(entry: UnpickEntry): NamedConstant {
  if ('expression' in entry) return { name: { nodes: [codeNode(entry.expression)], origin: entry.location } };
  return createConstant(entry.owner, entry.field, entry.value, entry.location, NO_SCOPE);
}
