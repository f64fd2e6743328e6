import type { Reporter } from '../diagnostics/reporter.js';
import type { Mappings } from '../formats/mappings/model.js';
import { modelNameOf } from '../formats/mappings/names.js';
import { filesOnClasspath } from '../io/classpath-files.js';
import { stampsOf } from '../io/input-files.js';
import { ClassIndex } from '../java/class-index.js';
import { fromInternalName } from '../java/descriptors.js';
import type { JdkTable } from '../java/jdk-table.js';
import { binaryNameOf, packageOf } from '../java/names.js';
import type { AccessChanges } from '../model/access-rules.js';
import type { ClassDoc } from '../model/api.js';
import { type PartialApi, spellingIn } from '../model/part.js';
import { renamingFor } from '../naming/namespaces.js';
import type { Renaming } from '../naming/renaming.js';
import { type ClassStructure, classFileParts } from './class-files/part.js';
import { withGameOnClasspath } from './classpath.js';
import { warnOfObfuscatedGame } from './fetched/obfuscated.js';
import {
  type ClassInput,
  type InputContent,
  type InputContext,
  type MappingInput,
  type SourceInput,
  step,
} from './input.js';
import { alignMappings } from './mappings/align.js';
import { withPairsJoined } from './mappings/pairs.js';
import { asDocs } from './mappings/part.js';
import { syntheticNames } from './synthetic.js';

/** All inputs, read and ready for the passes to merge. */
export interface Parts {
  /** Class files, then sources, then mappings, then the other docs, each in the order of the inputs. */
  parts: PartialApi[];
  accessChanges: AccessChanges[];
  /** The mappings, each with the names of the pages in its first column. */
  mappings: Mappings[];
  index: ClassIndex;
  /**
   * The classes and members that only the compiler made, under each of their names. The keys have the form of a part's
   * `hidden`, with binary names.
   */
  synthetic(): ReadonlySet<string>;
  findOnClasspath(className: string): ClassDoc | undefined;
}

/**
 * Turns the inputs into parts. First the mappings decide the names, then the class files are read in those names, and
 * then the other inputs can resolve their types.
 */
export function toParts(contents: readonly InputContent[], jdk: JdkTable, context: InputContext): Parts {
  const classInputs = contents.filter((each) => each.type === 'classes');
  const sourceInputs = contents.filter((each) => each.type === 'sources');
  const docsInputs = contents.filter((each) => each.type === 'docs');
  const mappingInputs = contents.filter((each) => each.type === 'mappings');
  const accessChanges = contents.filter((each) => each.type === 'access').map(({ changes }) => changes);

  const documented = [...docsInputs, ...sourceInputs].flatMap(({ classNames }) => classNames);
  const { mapped, mappings, renaming } = step(context, 'names', [classInputs, mappingInputs, documented], (own) =>
    chooseNames(classInputs, mappingInputs, documented, own),
  );
  const classpath = context.cache.fetched.classpathOf(context.settings.classpath, context.settings.inputs);
  const onClasspath = context.memo.isEnabled ? stampsOf(filesOnClasspath(classpath)) : [];
  const code = step(context, 'class files', [classInputs, renaming, onClasspath], (own) =>
    readCode(classInputs, classpath, renaming, own),
  );
  const compiled = new Map(code.byName);
  const written = [...mapped.map((input) => asDocs(input, compiled, context)), ...docsInputs];

  const allNames = [...compiled.keys(), ...[...sourceInputs, ...written].flatMap((input) => input.classNames)];
  const classNames = [...new Set(allNames.map(spellingIn(code.parts)))];
  const index = step(context, 'index', classNames, () => new ClassIndex(classNames, jdk));
  const findCompiled = (name: string): ClassDoc | undefined => code.byName.get(name) ?? code.findOnClasspath(name);
  const hasAccessRules = mayWiden(accessChanges, sourceInputs, mappings);
  const sources = step(context, 'sources', [sourceInputs, index, code, mappings, hasAccessRules], (own) => {
    const compiledPackages = [...code.byName.keys()].map(packageOf);
    const surroundings = { index, findCompiled, compiledPackages, classpath, mappings, hasAccessRules };
    const found = sourceInputs[0]?.toParts(sourceInputs, surroundings, own);
    // Sources come first, because they have comments.
    const findOnClasspath = (name: string): ClassDoc | undefined =>
      found?.findOnClasspath(name) ?? code.findOnClasspath(name);
    return found && { parts: found.parts, findOnClasspath };
  });
  const { parts: fromSources, findOnClasspath } = sources ?? { ...code, parts: [] };
  for (const doc of fromSources.flatMap(({ classes }) => classes))
    if (!compiled.has(doc.name)) compiled.set(doc.name, doc);
  warnOfUntranslated(sourceInputs, mappings, context.reporter);
  const sourcesOfParts = [...mapped, ...docsInputs];
  const fromDocs = written.map((input, position) => {
    const needed = input.needsMappings ? mappings : [];
    const dependencies = [sourcesOfParts[position], index, code, fromSources, needed];
    return step(context, `part ${position}`, dependencies, (own) => input.toPart(index, own, needed, compiled));
  });
  const parts = [...code.parts, ...fromSources, ...fromDocs];
  const synthetic = (): Set<string> => syntheticNames(parts, mappings);
  return { parts, accessChanges, mappings, index, synthetic, findOnClasspath };
}

/** Whether an access rule may be for a class of the sources. With mappings, it may name that class otherwise. */
function mayWiden(
  changes: readonly AccessChanges[],
  sources: readonly SourceInput[],
  mappings: readonly Mappings[],
): boolean {
  const targets = new Set(changes.flatMap(({ rules }) => rules.map(({ className }) => className)));
  return (
    targets.size > 0 &&
    (mappings.length > 0 ||
      sources.some(({ classNames }) => classNames.some((name) => targets.has(binaryNameOf(name)))))
  );
}

interface Names {
  /** The mapping inputs after alignment, in the order of the inputs. */
  mapped: MappingInput[];
  /** The same mappings, in the order in which they were joined. */
  mappings: Mappings[];
  renaming: Renaming;
}

function chooseNames(
  classInputs: readonly ClassInput[],
  mappingInputs: readonly MappingInput[],
  documented: readonly string[],
  context: InputContext,
): Names {
  const inputs = withPairsJoined(mappingInputs);
  const aligned = alignMappings(inputs, documented, context);
  const mappings = [...aligned.values()];
  for (const jar of classInputs) warnOfObfuscatedGame(jar, mappings, context.reporter);
  return {
    mapped: inputs.map((input) => ({ ...input, mappings: aligned.get(input) ?? input.mappings })),
    mappings,
    renaming: context.memo.stabilise('renaming', renamingFor(classInputs, mappings), (each) => each.cacheKey()),
  };
}

function readCode(
  inputs: readonly ClassInput[],
  classpath: readonly string[],
  renaming: Renaming,
  context: InputContext,
): ClassStructure & { byName: ReadonlyMap<string, ClassDoc> } {
  const { parts, findOnClasspath } = classFileParts(inputs, classpath, renaming, context.reporter);
  return {
    parts,
    byName: new Map(parts.flatMap(({ classes }) => classes.map((doc) => [binaryNameOf(doc.name), doc]))),
    findOnClasspath: withGameOnClasspath(findOnClasspath, context.settings.classpath, context),
  };
}

/**
 * Warns if Java sources use another namespace than the pages. Mappings rename class files but not sources, whose
 * comments hold names too.
 */
function warnOfUntranslated(sources: readonly SourceInput[], aligned: readonly Mappings[], reporter: Reporter): void {
  const classes = sources.length > 0 ? aligned.flatMap((mappings) => mappings.classes) : [];
  const onPages = new Set(classes.map(modelNameOf));
  const others = new Set(classes.flatMap(({ names }) => names.map((name = '') => fromInternalName(name))));
  for (const { name, classNames } of sources) {
    const example = classNames.find((each) => others.has(each) && !onPages.has(each));
    if (!example) continue;
    const message = `${name} has classes under other names than the pages use, such as ${example}. They get pages of their own.`;
    const hint = 'Choose the namespace of the sources with --namespace.';
    reporter.warn({ code: 'unknown-namespace', message, hint });
  }
}
