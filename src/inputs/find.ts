import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { countOf } from '../diagnostics/diagnostic.js';
import { didYouMean } from '../diagnostics/suggest.js';
import { displayPath, listFiles } from '../io/input-files.js';
import type { AccessChanges } from '../model/access-rules.js';
import { takeAccessChanges } from './access/index.js';
import { type ClassInput, takeClassFiles } from './class-files/index.js';
import { type InputContext, InputPile, type OpenedInput } from './input.js';
import { openJsonDocs } from './json-docs/index.js';
import type { MappingInput } from './mappings/align.js';
import { takeMappings } from './mappings/index.js';
import { openUnpick } from './unpick/index.js';

/** What the input paths hold, each kind in their order. */
export interface Found {
  classFiles: ClassInput[];
  access: AccessChanges[];
  mappings: MappingInput[];
  /** The kinds whose names are taken as they stand. */
  opened: OpenedInput[];
}

const WHAT_INPUTS_ARE =
  'An input is a folder of JSON docs, such as docs/ with docs/com/example/Box.json in it, Parchment data, other mappings, a jar, or a file of access rules.';

export function findInputs(context: InputContext): Found {
  const { settings, reporter } = context;
  if (settings.inputs.length === 0) {
    reporter.error({ code: 'no-input', message: 'The list of inputs is empty.', hint: WHAT_INPUTS_ARE });
  }
  const all = [...new Set(settings.inputs)].flatMap((path) => findAt(path, context) ?? []);
  return {
    classFiles: all.flatMap(({ classFiles }) => classFiles),
    access: all.flatMap(({ access }) => access),
    mappings: all.flatMap(({ mappings }) => mappings),
    opened: all.flatMap(({ opened }) => opened),
  };
}

function findAt(path: string, context: InputContext): Found | undefined {
  const { reporter } = context;
  const at = { file: displayPath(path) };
  if (!existsSync(path)) {
    const hint = didYouMean(basename(path), siblingsOf(path));
    reporter.error({
      code: 'no-input',
      at,
      message: `No input found: ${path} does not exist.`,
      hint: hint ?? `Name an input on the command line, or under "inputs" in site.config.ts. ${WHAT_INPUTS_ARE}`,
    });
    return undefined;
  }
  const files = listFiles(path, reporter);
  // Each kind takes its files from the pile, so those with the surest signs go first.
  const pile = new InputPile(path, files);
  const classFiles = takeClassFiles(pile, context);
  const access = takeAccessChanges(pile, context);
  const unpick = openUnpick(pile, context);
  const mappings = takeMappings(pile, context);
  const found = { classFiles, access, mappings, opened: [...unpick, ...openJsonDocs(pile, context)] };
  if (Object.values(found).some((inputs) => inputs.length > 0)) return found;
  if (files[0]?.isNamed) {
    const message = 'No input found: this file is in no format that docgen recognises.';
    reporter.error({
      code: 'no-input',
      at,
      message,
      hint: `If it holds mappings, name their format with --from. ${WHAT_INPUTS_ARE}`,
    });
  } else {
    const message = `No input found: looked at ${countOf(files.length, 'file')} in ${path}, and none holds docs.`;
    reporter.error({ code: 'no-input', at, message, hint: WHAT_INPUTS_ARE });
  }
  return undefined;
}

function siblingsOf(path: string): string[] {
  try {
    return readdirSync(dirname(path));
  } catch {
    return [];
  }
}
