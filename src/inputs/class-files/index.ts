import { basename } from 'node:path';
import { quoted } from '../../diagnostics/diagnostic.js';
import { findIn, openClasspath } from '../../formats/class-file/classpath.js';
import {
  type Container,
  isClassArchive,
  isLooseClass,
  isSourcesJar,
  openArchive,
  openLooseClasses,
  readAllClasses,
} from '../../formats/class-file/containers.js';
import type { ClassFile } from '../../formats/class-file/model.js';
import { fromInternalName, toInternalName } from '../../java/descriptors.js';
import { packageOf } from '../../java/names.js';
import type { ClassDoc } from '../../model/api.js';
import { createDocs } from '../../model/create.js';
import { createPart, type PartialApi } from '../../model/part.js';
import type { InputContext, InputPile } from '../input.js';
import type { Renaming } from '../renaming.js';
import { isWritten } from './members.js';
import { readClass } from './read-class.js';
import { ClassWorld } from './renamed-classes.js';

/** One jar or jmod, or the loose class files of a folder. */
export interface ClassInput {
  name: string;
  files: ClassFile[];
  libraries: Container['libraries'];
}

export interface ClassStructure {
  parts: PartialApi[];
  /** The model's name for each class that other inputs spell differently. */
  spellings: Map<string, string>;
  /** A class that gets no page. */
  findOnClasspath(className: string): ClassDoc | undefined;
}

/** Characters that the JVM allows in a name, and that no file system can be trusted with. */
const UNFIT_FOR_PATH = /[\\:*?"<>|\p{Cc}]|^\.|\.\.|\.$|[^.]{200}/u;

export function takeClassFiles(pile: InputPile, { reporter }: InputContext): ClassInput[] {
  const loose = pile.take(isLooseClass);
  const containers = [
    ...(loose.length > 0 ? [{ name: basename(pile.root), container: openLooseClasses(loose, reporter) }] : []),
    ...pile.take(isClassArchive).map((file) => ({ name: basename(file.path), container: openArchive(file, reporter) })),
  ];
  for (const { name } of pile.take(isSourcesJar)) {
    const message = 'This jar holds sources and no class files.';
    reporter.error({ code: 'no-input', at: { file: name }, message, hint: 'Name the compiled jar.' });
    containers.push({ name, container: undefined });
  }
  return containers.map(({ name, container }) => ({
    name,
    files: container ? readAllClasses(container) : [],
    libraries: container?.libraries ?? (() => []),
  }));
}

/** Each class with the names of its members, by which mappings tell which namespace it is in. */
export function namesIn({ files }: ClassInput): Map<string, Set<string>> {
  return new Map(
    files.map(({ name, fields, methods }) => [name, new Set([...fields, ...methods].map((each) => each.name))]),
  );
}

export function readClassFiles(
  inputs: readonly ClassInput[],
  renaming: Renaming,
  context: InputContext,
): ClassStructure {
  const named = openClasspath(context.settings.classpath, context.reporter);
  const bundled = findIn(inputs.flatMap(({ libraries }) => libraries()));
  const files = inputs.flatMap((input) => input.files);
  const world = new ClassWorld(files, (name) => named(name) ?? bundled(name), renaming);
  const spellings = new Map<string, string>();
  for (const { name } of files) {
    const [written, settled] = [fromInternalName(renaming.className(name)), world.classes.nameOf(name)];
    if (written !== settled) spellings.set(written, settled);
  }
  const source = { kind: 'classFiles' as const, label: 'class files', name: 'the classpath' };
  return {
    parts: inputs.map((input) => readPart(input, world, context)),
    spellings,
    findOnClasspath(className) {
      const name = toInternalName(className);
      const file = world.find(renaming.originalClassName(name)) ?? world.find(name);
      return file && { ...readClass(file, world), name: className, sources: [source] };
    },
  };
}

function readPart({ name, files }: ClassInput, world: ClassWorld, { reporter }: InputContext): PartialApi {
  const part = createPart({ kind: 'classFiles', label: 'class files', name }, {});
  const hidden = new Set<string>();
  for (const file of files) {
    const { name: className, isHidden } = world.classes.placeOf(file.name);
    // Where several inputs have a class, the last one's counts.
    if (world.find(file.name) !== file) continue;
    if (isHidden || /(^|\/)(module|package)-info$/.test(file.name)) {
      hidden.add(className);
      if (file.name.endsWith('/package-info') && isDeprecated(file))
        part.packages.push({ name: packageOf(className), docs: { ...createDocs(), deprecated: { nodes: [] } } });
    } else if (UNFIT_FOR_PATH.test(className)) {
      const message = `${quoted(className)} cannot be the name of a file, and gets no page.`;
      reporter.warn({ code: 'invalid-name', at: { file: file.file }, message });
    } else {
      part.classes.push(readClass(file, world));
      for (const field of file.fields.filter((each) => !isWritten(each)))
        hidden.add(`${className}#${world.fieldName(file.name, field.name, field.descriptor)}`);
      for (const method of file.methods.filter((each) => !isWritten(each)))
        hidden.add(`${className}#${world.methods.nameOf(file, method)}${world.renaming.descriptor(method.descriptor)}`);
    }
  }
  return { ...part, hidden, concealedPackages: concealedPackages(files, world) };
}

function isDeprecated({ annotations }: ClassFile): boolean {
  return annotations.some(({ descriptor }) => descriptor === 'Ljava/lang/Deprecated;');
}

function concealedPackages(files: readonly ClassFile[], world: ClassWorld): string[] {
  const modules = files.filter(({ exports }) => exports);
  const exported = new Set(modules.flatMap(({ exports = [] }) => exports.map(fromInternalName)));
  // A module that exports nothing is an application, whose every package is meant.
  if (exported.size === 0) return [];
  const inner = files.filter(({ name }) => !exported.has(packageOf(fromInternalName(name))));
  const packagesOf = (some: readonly ClassFile[]): string[] =>
    some.map(({ name }) => packageOf(world.classes.nameOf(name)));
  const innerFiles = new Set(inner);
  const open = new Set(packagesOf(files.filter((file) => !innerFiles.has(file))));
  return [...new Set(packagesOf(inner))].filter((name) => !open.has(name));
}
