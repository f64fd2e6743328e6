import type { Reporter } from '../../../diagnostics/reporter.js';
import { type Mappings, NAMED } from '../../../formats/mappings/model.js';
import { columnOf, NamespaceError, pickColumns } from '../../../formats/mappings/namespaces.js';
import { isCompanionFile, isMappingFile, readMappingFolder } from '../../../formats/mappings/syntax/parchment-dir.js';
import { detectFormat, readMappingFile } from '../../../formats/mappings/table.js';
import type { InputFile } from '../../../io/input-files.js';
import type { MappingInput } from './mapped-docs.js';

interface Choice {
  namespace?: string;
  from?: string;
}

/** Reads the mappings among the files of one input, and returns the other files as `rest`. */
export function readMappings(
  files: readonly InputFile[],
  { namespace, from }: Choice,
  reporter: Reporter,
): { inputs: MappingInput[]; rest: InputFile[] } {
  const inputs: MappingInput[] = [];
  const add = (mappings: Mappings | undefined, file: InputFile, format?: string): void => {
    if (!mappings) return;
    try {
      const picked =
        mappings.namespaces.length > 1 ? pickColumns(mappings, [columnFor(mappings, namespace)]) : mappings;
      inputs.push({ mappings: picked, marksStatic: format === 'tsrg2', renames: mappings.namespaces.length > 1 });
    } catch (error) {
      if (!(error instanceof NamespaceError)) throw error;
      reporter.error({ code: 'unknown-namespace', at: { file: file.name }, message: error.message, hint: error.hint });
    }
  };
  const first = files.find(isMappingFile);
  const isInFolder = (file: InputFile): boolean =>
    first !== undefined && (isMappingFile(file) || isCompanionFile(file));
  if (first) add(readMappingFolder(files.filter(isInFolder), reporter), first);
  const rest: InputFile[] = [];
  for (const file of files.filter((each) => !isInFolder(each))) {
    const format = detectFormat(file, from);
    if (format) add(readMappingFile(file, format, reporter), file, format.name);
    else rest.push(file);
  }
  return { inputs, rest };
}

/** The readable names: `right` is where NeoForge's merged TSRG has them, and its `id` holds numbers. */
function columnFor(mappings: Mappings, namespace: string | undefined): number {
  const chosen = namespace ?? [NAMED, 'right'].find((name) => mappings.namespaces.includes(name));
  if (chosen !== undefined) return columnOf(mappings, chosen);
  return Math.max(
    mappings.namespaces.findLastIndex((name) => name !== 'id'),
    0,
  );
}
