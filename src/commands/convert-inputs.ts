import { resolve } from 'node:path';
import { settingsOf } from '../config/settings.js';
import { assertConfig } from '../config/validate.js';
import type { Finding } from '../diagnostics/diagnostic.js';
import { Reporter } from '../diagnostics/reporter.js';
import { listOf } from '../diagnostics/wording.js';
import { FORMAT_NAMES } from '../formats/mappings/format-names.js';
import { withoutRepeats } from '../formats/mappings/join.js';
import { Losses, reportLosses } from '../formats/mappings/losses.js';
import type { Mappings } from '../formats/mappings/model.js';
import { reorderNamespaces } from '../formats/mappings/namespaces.js';
import { type Input, type InputContent, type InputContext, inputContext, type MappingInput } from '../inputs/input.js';
import { findInputsAt, readInputs } from '../inputs/kinds.js';
import { mappingsKind } from '../inputs/mappings/index.js';
import { displayPath } from '../io/input-files.js';
import type { ConvertOptions } from '../outputs/mappings/options.js';

export interface MappingsAt {
  /** As messages give it. */
  file: string;
  mappings: Mappings;
}

const UNKNOWN_FORMAT: Finding = {
  code: 'unknown-format',
  message: 'The format of this file is not recognised.',
  hint: `Name it with --from: ${listOf(FORMAT_NAMES, 'or')}.`,
};

/** For each path, its sets of mappings. Those that lie among JSON docs are merged with them, as in a build. */
export async function readAsMappings(
  paths: readonly string[],
  { from, variables, aliases }: Pick<ConvertOptions, 'from' | 'variables' | 'aliases'>,
  reporter: Reporter,
): Promise<MappingsAt[][]> {
  assertConfig({ variables, aliases }, 'config');
  const context = inputContext(settingsOf({ from, variables, aliases }), reporter);
  const found = paths.map((path) => findInputsAt(resolve(path), context, UNKNOWN_FORMAT));
  // Named constants go into the text of JSON docs, wherever those lie.
  const unpick = found.flat().some(isJsonDocs) ? found.flat().filter(({ kind }) => kind === 'unpick') : [];
  const constants = await readInputs(unpick, context);

  const all: MappingsAt[][] = [];
  for (const atPath of found) {
    const inputs = atPath.filter((input) => !unpick.includes(input));
    const docs = inputs.find(isJsonDocs);
    const contents = await readInputs(docs ? inputs : mappingsAmong(inputs, context), context);
    const sets = contents.filter((each) => each.type === 'mappings');
    if (docs) all.push([await docsAsMappings([...contents, ...constants], sets, displayPath(docs.root), context)]);
    else all.push(sets.map((each) => folded(each, reporter)));
  }
  return all;
}

function isJsonDocs({ kind }: Input): boolean {
  return kind === 'jsonDocs';
}

/** The other inputs are named, since nothing of them is written. */
function mappingsAmong(inputs: readonly Input[], context: InputContext): Input[] {
  const { reporter } = context;
  const mappings = inputs.filter(({ kind }) => kind === 'mappings');
  for (const { kind, root, files } of inputs) {
    if (kind === 'mappings') continue;
    // A jar may hold mappings beside its classes.
    const [inside] = kind === 'classFiles' ? mappingsKind.recognise(files, context) : [];
    const at = { file: files[0]?.name ?? displayPath(root) };
    const code = files[0]?.isNamed && kind !== 'classFiles' ? 'unknown-format' : 'no-input';
    if (inside) mappings.push({ kind: 'mappings', root, ...inside });
    else if (mappings.length === 0) reporter.error({ code, at, message: 'This holds no mappings and no JSON docs.' });
    else reporter.warn({ code: 'dropped', at, message: 'This holds no mappings, and nothing is taken from it.' });
  }
  return mappings;
}

function folded({ mappings, path: file }: MappingInput, reporter: Reporter): MappingsAt {
  if (mappings.classes.length + mappings.packages.length === 0 && !reporter.hasErrors())
    reporter.warn({ code: 'empty-input', at: { file }, message: 'These mappings are empty.' });
  const losses = new Losses();
  const result = withoutRepeats(mappings, losses);
  const sentence = (what: string): string => `Some elements stand here twice. Dropped ${what} of the later entries.`;
  reportLosses(losses, sentence, reporter, file);
  return { file, mappings: result };
}

async function docsAsMappings(
  contents: readonly InputContent[],
  sets: readonly MappingInput[],
  file: string,
  context: InputContext,
): Promise<MappingsAt> {
  // Only JSON docs need the model, with its comment parsers and JDK table.
  const { modelOf } = await import('./load.js');
  const { mappingsOf } = await import('../outputs/mappings/from-docs.js');
  const own = new Reporter();
  const { api, mappings: merged } = modelOf(contents, { ...context, reporter: own });
  context.reporter.absorb(own, ({ severity }) => severity !== 'info');
  const losses = new Losses();
  const mappings = mappingsOf(api, merged, losses);
  reportLosses(losses, (what) => `Mappings cannot hold ${what}.`, context.reporter, file);
  // The files' own order counts, since a format with two namespaces takes the first two.
  const order = new Set([...sets.flatMap((each) => each.mappings.namespaces), ...mappings.namespaces]);
  const present = [...order].filter((each) => mappings.namespaces.includes(each));
  return { file, mappings: reorderNamespaces(mappings, present) };
}
