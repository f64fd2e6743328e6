import type { Reporter } from '../../diagnostics/reporter.js';
import { countOf } from '../../diagnostics/wording.js';
import { namedClassesOf, type SourceClass } from '../../formats/java-source/outline.js';
import type { SourceIndex } from '../../formats/java-source/source-index.js';
import type { SourceUnit } from '../../formats/java-source/unit.js';
import type { JdkTable } from '../../java/jdk-table.js';
import { selfAndOuters, sourceName, topLevelOf } from '../../java/names.js';
import { rawName, typesWithin } from '../../java/types.js';
import type { ClassDoc, Source } from '../../model/api.js';
import type { Location } from '../../model/location.js';
import { typesOf } from '../../model/members.js';
import { OtherClasses } from '../../model/other-classes.js';
import type { PartialApi } from '../../model/part.js';
import { createPart } from '../../model/part.js';
import { classesIn, typesOfClass } from '../../model/traverse.js';
import type { InputContext, SourceInput, Surroundings } from '../input.js';
import { CommentReader } from './comments.js';
import { indexSources } from './index-sources.js';
import { readModules } from './modules.js';
import { modelNameOfClass } from './names.js';
import { CommentNeeds } from './needs.js';
import { PackageFiles } from './package-files.js';
import { placeAnnotations } from './place-annotations.js';
import { ClassReader } from './read-class.js';

/** Returns one part for each input. Declarations are read first, because they decide which comments are needed. */
export function sourceParts(
  inputs: readonly SourceInput[],
  surroundings: Surroundings,
  context: InputContext,
): PartialApi[] {
  const { index, findCompiled, hasAccessRules } = surroundings;
  const described = { has: (name: string) => index.describes(name), get: () => undefined };
  const external = new OtherClasses(findCompiled, described, index.jdk);
  const sources = indexSources(inputs, surroundings, external, context.reporter);
  const read = inputs.map((input) => ({ input, classes: readClasses(input, sources, context.reporter) }));
  for (const { input, classes } of read) {
    const users = read.flatMap((each) => each.classes);
    classes.push(...lazyClassesUsedBy(users, input, sources));
  }
  const docs = new Map(read.flatMap(({ classes }) => classes.map(({ reader }) => [reader.doc.name, reader.doc])));
  const compiled = new Map<string, ClassDoc | undefined>();
  const find = (name: string): ClassDoc | undefined => {
    if (!docs.has(name) && !compiled.has(name)) compiled.set(name, external.compiled(name));
    return docs.get(name) ?? compiled.get(name);
  };
  for (const doc of docs.values()) placeAnnotations(doc, find);
  const unexported = inputs.flatMap((input) => input.unexported);
  const needs = new CommentNeeds(docs, unexported, sources, context.settings, hasAccessRules);
  const needed = [...docs.values()].filter((doc) => needs.has(doc));
  countMissingTypes(needed, sources, index.jdk, context.reporter);
  return read.map(({ input, classes }) => {
    const packageFiles = new PackageFiles(input, context.reporter);
    const comments = new CommentReader(
      sources,
      (packageName, path) => packageFiles.snippet(packageName, path),
      context,
    );
    for (const { unit, reader } of classes.filter((each) => needs.has(each.reader.doc))) {
      for (const written of reader.written)
        if (needs.hasMember(written.declaration)) comments.describe(unit, reader.doc, written);
    }
    const source: Source = { kind: 'classFiles', isJavaSource: true, label: 'Java sources', name: input.name };
    const spellings = classes.map(({ declared }): [string, string] => [declared.name, modelNameOfClass(declared)]);
    return createPart(source, {
      classes: classes.map(({ reader }) => reader.doc),
      concealedPackages: input.unexported,
      spellings: new Map(spellings.filter(([binary, own]) => binary !== own)),
      ...readModules(input, comments, context.reporter),
      ...packageFiles.read(comments, sources, (name) => needs.hasPackage(name)),
    });
  });
}

interface ReadClass {
  unit: SourceUnit;
  declared: SourceClass;
  reader: ClassReader;
}

function readClasses({ units }: SourceInput, sources: SourceIndex, reporter: Reporter): ReadClass[] {
  const classes = new Map<string, ReadClass>();
  for (const { unit } of units) {
    for (const declared of namedClassesOf(unit.outline)) {
      const earlier = classes.get(declared.name)?.reader.doc.location;
      const reader = new ClassReader(declared, unit, sources);
      if (earlier && !declared.outer) {
        const message = `${earlier.file} declares ${sourceName(declared.name)} too. This declaration is used.`;
        reporter.warn({ code: 'duplicate-class', at: reader.doc.location, message });
      }
      classes.set(declared.name, { unit, declared, reader });
    }
  }
  return [...classes.values()];
}

/** Reads the classes of an input's lazy files that a page needs: the supertypes and annotations of the `users`. */
function lazyClassesUsedBy(users: readonly ReadClass[], { lazyFiles }: SourceInput, sources: SourceIndex): ReadClass[] {
  if (lazyFiles.size === 0) return [];
  const all = [...users];
  const seen = new Set<string>();
  const add = (name: string): void => {
    const found = lazyFiles.has(topLevelOf(name)) && !seen.has(name) ? sources.find(name) : undefined;
    if (!found) return;
    seen.add(name);
    const { declared, unit } = found;
    all.push({ declared, unit, reader: new ClassReader(declared, unit, sources) });
  };
  // The list grows while it is walked, so the supertypes of an added class are read too.
  for (const { reader } of all) {
    const { doc } = reader;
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
  reporter.inform({ code: 'missing-types', message, hint: 'With --classpath, their members are listed as inherited.' });
  for (const [name, at] of missing)
    reporter.inform({ code: 'missing-type', at, message: `No input has ${name}.`, isDetail: true });
}
