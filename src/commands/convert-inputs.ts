import { settingsOf, unfiltered } from '../config/settings.js';
import { assertConfig } from '../config/validate.js';
import type { Finding } from '../diagnostics/diagnostic.js';
import type { Progress } from '../diagnostics/progress.js';
import { Reporter } from '../diagnostics/reporter.js';
import { listOf } from '../diagnostics/wording.js';
import { FORMAT_NAMES } from '../formats/mappings/format-names.js';
import { Losses, reportLosses } from '../formats/mappings/losses.js';
import { reorderNamespaces } from '../formats/mappings/namespaces.js';
import { classFileOf, inNamesOf } from '../formats/mappings/pairs.js';
import { undeclaredIn } from '../inputs/declarations.js';
import { findInputsAt } from '../inputs/find.js';
import {
  type Input,
  type InputContent,
  type InputContext,
  inputContext,
  type MappingInput,
  refuseMisread,
} from '../inputs/input.js';
import { readInputs } from '../inputs/kinds.js';
import { mappingsKind } from '../inputs/mappings/index.js';
import { displayPath, type InputFile } from '../io/input-files.js';
import type { Api } from '../model/api.js';
import { hasJsonDocs } from '../model/members.js';
import type { MappingsAt } from '../outputs/mappings/combine.js';
import type { ConvertOptions } from '../outputs/mappings/options.js';

const UNKNOWN_FORMAT: Finding = {
  code: 'unknown-format',
  message: 'The format of this file is not recognised.',
  hint: `Name it with --from: ${listOf(FORMAT_NAMES, 'or')}.`,
};

/**
 * Reads the sets of mappings at each path. Mappings that lie among JSON docs are merged with the docs, as in a build.
 */
export async function readAsMappings(
  paths: readonly string[],
  { from, variables, aliases, offline = false }: Pick<ConvertOptions, 'from' | 'variables' | 'aliases' | 'offline'>,
  reporter: Reporter,
  progress?: Progress,
): Promise<MappingsAt[][]> {
  assertConfig({ variables, aliases }, 'config');
  const context = inputContext(settingsOf(unfiltered({ from, variables, aliases })), reporter);
  if (!(await context.cache.fetched.fetch(paths, { offline, reporter, progress, parts: 'mappings' }))) return [];
  const found = paths.map((path) => findInputsAt(path, context, UNKNOWN_FORMAT));
  // Unpick constants are written into the text of JSON docs, even if the docs are at another path.
  const unpick = found.flat().some(isDocs) ? found.flat().filter(({ kind }) => kind === 'unpick') : [];
  const constants = await readInputs(unpick, context);

  const own = found.map((atPath) => atPath.filter((input) => !unpick.includes(input)));
  const read = new Map<Input[], InputContent[]>();
  for (const inputs of own.filter((each) => each.some(isDocs))) read.set(inputs, await readInputs(inputs, context));
  // Docs in the short form take their declarations from all other paths, jars included.
  const needsDeclarations = undeclaredIn([...read.values()].flat()).length > 0;
  for (const inputs of own.filter((each) => !read.has(each))) {
    const jars = needsDeclarations ? inputs.filter(({ kind }) => kind === 'classFiles') : [];
    const mappings = mappingsAmong(
      inputs.filter((input) => !jars.includes(input)),
      context,
    );
    read.set(inputs, await readInputs([...jars, ...mappings], context));
  }

  const all: MappingsAt[][] = [];
  for (const inputs of own) {
    const docs = inputs.find(isDocs);
    const contents = read.get(inputs) ?? [];
    const sets = contents.filter((each) => each.type === 'mappings');
    for (const set of sets) reportUnconverted(set, reporter);
    const declarations =
      undeclaredIn(contents).length > 0 ? [...read.values()].filter((each) => each !== contents).flat() : [];
    if (docs)
      all.push([await docsAsMappings([...contents, ...constants], declarations, displayPath(docs.root), context)]);
    else all.push(sets.map(({ path, mappings }) => ({ file: path, mappings })));
  }
  refuseMisread(found.flat(), reporter, reporter);
  return withPairedFiles(all);
}

/** The sets of mappings in a file that is in memory. */
export async function readFileAsMappings(
  file: InputFile,
  from: ConvertOptions['from'],
  reporter: Reporter,
): Promise<MappingsAt[]> {
  const context = inputContext(settingsOf(unfiltered({ from })), reporter);
  const inputs = mappingsKind
    .recognise([file], context)
    .map((found): Input => ({ kind: 'mappings', root: file.name, ...found }));
  if (inputs.length === 0) reporter.error({ ...UNKNOWN_FORMAT, at: { file: file.name } });
  const sets = (await readInputs(inputs, context)).filter((each) => each.type === 'mappings');
  for (const set of sets) reportUnconverted(set, reporter);
  return sets.map(({ path, mappings }) => ({ file: path, mappings }));
}

/**
 * Some mappings come as one file for classes and one for members. Joining matches by the first namespace, so the file
 * of members is put into the class names that the other file has there.
 */
function withPairedFiles(all: MappingsAt[][]): MappingsAt[][] {
  const sets = all.flat().map(({ mappings }) => mappings);
  return all.map((atPath) =>
    atPath.map(({ file, mappings }) => {
      const classes = classFileOf(mappings, sets);
      return { file, mappings: classes ? inNamesOf(classes, mappings) : mappings };
    }),
  );
}

function isDocs({ kind }: Input): boolean {
  return kind === 'jsonDocs' || kind === 'javaSources';
}

/** Picks the inputs that hold mappings, and reports the others, since they are not converted. */
function mappingsAmong(inputs: readonly Input[], context: InputContext): Input[] {
  const { reporter } = context;
  const mappings = inputs.filter(({ kind }) => kind === 'mappings');
  for (const { kind, root, files } of inputs) {
    if (kind === 'mappings' || mappings.some((each) => each.files[0]?.archive === files[0])) continue;
    if (kind === 'unpick' && files[0]?.archive && mappings.length > 0) {
      const message = 'These constants are not converted: they go only into the text of JSON docs.';
      reporter.inform({ code: 'dropped', at: { file: files[0].name }, message });
      continue;
    }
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

function reportUnconverted({ mappings, path: file }: MappingInput, reporter: Reporter): void {
  const { classes, packages, skipped = [] } = mappings;
  if (classes.length + packages.length === 0 && !reporter.hasErrors())
    reporter.warn({ code: 'empty-input', at: { file }, message: 'These mappings are empty.' });
  if (skipped.length > 0)
    reporter.inform({
      code: 'dropped',
      at: { file },
      message: `No conversion keeps ${listOf(skipped, 'and')} of this file.`,
    });
}

/** Drops the classes and members that only another path declares. That path is converted on its own. */
function keepDocumented(api: Api, contents: readonly InputContent[]): void {
  const documented = new Set(contents.flatMap((each) => ('classNames' in each ? each.classNames : [])));
  for (const owner of api.classes.values()) {
    if (!documented.has(owner.name)) api.classes.delete(owner.name);
    else if (hasJsonDocs(owner))
      owner.members = owner.members.filter(({ location }) => location?.file === owner.location?.file);
  }
}

async function docsAsMappings(
  contents: readonly InputContent[],
  declarations: readonly InputContent[],
  file: string,
  context: InputContext,
): Promise<MappingsAt> {
  // Only JSON docs need the model, with its comment parsers and JDK table.
  const { modelOf } = await import('./load.js');
  const { mappingsOf } = await import('../outputs/mappings/from-docs.js');
  const own = new Reporter();
  const { api, mappings: merged } = modelOf([...declarations, ...contents], { ...context, reporter: own });
  const sets = contents.filter((each) => each.type === 'mappings');
  if (declarations.length > 0) keepDocumented(api, contents);
  context.reporter.absorb(own, ({ severity }) => severity !== 'info');
  const losses = new Losses();
  const mappings = mappingsOf(api, sets.length > 0 ? merged : [], losses);
  reportLosses(losses, (what) => `Mappings cannot hold ${what}.`, context.reporter, file);
  // The namespaces keep the order of the input files, because a format with two namespaces takes the first two.
  const order = new Set([...sets.flatMap((each) => each.mappings.namespaces), ...mappings.namespaces]);
  const present = [...order].filter((each) => mappings.namespaces.includes(each));
  return { file, mappings: reorderNamespaces(mappings, present) };
}
