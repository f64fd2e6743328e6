import { existsSync } from 'node:fs';
import { listOf } from '../diagnostics/diagnostic.js';
import type { Reporter } from '../diagnostics/reporter.js';
import { FORMAT_NAMES } from '../formats/mappings/format-names.js';
import { withoutRepeats } from '../formats/mappings/join.js';
import { Losses } from '../formats/mappings/losses.js';
import type { Mappings } from '../formats/mappings/model.js';
import { reportLosses } from '../formats/mappings/report-losses.js';
import { isCompanionFile, isMappingFile, readMappingFolder } from '../formats/mappings/syntax/parchment-dir.js';
import { detectFormat, readMappingFile } from '../formats/mappings/table.js';
import { displayPath, type InputFile, listFiles, peekText } from '../io/input-files.js';
import { mappingsOf } from '../outputs/mappings/from-docs.js';
import type { ConvertOptions } from '../outputs/mappings/options.js';

export interface ReadMappings {
  /** As messages give it. */
  file: string;
  mappings: Mappings;
}

type ReadOptions = Pick<ConvertOptions, 'from' | 'variables' | 'aliases'>;

/** What lies at one path. A folder may hold several files of mappings. */
export async function readInput(path: string, options: ReadOptions, reporter: Reporter): Promise<ReadMappings[]> {
  const at = { file: displayPath(path) };
  if (!existsSync(path)) {
    reporter.error({ code: 'no-input', at, message: 'This file or folder does not exist.' });
    return [];
  }
  const files = listFiles(path, reporter);
  if (files.some(isJsonDocs)) return [{ ...at, mappings: await readDocs(path, options, reporter) }];

  const folder = files.some((file) => isMappingFile(file) && !file.isNamed)
    ? files.filter((file) => isMappingFile(file) || isCompanionFile(file))
    : [];
  const inFolder = new Set(folder);
  const singles = files.flatMap((file) => {
    const format = inFolder.has(file) ? undefined : detectFormat(file, options.from);
    return format ? { file: file.name, mappings: readMappingFile(file, format, reporter) } : [];
  });
  const found = [...(folder.length > 0 ? [{ ...at, mappings: readMappingFolder(folder, reporter) }] : []), ...singles];
  if (found.length === 0) {
    const isFile = files[0]?.isNamed;
    reporter.error({
      code: isFile ? 'unknown-format' : 'no-input',
      at,
      message: isFile
        ? 'The format of this file is not recognised.'
        : 'This folder holds no mappings and no JSON docs.',
      hint: isFile ? `Name it with --from: ${listOf(FORMAT_NAMES, 'or')}.` : undefined,
    });
  }
  return found.flatMap(({ file, mappings }) => {
    if (!mappings) return [];
    if (mappings.classes.length + mappings.packages.length === 0 && !reporter.hasErrors())
      reporter.warn({ code: 'empty-input', at: { file }, message: 'These mappings are empty.' });
    const losses = new Losses();
    const folded = withoutRepeats(mappings, losses);
    reportLosses(
      losses,
      (what) => `Some elements stand here twice. Dropped ${what} of the later entries.`,
      reporter,
      file,
    );
    return { file, mappings: folded };
  });
}

function isJsonDocs(file: InputFile): boolean {
  if (/(^|\/)package-info\.json$/i.test(file.path)) return true;
  return /\.json$/i.test(file.path) && /"class"\s*:\s*\{/.test(peekText(file));
}

async function readDocs(path: string, { variables, aliases }: ReadOptions, reporter: Reporter): Promise<Mappings> {
  // Only JSON docs need the pipeline, with its Markdown parser and JDK table.
  const { load } = await import('./load.js');
  const loaded = load({ inputs: [path], variables, aliases });
  for (const diagnostic of loaded.reporter.diagnostics()) reporter.relay(diagnostic);
  const losses = new Losses();
  const mappings = mappingsOf(loaded.api, losses);
  reportLosses(losses, (what) => `Mappings cannot hold ${what}.`, reporter, displayPath(path));
  return mappings;
}
