import { existsSync, realpathSync } from 'node:fs';
import { usageError } from '../config/config-error.js';
import type { Progress } from '../diagnostics/progress.js';
import { Reporter } from '../diagnostics/reporter.js';
import { countOf, listOf, quoted } from '../diagnostics/wording.js';
import { openClasspath } from '../formats/class-file/classpath.js';
import type { FindClass } from '../formats/class-file/model.js';
import { FORMAT_NAMES } from '../formats/mappings/format-names.js';
import { joinMappings } from '../formats/mappings/join.js';
import { Losses, reportLosses } from '../formats/mappings/losses.js';
import type { Mappings } from '../formats/mappings/model.js';
import {
  columnOf,
  deduplicateNamespaces,
  filterNamespaces,
  NamespaceError,
  renameNamespaces,
  reorderNamespaces,
} from '../formats/mappings/namespaces.js';
import { formatNamed, type MappingFormat } from '../formats/mappings/table.js';
import { FetchedInputs } from '../inputs/fetched/index.js';
import { shownAddress } from '../io/downloads/addresses.js';
import { uninterrupted } from '../io/interrupts.js';
import {
  classesFor,
  reportNoClass,
  withCompiledSlots,
  withFieldDescriptors,
  withoutRedundancy,
} from '../outputs/mappings/class-files.js';
import type { ConvertOptions, ConvertResult } from '../outputs/mappings/options.js';
import { render, store } from '../outputs/mappings/write.js';
import { type MappingsAt, readAsMappings } from './convert-inputs.js';

export async function runConvert(options: ConvertOptions, progress?: Progress): Promise<ConvertResult> {
  const format = requireFormat(options.to);
  checkUsage(options);
  const reporter = new Reporter();
  const inputs = await readAsMappings(options.inputs, options, reporter, progress);
  const { jars = [], offline = false } = options;
  const fetched = new FetchedInputs();
  await fetched.fetch(jars, { offline, reporter, progress, parts: 'classes' });
  const isSound = (): boolean => !reporter.fails(options.strict);
  const mappings = reporter.hasErrors()
    ? undefined
    : transform(inputs, openClasspath(fetched.classpathOf(jars), reporter), options, reporter);
  const rendered = mappings && !reporter.hasErrors() ? render(mappings, format, options.out, reporter) : undefined;
  const files = rendered && isSound() ? await uninterrupted(() => store(rendered, options.out, reporter)) : 0;

  const written = isSound() ? rendered?.held : undefined;
  const summary = { namespaces: written?.namespaces ?? [], ...sizeOf(written), files, ...reporter.counts() };
  return { ok: isSound(), diagnostics: reporter.diagnostics(), summary };
}

function sizeOf(mappings: Mappings | undefined): { classes: number; members: number } {
  const { classes = [] } = mappings ?? {};
  const members = classes.reduce((sum, { fields, methods }) => sum + fields.length + methods.length, 0);
  return { classes: classes.length, members };
}

function refuse(message: string, hint?: string): never {
  throw usageError({ code: 'wrong-usage', message, hint });
}

export function requireFormat(name: string): MappingFormat {
  return (
    formatNamed(name) ?? refuse(`There is no format ${quoted(String(name))}.`, `Choose ${listOf(FORMAT_NAMES, 'or')}.`)
  );
}

function checkUsage({ inputs, from, out, rename, jars = [], removeRedundant }: ConvertOptions): void {
  if (from !== undefined) requireFormat(from);
  if (inputs.length === 0) refuse('There is nothing to convert: name at least one input.');
  if (!out) refuse('Name the file or folder to write with --out.');
  if (removeRedundant && jars.length === 0) refuse('--remove-redundant needs class files.', 'Name them with --jar.');
  if (Array.isArray(rename) && rename.length !== inputs.length) {
    const message = `Found ${countOf(rename.length, 'list')} of new names for ${countOf(inputs.length, 'input')}.`;
    refuse(message, 'Give --rename once for each input, or write it as OLD=NEW.');
  }
  if (
    existsSync(out) &&
    [...inputs, ...jars].some((path) => existsSync(path) && realpathSync(path) === realpathSync(out))
  )
    refuse(`${out} is an input, and converting may drop part of it.`, 'Write to another path.');
}

function transform(
  inputs: MappingsAt[][],
  find: FindClass,
  options: ConvertOptions,
  reporter: Reporter,
): Mappings | undefined {
  const { rename = {}, join, jars = [], filter, reorder, deduplicate } = options;

  // The file that a wrong namespace is reported in.
  let file = inputs.flat()[0]?.file ?? '';
  try {
    const newNames = new Map(Array.isArray(rename) ? [] : Object.entries(rename));
    const namespaces = [...new Set(inputs.flat().flatMap(({ mappings }) => mappings.namespaces))];
    for (const old of newNames.keys()) columnOf({ namespaces }, old);

    let joined: Mappings | undefined;
    for (const [position, found] of inputs.entries()) {
      for (const input of found) {
        const names = Array.isArray(rename) ? rename[position] : undefined;
        file = input.file;
        const next = renameNamespaces(
          jars.length > 0 ? withCompiledSlots(input.mappings, find) : input.mappings,
          names ?? input.mappings.namespaces.map((old) => newNames.get(old) ?? old),
        );
        if (join !== undefined) columnOf(next, join);
        const losses = new Losses();
        joined = joined ? joinMappings(joined, next, join, losses) : next;
        reportLosses(losses, (what) => `This input replaces ${what} of the inputs before it.`, reporter, file);
      }
    }
    let result = joined && jars.length > 0 ? withClassFiles(joined, find, options, reporter) : joined;
    if (result && filter) result = filterNamespaces(result, filter);
    if (result && reorder) result = reorderNamespaces(result, reorder);
    return result && deduplicate ? deduplicateNamespaces(result) : result;
  } catch (error) {
    if (!(error instanceof NamespaceError)) throw error;
    reporter.error({ code: 'unknown-namespace', at: { file }, message: error.message, hint: error.hint });
    return undefined;
  }
}

function withClassFiles(mappings: Mappings, find: FindClass, options: ConvertOptions, reporter: Reporter): Mappings {
  const classes = classesFor(mappings, find);
  if (!classes) {
    reportNoClass(options.jars?.map(shownAddress) ?? [], reporter);
    return mappings;
  }
  const typed = withFieldDescriptors(withCompiledSlots(mappings, find), classes);
  if (!options.removeRedundant) return typed;
  const lean = withoutRedundancy(typed, classes);
  const [before, after] = [sizeOf(typed), sizeOf(lean)];
  const removed = [
    countOf(before.classes - after.classes, 'class', 'classes'),
    countOf(before.members - after.members, 'member'),
  ];
  reporter.inform({ code: 'removed-redundant', message: `Left out ${listOf(removed, 'and')} as redundant.` });
  return lean;
}
