import type { Reporter } from '../../diagnostics/reporter.js';
import { countOf, listOf } from '../../diagnostics/wording.js';
import type { FindClass } from '../../formats/class-file/model.js';
import { joinMappings } from '../../formats/mappings/join.js';
import { Losses, reportLosses } from '../../formats/mappings/losses.js';
import type { Mappings } from '../../formats/mappings/model.js';
import {
  columnOf,
  deduplicateNamespaces,
  filterNamespaces,
  NamespaceError,
  renameNamespaces,
  reorderNamespaces,
} from '../../formats/mappings/namespaces.js';
import { shownAddress } from '../../io/downloads/addresses.js';
import {
  classesFor,
  reportNoClass,
  withCompiledSlots,
  withFieldDescriptors,
  withoutRedundancy,
} from './class-files.js';
import type { ConvertOptions } from './options.js';

export interface MappingsAt {
  /** The file or folder that the mappings come from, as messages name it. */
  file: string;
  mappings: Mappings;
}

/** Joins the inputs of `convert` and applies its options, in their order. Undefined after an error. */
export function combine(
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
  const before = sizeOf(typed);
  const after = sizeOf(lean);
  const removed = [
    countOf(before.classes - after.classes, 'class', 'classes'),
    countOf(before.members - after.members, 'member'),
  ];
  reporter.inform({ code: 'removed-redundant', message: `Left out ${listOf(removed, 'and')} as redundant.` });
  return lean;
}

export function sizeOf(mappings: Mappings | undefined): { classes: number; members: number } {
  const { classes = [] } = mappings ?? {};
  const members = classes.reduce((sum, { fields, methods }) => sum + fields.length + methods.length, 0);
  return { classes: classes.length, members };
}
