import { dirname } from 'node:path';
import { isHidingAnnotation } from '../../config/filters.js';
import { Reporter } from '../../diagnostics/reporter.js';
import { countOf } from '../../diagnostics/wording.js';
import type { SourceIndex } from '../../formats/java-source/source-index.js';
import type { InputFile } from '../../io/input-files.js';
import type { JdkTable } from '../../java/jdk-table.js';
import { packageOf, selfAndOuters, sourceName, topLevelOf } from '../../java/names.js';
import { rawName, typesWithin } from '../../java/types.js';
import type { ClassDoc, Source } from '../../model/api.js';
import type { Location } from '../../model/location.js';
import { typesOf } from '../../model/members.js';
import { OtherClasses } from '../../model/other-classes.js';
import { createPart } from '../../model/part.js';
import { classesIn, typesOfClass } from '../../model/traverse.js';
import type { InputContext, SourceInput, SourceParts, Surroundings } from '../input.js';
import { CommentReader } from './comments.js';
import { indexSources } from './index-sources.js';
import { isLombokName, LOMBOK_CLASSES } from './lombok/annotations.js';
import { type LombokConfig, LombokConfigs } from './lombok/config.js';
import { usesLombok } from './lombok/index.js';
import { readModules } from './modules.js';
import { modelNameOfClass } from './names.js';
import { CommentNeeds } from './needs.js';
import { PackageFiles } from './package-files.js';
import { placeAnnotations } from './place-annotations.js';
import type { ClassInSource } from './read-class.js';
import { readUnit } from './read-unit.js';

/** Returns one part for each input. Declarations are read first, because they decide which comments are needed. */
export function sourceParts(
  inputs: readonly SourceInput[],
  surroundings: Surroundings,
  context: InputContext,
): SourceParts {
  const { index, findCompiled, compiledPackages, hasAccessRules } = surroundings;
  const { settings, reporter } = context;
  const described = { has: (name: string) => index.describes(name) || LOMBOK_CLASSES.has(name), get: () => undefined };
  const external = new OtherClasses(findCompiled, described, index.jdk);
  // A `lombok.config` may lie anywhere above the sources, and is no file of the input.
  if (inputs.some(({ units }) => units.some(({ unit }) => usesLombok(unit)))) context.memo.invalidate();
  const lombokConfigs = new LombokConfigs();
  const lombokConfigOf = (file: InputFile): LombokConfig => lombokConfigs.in(dirname(file.absolutePath));
  const sources = indexSources(inputs, surroundings, external, lombokConfigOf, context);
  const read = inputs
    .filter(({ units, others }) => units.length + others.length > 0)
    .map((input) => ({ input, classes: readClasses(input, sources, lombokConfigOf, reporter) }));
  for (const { input, classes } of read) {
    const users = read.flatMap((each) => each.classes);
    classes.push(...lazyClassesUsedBy(users, input, sources));
  }
  const docs = new Map(read.flatMap(({ classes }) => classes.map(({ doc }) => [doc.name, doc])));
  const others = new Map<string, ClassDoc | undefined>();
  const findAnnotation = (name: string): ClassDoc | undefined => {
    // An annotation of unknown retention is kept, which one that hides its element must be.
    if (isHidingAnnotation(name, settings)) return undefined;
    if (!docs.has(name) && !others.has(name))
      others.set(name, external.compiled(name) ?? readByName(name, sources)?.doc);
    return docs.get(name) ?? others.get(name);
  };
  for (const doc of docs.values()) placeAnnotations(doc, findAnnotation);
  const unexported = inputs.flatMap((input) => input.unexported);
  const needs = new CommentNeeds(docs, unexported, sources, settings, hasAccessRules);
  const needed = [...docs.values()].filter((doc) => needs.has(doc));
  countMissingTypes(needed, sources, index.jdk, reporter);
  const listed = new Set([...compiledPackages, ...inputs.flatMap(({ classNames }) => classNames.map(packageOf))]);
  const isListed = (name: string): boolean =>
    listed.has(name) || isLombokName(name) || index.jdk.moduleOf(name) !== undefined;

  const parts = read.map(({ input, classes }) => {
    const packageFiles = new PackageFiles(input, reporter);
    const comments = new CommentReader(
      sources,
      (packageName, path) => packageFiles.snippet(packageName, path),
      context,
      isListed,
    );
    for (const { unit, doc, written } of classes.filter((each) => needs.has(each.doc) && !input.isWithoutComments)) {
      for (const each of written) if (needs.hasMember(each.declaration)) comments.describe(unit, doc, each);
    }
    const spellings = classes.flatMap(({ declared }): [string, string][] =>
      declared ? [[declared.name, modelNameOfClass(declared)]] : [],
    );
    return createPart(sourceNamed(input.name), {
      classes: classes.map(({ doc }) => doc),
      concealedPackages: input.unexported,
      spellings: new Map(spellings.filter(([binary, own]) => binary !== own)),
      ...readModules(input, comments, reporter),
      ...packageFiles.read(comments, sources, (name) => needs.hasPackage(name)),
    });
  });

  // The faults in a dependency's comments are not the user's to mend.
  const quietComments = new CommentReader(sources, () => undefined, { ...context, reporter: new Reporter() }, isListed);
  const findOnClasspath = (name: string): ClassDoc | undefined => {
    const found = sources.find(name)?.file.isOnClasspath ? readByName(name, sources) : undefined;
    if (!found) return undefined;
    placeAnnotations(found.doc, findAnnotation);
    for (const each of found.written) quietComments.describe(found.unit, found.doc, each);
    return Object.assign(found.doc, { sources: [sourceNamed('the classpath')] });
  };
  return { parts, findOnClasspath };
}

function sourceNamed(name: string): Source {
  return { kind: 'classFiles', isJavaSource: true, label: 'Java sources', name };
}

function readClasses(
  { units }: SourceInput,
  sources: SourceIndex,
  lombokConfigOf: (file: InputFile) => LombokConfig,
  reporter: Reporter,
): ClassInSource[] {
  const classes = new Map<string, ClassInSource>();
  for (const read of units.flatMap(({ file, unit }) => readUnit(unit, sources, reporter, lombokConfigOf(file)))) {
    const { name, location } = read.doc;
    const earlier = classes.get(name)?.doc.location;
    if (earlier && read.declared?.place === 'top') {
      const message = `${earlier.file} declares ${sourceName(name)} too. This declaration is used.`;
      reporter.warn({ code: 'duplicate-class', at: location, message });
    }
    classes.set(name, read);
  }
  return [...classes.values()];
}

/** Reads a class of a file that gets no page. */
function readByName(name: string, sources: SourceIndex): ClassInSource | undefined {
  const found = sources.find(name);
  return found && readUnit(found.unit, sources, new Reporter()).find(({ doc }) => doc.name === name);
}

/** Reads the classes of an input's lazy files that a page needs: the supertypes and annotations of the `users`. */
function lazyClassesUsedBy(
  users: readonly ClassInSource[],
  { lazyFiles }: SourceInput,
  sources: SourceIndex,
): ClassInSource[] {
  if (lazyFiles.size === 0) return [];
  const all = [...users];
  const seen = new Set<string>();
  const add = (name: string): void => {
    const found = lazyFiles.has(topLevelOf(name)) && !seen.has(name) ? readByName(name, sources) : undefined;
    seen.add(name);
    if (found) all.push(found);
  };
  // The list grows while it is walked, so the supertypes of an added class are read too.
  for (const { doc } of all) {
    const annotations = [doc, ...doc.members].flatMap((each) => each.annotations ?? []);
    const supertypes = [doc.superclass ?? [], doc.interfaces].flat();
    for (const { name } of classesIn([...supertypes, ...typesOf(annotations)])) selfAndOuters(name).forEach(add);
  }
  return all.slice(users.length);
}

function countMissingTypes(
  classes: readonly ClassDoc[],
  { types }: SourceIndex,
  jdk: JdkTable,
  reporter: Reporter,
): void {
  const missing = new Map<string, Location | undefined>();
  for (const owner of classes) {
    for (const type of typesOfClass(owner).flatMap(typesWithin)) {
      const isMissing =
        type.kind === 'class'
          ? !types.inheritance.classes.has(type.name)
          : type.kind === 'unknown' && type.name !== '?';
      if (isMissing && !missing.has(rawName(type)) && !jdk.owns(rawName(type)))
        missing.set(rawName(type), owner.location);
    }
  }
  if (missing.size === 0) return;
  const message = `The sources use ${countOf(missing.size, 'type')} that no input has, shown by name alone. --verbose lists them.`;
  reporter.inform({
    code: 'missing-types',
    message,
    hint: 'With their jars or sources on --classpath, their members are listed as inherited.',
  });
  for (const [name, at] of missing)
    reporter.inform({ code: 'missing-type', at, message: `No input has ${name}.`, isDetail: true });
}
