import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { Reporter } from '../diagnostics/reporter.js';
import { joinMappings as join } from '../formats/mappings/join.js';
import type { Mappings } from '../formats/mappings/model.js';
import { uninterrupted } from '../io/interrupts.js';
import type { ConvertOptions, ConvertResult, FormatName } from '../outputs/mappings/options.js';

// What the package exports for mappings. The formats and the class-file reader are imported on first use.

export type { Mappings } from '../formats/mappings/model.js';
export {
  deduplicateNamespaces,
  filterNamespaces,
  renameNamespaces,
  reorderNamespaces,
} from '../formats/mappings/namespaces.js';
export type { ConvertOptions, ConvertResult } from '../outputs/mappings/options.js';

export interface MappingsResult {
  /** Missing after an error. */
  mappings?: Mappings;
  diagnostics: Diagnostic[];
}

function resultOf(mappings: Mappings | undefined, reporter: Reporter): MappingsResult {
  return { mappings: reporter.hasErrors() ? undefined : mappings, diagnostics: reporter.diagnostics() };
}

/** Does what `docgen convert` does. Faulty input gives diagnostics; wrong options reject. */
export async function convert(options: ConvertOptions): Promise<ConvertResult> {
  const { runConvert } = await import('./convert.js');
  return runConvert(options);
}

/** Reads one file of mappings, a folder of `.mapping` files, or a folder of JSON docs. */
export async function readMappings(
  path: string,
  options: Pick<ConvertOptions, 'from' | 'variables' | 'aliases' | 'offline'> = {},
): Promise<MappingsResult> {
  const { readAsMappings } = await import('./convert-inputs.js');
  const reporter = new Reporter();
  const [first, second] = (await readAsMappings([path], options, reporter)).flat();
  if (second) {
    const message = `This is a second set of mappings in the folder, after ${first?.file}. Read each by its own path.`;
    reporter.error({ code: 'several-inputs', at: { file: second.file }, message });
  }
  return resultOf(first?.mappings, reporter);
}

/** Writes a file or a folder. A warning names each kind of thing that the format drops. */
export async function writeMappings(
  mappings: Mappings,
  format: FormatName,
  out: string,
): Promise<{ ok: boolean; diagnostics: Diagnostic[] }> {
  const { requireFormat } = await import('./convert.js');
  const { render, store } = await import('../outputs/mappings/write.js');
  const reporter = new Reporter();
  const rendered = render(mappings, requireFormat(format), out, reporter);
  await uninterrupted(() => store(rendered, out, reporter));
  return { ok: !reporter.hasErrors(), diagnostics: reporter.diagnostics() };
}

/** Everything of both, matched in the namespace `on`, by default the first that they share. `right` wins. */
export function joinMappings(left: Mappings, right: Mappings, on?: string): Mappings {
  return join(left, right, on);
}

/** Fills in missing field descriptors from jars or folders of class files. */
export function recoverFieldDescriptors(mappings: Mappings, jars: readonly string[]): Promise<MappingsResult> {
  return withClasses('withFieldDescriptors', mappings, jars);
}

/** Leaves out the entries that the class files show to be needless. What has docs stays. */
export function removeRedundancy(mappings: Mappings, jars: readonly string[]): Promise<MappingsResult> {
  return withClasses('withoutRedundancy', mappings, jars);
}

async function withClasses(
  step: 'withFieldDescriptors' | 'withoutRedundancy',
  mappings: Mappings,
  jars: readonly string[],
): Promise<MappingsResult> {
  const [steps, { openClasspath }] = await Promise.all([
    import('../outputs/mappings/class-files.js'),
    import('../formats/class-file/classpath.js'),
  ]);
  const reporter = new Reporter();
  const classes = steps.classesFor(mappings, openClasspath(jars, reporter));
  if (!classes) steps.reportNoClass(jars, reporter);
  return resultOf(classes && steps[step](mappings, classes), reporter);
}
