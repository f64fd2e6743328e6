import type { Reporter } from '../diagnostics/reporter.js';
import type { Mappings } from '../formats/mappings/model.js';
import { modelNameOf } from '../formats/mappings/names.js';
import { ClassIndex } from '../java/class-index.js';
import { fromInternalName } from '../java/descriptors.js';
import type { JdkTable } from '../java/jdk-table.js';
import { binaryNameOf } from '../java/names.js';
import type { AccessChanges } from '../model/access-rules.js';
import type { ClassDoc } from '../model/api.js';
import { type PartialApi, spellingIn } from '../model/part.js';
import { classFileParts } from './class-files/part.js';
import { withGameOnClasspath } from './classpath.js';
import type { InputContent, InputContext, SourceInput } from './input.js';
import { alignMappings } from './mappings/align.js';
import { renamingFor } from './mappings/namespaces.js';
import { withPairsJoined } from './mappings/pairs.js';
import { asDocs } from './mappings/part.js';
import { syntheticNames } from './synthetic.js';

/** What the passes work from. */
export interface Parts {
  /** Class files, then sources, then mappings, then the other docs, each in the order of the inputs. */
  parts: PartialApi[];
  accessChanges: AccessChanges[];
  /** Each with the names of the pages in its first column. */
  mappings: Mappings[];
  index: ClassIndex;
  /** What is compiled and not declared, under each of its names. Keys are as in a part's `hidden`, with binary names. */
  synthetic(): ReadonlySet<string>;
  findOnClasspath(className: string): ClassDoc | undefined;
}

/** Mappings settle the names, class files are read in those names, and then all else can look its types up. */
export function toParts(contents: readonly InputContent[], jdk: JdkTable, context: InputContext): Parts {
  const classInputs = contents.filter((each) => each.type === 'classes');
  const mappingInputs = withPairsJoined(contents.filter((each) => each.type === 'mappings'));
  const docsInputs = contents.filter((each) => each.type === 'docs');

  const sourceInputs = contents.filter((each) => each.type === 'sources');
  const documented = [...docsInputs, ...sourceInputs].flatMap(({ classNames }) => classNames);
  const aligned = alignMappings(mappingInputs, documented, context);
  const alignedMappings = [...aligned.values()];
  const renaming = renamingFor(classInputs, alignedMappings);
  const { settings, reporter, cache } = context;
  const classpath = cache.fetched.classpathOf(settings.classpath, settings.inputs);
  const { parts, ...structure } = classFileParts(classInputs, classpath, renaming, reporter);
  const findOnClasspath = withGameOnClasspath(structure.findOnClasspath, settings.classpath, context);
  const compiled = new Map(parts.flatMap(({ classes }) => classes.map((doc) => [binaryNameOf(doc.name), doc])));
  const mapped = mappingInputs.map((input) => ({ ...input, mappings: aligned.get(input) ?? input.mappings }));
  const written = [...mapped.map((input) => asDocs(input, compiled, context)), ...docsInputs];

  const classNames = [...compiled.keys(), ...[...sourceInputs, ...written].flatMap((input) => input.classNames)];
  const index = new ClassIndex(classNames.map(spellingIn(parts)), jdk);
  const accessChanges = contents.filter((each) => each.type === 'access').map(({ changes }) => changes);
  const findCompiled = (name: string): ClassDoc | undefined => compiled.get(name) ?? findOnClasspath(name);
  const fromSources =
    sourceInputs[0]?.toParts(
      sourceInputs,
      { index, findCompiled, hasAccessRules: accessChanges.length > 0 },
      context,
    ) ?? [];
  for (const doc of fromSources.flatMap(({ classes }) => classes))
    if (!compiled.has(doc.name)) compiled.set(doc.name, doc);
  warnOfUntranslated(sourceInputs, alignedMappings, reporter);
  parts.push(...fromSources);
  for (const input of written) parts.push(input.toPart(index, context));
  const synthetic = (): Set<string> => syntheticNames(parts, alignedMappings);
  return { parts, accessChanges, mappings: alignedMappings, index, synthetic, findOnClasspath };
}

/** Mappings rename class files, and not sources, whose comments hold names too. */
function warnOfUntranslated(sources: readonly SourceInput[], aligned: readonly Mappings[], reporter: Reporter): void {
  const classes = sources.length > 0 ? aligned.flatMap((mappings) => mappings.classes) : [];
  const onPages = new Set(classes.map(modelNameOf));
  const others = new Set(classes.flatMap(({ names }) => names.map((name = '') => fromInternalName(name))));
  for (const { name, classNames } of sources) {
    const example = classNames.find((each) => others.has(each) && !onPages.has(each));
    const message = `${name} has classes under other names than the pages use, such as ${example}. They get pages of their own.`;
    if (example)
      reporter.warn({
        code: 'unknown-namespace',
        message,
        hint: 'Choose the namespace of the sources with --namespace.',
      });
  }
}
