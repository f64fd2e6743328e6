import { usageError } from '../../config/config-error.js';
import { countOf, listOf, quoted } from '../../diagnostics/wording.js';
import { FORMAT_NAMES } from '../../formats/mappings/format-names.js';
import { formatNamed, type MappingFormat } from '../../formats/mappings/table.js';
import type { InputGuard } from '../../io/output/guard.js';
import type { ConvertOptions } from './options.js';

function refuse(message: string, hint?: string): never {
  throw usageError({ code: 'wrong-usage', message, hint });
}

export function requireFormat(name: string): MappingFormat {
  return (
    formatNamed(name) ?? refuse(`There is no format ${quoted(String(name))}.`, `Choose ${listOf(FORMAT_NAMES, 'or')}.`)
  );
}

/** Throws a usage error where the options of `convert` do not go together. */
export function checkUsage(
  { inputs, from, out, rename, jars = [], removeRedundant }: ConvertOptions,
  guard: InputGuard,
): void {
  if (from !== undefined) requireFormat(from);
  if (inputs.length === 0) refuse('There is nothing to convert: name at least one input.');
  if (!out) refuse('Name the file or folder to write with --out.');
  if (removeRedundant && jars.length === 0) refuse('--remove-redundant needs class files.', 'Name them with --jar.');
  if (Array.isArray(rename) && rename.length !== inputs.length) {
    const message = `Found ${countOf(rename.length, 'list')} of new names for ${countOf(inputs.length, 'input')}.`;
    refuse(message, 'Give --rename once for each input, or write it as OLD=NEW.');
  }
  const fault = guard.faultOf(out);
  if (fault) refuse(fault, 'Write to another path.');
}
