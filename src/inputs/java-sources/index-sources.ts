import { sourcesOnClasspath } from '../../formats/java-source/indexed-files.js';
import { namedClassesOf } from '../../formats/java-source/outline.js';
import { type ExternalClasses, type IndexedFile, SourceIndex } from '../../formats/java-source/source-index.js';
import type { InputFile } from '../../io/input-files.js';
import { classesInDescriptor, fromInternalName } from '../../java/descriptors.js';
import type { InputContext, SourceInput, Surroundings } from '../input.js';
import { isLombokName } from './lombok/annotations.js';
import { buildersIn } from './lombok/builder.js';
import type { LombokConfig } from './lombok/config.js';
import { usesLombok } from './lombok/index.js';

/** Puts the sources of all inputs, and those on the classpath, into one index. */
export function indexSources(
  inputs: readonly SourceInput[],
  { index, classpath, mappings }: Surroundings,
  external: ExternalClasses,
  lombokConfigOf: (file: InputFile) => LombokConfig,
  { settings, reporter }: InputContext,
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
  const libraries = inputs[0] ? sourcesOnClasspath(classpath, inputs[0].parser, reporter, settings.encoding) : [];
  const declared = new Set(parsed.flatMap(({ classNames }) => classNames));
  const builders = inputs
    .flatMap(({ units }) => units.filter(({ unit }) => usesLombok(unit)))
    .flatMap(({ file, unit }) => buildersIn(unit.outline, lombokConfigOf(file)));
  const generated: IndexedFile = { classNames: builders.filter((name) => !declared.has(name)), parse: () => undefined };
  return new SourceIndex(
    [...lazy, ...parsed, generated, ...libraries],
    external,
    {
      hasPackage: (name) => index.packages().has(name) || index.jdk.moduleOf(name) !== undefined || isLombokName(name),
      mentionedClasses: () =>
        mappings
          .flatMap(({ classes }) => classes)
          .flatMap(({ fields, methods }) => [...fields, ...methods])
          .flatMap(({ descriptor = '' }) => classesInDescriptor(descriptor).map(fromInternalName)),
    },
    reporter,
  );
}
