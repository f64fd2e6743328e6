import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { Reporter } from '../diagnostics/reporter.js';
import type { AccessWidener } from '../formats/access/widener-lines.js';
import { type JoinOptions, joinAll } from '../formats/mappings/join.js';
import type { Mappings } from '../formats/mappings/model.js';
import { fileOf, type PathOrContent } from '../io/input-files.js';
import { uninterrupted } from '../io/interrupts.js';
import type { ConvertOptions, ConvertResult, FormatName } from '../outputs/mappings/options.js';
import type { WidenerResult } from './wideners.js';

// What the package exports for mappings. The formats and the class-file reader are imported on first use.

export type { AccessWidener } from '../formats/access/widener-lines.js';
export type { Mappings } from '../formats/mappings/model.js';
export {
  deduplicateNamespaces,
  filterNamespaces,
  renameNamespaces,
  reorderNamespaces,
} from '../formats/mappings/namespaces.js';
export { transformMappings } from '../formats/mappings/transform.js';
export { namesBetween } from '../inputs/mappings/lookup.js';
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

/** Reads one file of mappings, by its path or its content, a folder of `.mapping` files, or a folder of JSON docs. */
export async function readMappings(
  source: PathOrContent,
  options: Pick<ConvertOptions, 'from' | 'variables' | 'aliases' | 'offline'> = {},
): Promise<MappingsResult> {
  const { readAsMappings, readFileAsMappings } = await import('./convert-inputs.js');
  const reporter = new Reporter();
  const [first, second] =
    typeof source === 'string'
      ? (await readAsMappings([source], options, reporter)).flat()
      : await readFileAsMappings(fileOf(source, 'mappings'), options.from, reporter);
  if (second) {
    const message = `This is a second set of mappings in the folder, after ${first?.file}. Read each by its own path.`;
    reporter.error({ code: 'several-inputs', at: { file: second.file }, message });
  }
  return resultOf(first?.mappings, reporter);
}

/**
 * Writes a file or a folder. Without `out`, its `content` comes back: text, bytes, or the texts of a folder by path.
 * A warning names each kind of thing that the format drops.
 */
export async function writeMappings(
  mappings: Mappings,
  format: FormatName,
  out?: string,
): Promise<{ ok: boolean; diagnostics: Diagnostic[]; content?: string | Uint8Array | Map<string, string> }> {
  const { requireFormat } = await import('../outputs/mappings/usage.js');
  const { render, store } = await import('../outputs/mappings/write.js');
  const reporter = new Reporter();
  const rendered = render(mappings, requireFormat(format), out, reporter);
  if (out === undefined) return { ok: true, diagnostics: reporter.diagnostics(), content: rendered.content };
  await uninterrupted(() => store(rendered, out, reporter));
  return { ok: !reporter.hasErrors(), diagnostics: reporter.diagnostics() };
}

/** Joins all the mappings. Where two disagree, the later wins. */
export function joinMappings(all: readonly Mappings[], options?: JoinOptions): Mappings;
// This overload stays last, because `Parameters<typeof joinMappings>` in users' programs takes the last one.
/** Joins both, matched in the namespace `on`, by default the first that they share. Where they disagree, `right` wins. */
export function joinMappings(left: Mappings, right: Mappings, on?: string): Mappings;
export function joinMappings(
  first: Mappings | readonly Mappings[],
  second?: Mappings | JoinOptions,
  on?: string,
): Mappings {
  const [right, options] = second && 'namespaces' in second ? [[second], { on }] : [[], second];
  return joinAll([first, right].flat(), options);
}

/** Fills in missing field descriptors from jars or folders of class files. */
export function recoverFieldDescriptors(mappings: Mappings, jars: readonly string[]): Promise<MappingsResult> {
  return withClasses('withFieldDescriptors', mappings, jars);
}

/** Leaves out the entries that the class files show to be needless. Entries with docs stay. */
export function removeRedundancy(mappings: Mappings, jars: readonly string[]): Promise<MappingsResult> {
  return withClasses('withoutRedundancy', mappings, jars);
}

async function withClasses(
  step: 'withFieldDescriptors' | 'withoutRedundancy',
  mappings: Mappings,
  jars: readonly string[],
): Promise<MappingsResult> {
  const steps = await import('../outputs/mappings/class-files.js');
  const { openClasspath } = await import('../formats/class-file/classpath.js');
  const reporter = new Reporter();
  const classes = steps.classesFor(mappings, openClasspath(jars, reporter));
  if (!classes) steps.reportNoClass(jars, reporter);
  return resultOf(classes && steps[step](mappings, classes), reporter);
}

/** Reads an access widener or a class tweaker, by its path or its content. */
export async function readAccessWidener(source: PathOrContent): Promise<WidenerResult> {
  return (await import('./wideners.js')).readAccessWidener(source);
}

/**
 * Puts an access widener into the namespace `to`. With `jars`, which are in the widener's own namespace, an override takes
 * the name of the method that it overrides.
 */
export async function remapAccessWidener(
  widener: AccessWidener,
  mappings: Mappings,
  to: string,
  jars: readonly string[] = [],
): Promise<WidenerResult> {
  return (await import('./wideners.js')).remapAccessWidener(widener, mappings, to, jars);
}

/** Returns the widener's text as `content`. With `out`, it also writes the text to that file. */
export async function writeAccessWidener(
  widener: AccessWidener,
  out?: string,
): Promise<{ ok: boolean; diagnostics: Diagnostic[]; content?: string }> {
  return (await import('./wideners.js')).writeAccessWidener(widener, out);
}
