import { existsSync } from 'node:fs';
import { extname } from 'node:path';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { Reporter } from '../../diagnostics/reporter.js';
import { fit } from '../../formats/mappings/fit.js';
import { Losses, reportLosses } from '../../formats/mappings/losses.js';
import { type Mappings, SOURCE_AND_TARGET } from '../../formats/mappings/model.js';
import { zipExport } from '../../formats/mappings/syntax/parchment-export.js';
import { PROGUARD_NAMESPACES } from '../../formats/mappings/syntax/proguard.js';
import type { MappingFormat } from '../../formats/mappings/table.js';
import { isExistingFolder } from '../../io/input-files.js';
import { OutputFolder } from '../../io/output/output-folder.js';
import { outputFailure, replaceFile } from '../../io/output/replace-file.js';
import type { OutputGuard } from '../../io/output/staging.js';

export interface Rendered {
  /** The part of the mappings that the format holds. */
  held: Mappings;
  /** One file, or the files of a folder by their paths. */
  content: string | Uint8Array | Map<string, string>;
}

/** Where a format has two forms, the path chooses: a folder for Enigma, a zip for Parchment. */
export function render(
  mappings: Mappings,
  format: MappingFormat,
  out: string | undefined,
  reporter: Reporter,
): Rendered {
  const losses = new Losses();
  const held = fit(mappings, format.holds, losses);
  const write =
    format.writeFolder && (!format.write || (out !== undefined && namesFolder(out)))
      ? format.writeFolder
      : format.write;
  const content = write?.(held, losses) ?? '';
  reportLosses(losses, (what) => `The ${format.name} format drops ${what}.`, reporter);
  if (mappings.namespaces.length > 1) informOfImpliedNames(held, format, reporter);
  const isZipped = format.name === 'parchment' && /\.zip$/i.test(out ?? '') && typeof content === 'string';
  return { held, content: isZipped ? zipExport(content) : content };
}

function namesFolder(path: string): boolean {
  return existsSync(path) ? isExistingFolder(path) : /[\\/]$/.test(path) || extname(path) === '';
}

function informOfImpliedNames({ namespaces }: Mappings, { name, holds }: MappingFormat, reporter: Reporter): void {
  const implied = name === 'proguard' ? PROGUARD_NAMESPACES : SOURCE_AND_TARGET;
  if (holds.namespaces === 'any' || namespaces.length !== 2 || namespaces.join() === implied.join()) return;
  const [first, second] = namespaces;
  const message = `The ${name} format does not name its namespaces. "${first}" is on the left, and "${second}" on the right.`;
  const hint = `ProGuard's tools expect the readable names on the left. --reorder ${second},${first} swaps them.`;
  reporter.inform({ code: 'unnamed-namespaces', message, hint: name === 'proguard' ? hint : undefined });
}

/** `strict` fails on any warning. `strictInput` lets losses pass, since what a format drops is no fault of the input. */
export function failsConversion(reporter: Reporter, options: { strict?: boolean; strictInput?: boolean }): boolean {
  // A loss is counted over the whole conversion. A `dropped` with a line is about two entries of one file that disagree.
  const isFaultOfInput = ({ severity, code, line }: Diagnostic): boolean =>
    severity === 'warning' && (code !== 'dropped' || line !== undefined);
  return (
    reporter.fails(options.strict) || (options.strictInput === true && reporter.diagnostics().some(isFaultOfInput))
  );
}

/** Writes all or nothing, and says how many files that made. */
export function store({ content }: Rendered, out: string, reporter: Reporter, guard?: OutputGuard): number {
  if (!(content instanceof Map)) return Number(replaceFile(out, content, reporter, guard));
  let folder: OutputFolder | undefined;
  try {
    folder = new OutputFolder(out, 'mappings', guard);
    for (const [path, text] of content) folder.write(path, text);
    folder.commit();
    return content.size;
  } catch (error) {
    folder?.discard();
    reporter.error(outputFailure(error, out));
    return 0;
  }
}
