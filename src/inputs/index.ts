import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import type { Settings } from '../config/settings.js';
import { countOf } from '../diagnostics/diagnostic.js';
import type { Reporter } from '../diagnostics/reporter.js';
import { didYouMean } from '../diagnostics/suggest.js';
import { displayPath, listFiles } from '../io/input-files.js';
import { isOutputFolder } from '../io/output-folder.js';
import { ClassIndex } from '../java/class-index.js';
import type { JdkTable } from '../java/jdk-table.js';
import type { PartialApi } from '../model/part.js';
import { type InputContext, type InputKind, InputPile, type OpenedInput } from './input.js';
import { openJsonDocs } from './json-docs/index.js';
import { openMappings } from './mappings/index.js';
import { openUnpick } from './unpick/index.js';

const KINDS: readonly InputKind[] = [openUnpick, openMappings, openJsonDocs];

const WHAT_INPUTS_ARE =
  'An input is a folder of JSON docs, such as docs/ with docs/com/example/Box.json in it, or Parchment data.';

export function readInputs(
  settings: Settings,
  jdk: JdkTable,
  reporter: Reporter,
): { parts: PartialApi[]; index: ClassIndex } {
  const context: InputContext = { settings, reporter, unsetVariables: new Set() };
  if (settings.inputs.length === 0) {
    reporter.error({ code: 'no-input', message: 'The list of inputs is empty.', hint: WHAT_INPUTS_ARE });
  }
  const opened = [...new Set(settings.inputs)].flatMap((path) => openPath(path, context));
  const index = new ClassIndex(
    opened.flatMap((input) => input.classNames),
    jdk,
  );
  return { parts: opened.map((input) => input.read(index)), index };
}

function openPath(path: string, context: InputContext): OpenedInput[] {
  const { reporter, settings } = context;
  const at = { file: displayPath(path) };
  if (!existsSync(path)) {
    const hint = didYouMean(basename(path), siblingsOf(path));
    reporter.error({
      code: 'no-input',
      at,
      message: `No input found: ${path} does not exist.`,
      hint: hint ?? `Name an input on the command line, or under "inputs" in site.config.ts. ${WHAT_INPUTS_ARE}`,
    });
    return [];
  }
  const output = existsSync(settings.output) ? realpathSync(settings.output) : undefined;
  const files = listFiles(path, (folder) => folder === output || isOutputFolder(folder), reporter);
  const pile = new InputPile(path, files);
  const opened = KINDS.flatMap((open) => open(pile, context));
  if (opened.length === 0) {
    const message = `No input found: looked at ${countOf(files.length, 'file')} in ${path}, and none holds docs.`;
    reporter.error({ code: 'no-input', at, message, hint: WHAT_INPUTS_ARE });
  }
  return opened;
}

function siblingsOf(path: string): string[] {
  try {
    return readdirSync(dirname(path));
  } catch {
    return [];
  }
}
