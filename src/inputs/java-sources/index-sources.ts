import type { Reporter } from '../../diagnostics/reporter.js';
import { sourcesOnClasspath } from '../../formats/java-source/indexed-files.js';
import { namedClassesOf } from '../../formats/java-source/outline.js';
import { type ExternalClasses, type IndexedFile, SourceIndex } from '../../formats/java-source/source-index.js';
import { classesInDescriptor, fromInternalName } from '../../java/descriptors.js';
import type { SourceInput, Surroundings } from '../input.js';

/** Puts the sources of all inputs, and those on the classpath, into one index. */
export function indexSources(
  inputs: readonly SourceInput[],
  { index, classpath, mappings }: Surroundings,
  external: ExternalClasses,
  reporter: Reporter,
): SourceIndex {
  const lazy = inputs
    .flatMap(({ lazyFiles }) => [...lazyFiles])
    .map(([className, parse]): IndexedFile => ({ classNames: [className], parse }));
  const parsed = inputs
    .flatMap(({ units }) => units)
    .map(
      ({ unit }): IndexedFile => ({
        classNames: namedClassesOf(unit.outline).map(({ name }) => name),
        parse: () => unit,
      }),
    );
  const libraries = inputs[0] ? sourcesOnClasspath(classpath, inputs[0].parser, reporter) : [];
  return new SourceIndex([...lazy, ...parsed, ...libraries], external, {
    hasPackage: (name) => index.packages().has(name) || index.jdk.moduleOf(name) !== undefined,
    mentionedClasses: () =>
      mappings
        .flatMap(({ classes }) => classes)
        .flatMap(({ fields, methods }) => [...fields, ...methods])
        .flatMap(({ descriptor = '' }) => classesInDescriptor(descriptor).map(fromInternalName)),
  });
}
