import type { Finding } from '../diagnostics/diagnostic.js';
import { Reporter } from '../diagnostics/reporter.js';
import { quoted } from '../diagnostics/wording.js';
import { openClasspath } from '../formats/class-file/classpath.js';
import type { Mappings } from '../formats/mappings/model.js';
import type { ClassInput, InputContent, InputContext, MappingInput } from '../inputs/input.js';
import { findInputsAt, readInputs } from '../inputs/kinds.js';
import { alignMappings, checkNamespace } from '../inputs/mappings/align.js';
import { withPairsJoined } from '../inputs/mappings/pairs.js';
import { realPathOf } from '../io/paths.js';
import { columnsOfJars, labelOf, renamingFor } from '../naming/namespaces.js';
import type { NamingContext } from '../naming/remap/index.js';
import { givenNames, namesVariables } from '../naming/remap/parameter-names.js';
import type { RemapOptions } from '../outputs/classes/options.js';
import type { Model } from './load.js';
import { informOfWarnings } from './result.js';

export interface LoadedNames extends Omit<NamingContext, 'usesOf' | 'reporter'> {
  whyUnchanged(): Pick<Finding, 'message' | 'hint'>;
}

/** Reads the mappings and docs for a jar, as a build does. Nothing comes back after an error. */
export async function loadNames(
  jar: ClassInput,
  path: string,
  options: RemapOptions,
  context: InputContext,
): Promise<LoadedNames | undefined> {
  const { settings, reporter, cache } = context;
  const contents: InputContent[] = [];
  const libraries = cache.fetched.classpathOf(settings.classpath, [...settings.inputs, options.input]);
  const named = [...settings.inputs];
  for (const each of options.mappings) {
    const found = typeof each === 'string' ? findInputsAt(named.shift() ?? each, context) : [];
    // `minecraft:VERSION` brings its jar along, which a mod needs on its classpath.
    for (const { kind, root } of found)
      if (kind === 'classFiles' && realPathOf(root) !== realPathOf(path)) libraries.push(root);
    contents.push(
      ...(typeof each === 'string'
        ? await readInputs(
            found.filter(({ kind }) => kind !== 'classFiles'),
            context,
          )
        : [asInput(each)]),
    );
  }
  const mappings = withPairsJoined(contents.filter((each) => each.type === 'mappings'));
  const docs = contents.filter((each) => each.type === 'docs' || each.type === 'sources');
  if (mappings.length + docs.length === 0 && !reporter.hasErrors())
    reporter.error({ code: 'no-input', message: 'What --mappings names holds no mappings and no docs.' });
  if (options.fromNamespace !== undefined && !reporter.hasErrors())
    checkNamespace(options.fromNamespace, mappings, context);
  if (reporter.hasErrors()) return undefined;

  // The model takes longer than all the rest, and only parameters need it.
  const needsModel = docs.length > 0 || mappings.some((each) => namesVariables(each.mappings));
  const model = needsModel
    ? await modelFor([jar, ...contents.filter(({ type }) => type !== 'access')], context)
    : undefined;
  const aligned = model?.mappings ?? [...alignMappings(mappings, [], context).values()];
  const classpath = openClasspath(libraries, reporter);
  if (reporter.hasErrors()) return undefined;
  return {
    renaming: renamingFor([jar], aligned),
    classpath,
    hasClasspath: libraries.length > 0,
    given: model && givenNames(model.api, aligned, settings.plainNames),
    whyUnchanged: () => whyUnchanged(jar, aligned),
  };
}

function asInput(mappings: Mappings): MappingInput {
  return { type: 'mappings', mappings, isMarkdown: false, label: 'mappings', name: 'mappings', path: 'mappings' };
}

/** Warnings about the docs are for `check` to list. */
async function modelFor(contents: readonly InputContent[], context: InputContext): Promise<Model> {
  const { modelOf } = await import('./load.js');
  const own = new Reporter();
  const model = modelOf(contents, { ...context, reporter: own });
  context.reporter.absorb(own, ({ severity }) => severity === 'error');
  informOfWarnings(own.counts().warnings, context.reporter);
  return model;
}

function whyUnchanged(jar: ClassInput, aligned: readonly Mappings[]): Pick<Finding, 'message' | 'hint'> {
  const [column] = columnsOfJars([jar], aligned);
  const message = 'The mappings change no name in this.';
  if (!column) return { message, hint: 'They may be for another program, or for another version.' };
  const label = quoted(labelOf(column));
  const hint = `It is in the namespace ${label} already. Choose others with --from-namespace and --to-namespace.`;
  return { message, hint: column.index === 0 ? hint : undefined };
}
