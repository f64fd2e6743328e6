import { Reporter } from '../diagnostics/reporter.js';
import { openClasspath } from '../formats/class-file/classpath.js';
import type { FindClass } from '../formats/class-file/model.js';
import type { Mappings } from '../formats/mappings/model.js';
import { findInputsAt } from '../inputs/find.js';
import type { ClassInput, InputContent, InputContext, MappingInput } from '../inputs/input.js';
import { readInputs } from '../inputs/kinds.js';
import { alignMappings, checkNamespace } from '../inputs/mappings/align.js';
import { withPairsJoined } from '../inputs/mappings/pairs.js';
import { realPathOf } from '../io/paths.js';
import { renamingFor } from '../naming/namespaces.js';
import type { NamingContext } from '../naming/remap/index.js';
import { namesInText, namesInUse, possibleRenamingFor } from '../naming/remap/jar-namespace.js';
import type { NameHolder } from '../naming/remap/old-names/holder.js';
import { givenNames, hasVariableNames } from '../naming/remap/parameter-names.js';
import type { RemapOptions } from '../outputs/classes/options.js';
import { type ClassEntry, classesByRelease } from '../outputs/classes/read-jar.js';
import { lazy } from '../util/lazy.js';
import type { Model } from './load.js';
import { informOfWarnings } from './result.js';

export interface LoadedNames extends Omit<NamingContext, 'linkageOf' | 'reporter'> {
  /** The input, with all the names that tell its namespace. */
  jar: ClassInput;
  /** The mappings, with the new names in their first column. */
  aligned: readonly Mappings[];
}

/** The jar to remap. */
interface RemapInput {
  name: string;
  path: string;
  classes: readonly ClassEntry[];
  holders: readonly NameHolder[];
}

/** Reads the mappings and docs for a jar, as a build does. Returns undefined after an error. */
export async function loadNames(
  input: RemapInput,
  options: RemapOptions,
  context: InputContext,
): Promise<LoadedNames | undefined> {
  const { settings, reporter, cache } = context;
  const contents: InputContent[] = [];
  const libraries = cache.fetched.classpathOf(settings.classpath, [...settings.inputs, options.input]);
  const named = [...settings.inputs];
  for (const each of options.mappings) {
    if (typeof each !== 'string') {
      contents.push(asInput(each));
      continue;
    }
    const found = findInputsAt(named.shift() ?? each, context);
    // `minecraft:VERSION` also gives the game's jar, which a mod needs on its classpath.
    for (const { kind, root } of found)
      if (kind === 'classFiles' && realPathOf(root) !== realPathOf(input.path)) libraries.push(root);
    const others = found.filter(({ kind }) => kind !== 'classFiles');
    contents.push(...(await readInputs(others, context)));
  }
  const mappings = withPairsJoined(contents.filter((each) => each.type === 'mappings'));
  const docs = contents.filter((each) => each.type === 'docs' || each.type === 'sources');
  if (mappings.length + docs.length === 0 && !reporter.hasErrors())
    reporter.error({ code: 'no-input', message: 'What --mappings names holds no mappings and no docs.' });
  if (options.fromNamespace !== undefined && !reporter.hasErrors())
    checkNamespace(options.fromNamespace, mappings, context);
  if (reporter.hasErrors()) return undefined;

  const classpath = openClasspath(libraries, reporter);
  const jar = asJar(input, classpath, options.fromNamespace);
  // Building the model takes longer than the rest of a remap, and only the names of parameters need it.
  const needsModel = docs.length > 0 || mappings.some((each) => hasVariableNames(each.mappings));
  const model = needsModel
    ? await modelFor([jar, ...contents.filter(({ type }) => type !== 'access')], context)
    : undefined;
  const aligned = model?.mappings ?? [...alignMappings(mappings, [], context).values()];
  if (reporter.hasErrors()) return undefined;
  const renaming = renamingFor([jar], aligned);
  return {
    jar,
    renaming,
    possibleRenaming: renaming.hasMembers() ? undefined : possibleRenamingFor(jar, aligned),
    classpath,
    hasClasspath: libraries.length > 0,
    given: model && givenNames(model.api, aligned, settings.plainNames),
    aligned,
  };
}

function asJar({ name, classes, holders }: RemapInput, classpath: FindClass, namespace?: string): ClassInput {
  return {
    type: 'classes',
    name,
    files: [...classesByRelease(classes).values()].at(-1) ?? [],
    libraries: () => [],
    namespace,
    namesInUse: lazy(() => namesInUse(classes, holders, classpath)),
    namesInText: () => namesInText(holders),
  };
}

function asInput(mappings: Mappings): MappingInput {
  return { type: 'mappings', mappings, isMarkdown: false, label: 'mappings', name: 'mappings', path: 'mappings' };
}

/** Builds the model and reports its errors. Its warnings are only counted, since `check` lists them. */
async function modelFor(contents: readonly InputContent[], context: InputContext): Promise<Model> {
  const { modelOf } = await import('./load.js');
  const own = new Reporter();
  const model = modelOf(contents, { ...context, reporter: own });
  context.reporter.absorb(own, ({ severity }) => severity === 'error');
  informOfWarnings(own.counts().warnings, context.reporter);
  return model;
}
