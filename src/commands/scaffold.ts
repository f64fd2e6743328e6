import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Config } from '../config/config.js';
import { usageError } from '../config/config-error.js';
import { settingsOf, unfiltered } from '../config/settings.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { Progress } from '../diagnostics/progress.js';
import { Reporter } from '../diagnostics/reporter.js';
import { countOf } from '../diagnostics/wording.js';
import { findInputsAt } from '../inputs/find.js';
import { filesOfKind, InputCache, inputContext } from '../inputs/input.js';
import { isAddress } from '../io/downloads/addresses.js';
import { isExistingFolder, listFiles } from '../io/input-files.js';
import { uninterrupted } from '../io/interrupts.js';
import { Memo } from '../io/memo.js';
import { clearRemainsBelow } from '../io/output/work-folders.js';
import { sourceName } from '../java/names.js';
import type { ClassDoc } from '../model/api.js';
import { DocsFolder, type FileOutcome } from '../outputs/json-docs/docs-folder.js';
import { type ExistingFile, existingFiles } from '../outputs/json-docs/existing.js';
import { select } from '../outputs/json-docs/select.js';
import { load } from './load.js';

export interface ScaffoldResult {
  ok: boolean;
  diagnostics: Diagnostic[];
  /** How many files were created, extended and left unchanged. */
  summary: Record<Exclude<FileOutcome, 'failed'>, number>;
}

/** Writes the JSON docs of the named classes and packages into `out`, or adds to those that are there. */
export async function runScaffold(
  config: Config,
  names: readonly string[],
  { out, isShort }: { out: string; isShort?: boolean },
  progress?: Progress,
): Promise<ScaffoldResult> {
  const cache = new InputCache(new Memo());
  // The config may list the folder before anything is in it.
  const inputs = settingsOf(config).inputs.filter((input) => input !== resolve(out) || !isEmpty(input));
  const loaded = await load({ ...config, inputs }, progress, { inputs: cache });
  const reporter = new Reporter();
  const outcomes: FileOutcome[] = [];
  const selections = loaded.reporter.hasErrors() ? [] : names.map((name) => select(loaded.api, name, reporter));
  if (selections.length > 0 && !reporter.hasErrors()) {
    const existing = await readExisting(config, inputs, resolve(out), cache);
    const folder = new DocsFolder(out, loaded.settings, reporter, isShort);
    const classes = [...new Set(selections.flatMap((each) => each.classes))];
    const packages = [...new Set(selections.flatMap((each) => each.packages))];
    await uninterrupted(() => {
      clearRemainsBelow(out);
      for (const owner of classes) outcomes.push(folder.addClass(owner, existing.get(owner.name)));
      for (const name of packages) if (name !== '') outcomes.push(folder.addPackage(name));
    });
    const guessed = classes.filter(({ kind }, index) => !kind && outcomes[index] === 'created');
    if (!isShort) warnOfGuesses(guessed, reporter);
  }
  // Only errors are passed on. Listing the warnings about the inputs is the job of `check`.
  const errors = loaded.reporter.diagnostics().filter(({ severity }) => severity === 'error');
  const count = (outcome: FileOutcome): number => outcomes.filter((each) => each === outcome).length;
  return {
    ok: errors.length === 0 && !reporter.hasErrors(),
    diagnostics: [...errors, ...reporter.diagnostics()],
    summary: { created: count('created'), extended: count('extended'), kept: count('kept') },
  };
}

/** The folder to scaffold into: the project's only input folder with JSON docs, or else its only empty one. */
export function docsFolderAmong(inputs: readonly string[]): string {
  const folders = inputs.filter((input) => !isAddress(input) && (isExistingFolder(input) || !/\.\w+$/.test(input)));
  const withDocs = folders.filter((folder) => holdsJsonDocs(folder));
  const [only, other] = withDocs.length > 0 ? withDocs : folders.filter(isEmpty);
  if (only !== undefined && other === undefined) return only;
  const message = `The project's inputs have ${only === undefined ? 'no folder' : 'several folders'} for JSON docs.`;
  throw usageError({ code: 'wrong-usage', message, hint: 'Name the one to write to with --out.' });
}

function isEmpty(folder: string): boolean {
  return !existsSync(folder) || listFiles(folder, new Reporter()).length === 0;
}

function holdsJsonDocs(root: string, config: Config = {}): boolean {
  return filesOfKind(findInputsAt(root, inputContext(settingsOf(config), new Reporter())), 'jsonDocs').length > 0;
}

/**
 * Reads the docs that the folder already has. They are merged with the inputs as in a build, so that an operator or a
 * loosely written signature counts as the member that it stands for.
 */
async function readExisting(
  config: Config,
  inputs: string[],
  root: string,
  cache: InputCache,
): Promise<Map<string, ExistingFile>> {
  if (!holdsJsonDocs(root, config)) return new Map();
  const others = inputs.filter((input) => input !== root);
  const { api, reporter } = await load({ ...unfiltered(config), inputs: [...others, root] }, undefined, {
    inputs: cache,
  });
  return existingFiles(api, reporter, root);
}

function warnOfGuesses(classes: readonly ClassDoc[], reporter: Reporter): void {
  if (classes.length === 0) return;
  const message = `No class file describes ${countOf(classes.length, 'class', 'classes')}, such as ${sourceName(classes[0]?.name ?? '')}. Their files say "class" and "public" throughout.`;
  reporter.warn({ code: 'no-class-file', message, hint: 'Correct that by hand, or give the jar as an input too.' });
}
