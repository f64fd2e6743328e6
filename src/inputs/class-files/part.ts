import type { Reporter } from '../../diagnostics/reporter.js';
import { countOf, listOf, quoted } from '../../diagnostics/wording.js';
import { findIn, openClasspath } from '../../formats/class-file/classpath.js';
import { type ClassFile, folderOf } from '../../formats/class-file/model.js';
import { fromInternalName, toInternalName } from '../../java/descriptors.js';
import { DEPRECATED, packageOf } from '../../java/names.js';
import { MAX_SIGNATURE_DEPTH } from '../../java/signatures.js';
import { isClass } from '../../java/types.js';
import type { ClassDoc, PackageDoc } from '../../model/api.js';
import { createDocs } from '../../model/create.js';
import { createPart, type PartialApi } from '../../model/part.js';
import { RenamedClasses } from '../../naming/renamed-classes.js';
import type { Renaming } from '../../naming/renaming.js';
import type { ClassInput } from '../input.js';
import { readAnnotations } from './declarations.js';
import { gameClassesAmong } from './game-classes.js';
import { isWritten } from './members.js';
import { readClass } from './read-class.js';

export interface ClassStructure {
  parts: PartialApi[];

  /** Finds a class that gets no page, but may be a supertype of one that does. */
  findOnClasspath(className: string): ClassDoc | undefined;
}

/** Matches class names that the JVM allows, but that some file system refuses or misreads as a path. */
const UNFIT_FOR_PATH = /[\\:*?"<>|\p{Cc}]|^\.|\.\.|\.$|[^.]{200}/u;

export function classFileParts(
  inputs: readonly ClassInput[],
  classpath: readonly string[],
  renaming: Renaming,
  reporter: Reporter,
): ClassStructure {
  const named = openClasspath(classpath, reporter);
  const bundled = findIn(inputs.flatMap(({ libraries }) => libraries()));
  const files = inputs.flatMap((input) => input.files);
  const compiled = new RenamedClasses(files, (name) => named(name) ?? bundled(name), renaming);

  const source = { kind: 'classFiles' as const, label: 'class files', name: 'the classpath' };
  return {
    parts: inputs.map((input) => {
      const shown = input.mixesLibraries ? gameClassesAmong(input.files, renaming, named) : input.files;
      return readPart({ ...input, files: shown }, compiled, reporter);
    }),
    findOnClasspath(className) {
      const name = toInternalName(className);
      const file = compiled.find(renaming.originalClassName(name)) ?? compiled.find(name);
      return file && { ...readClass(file, compiled), name: className, sources: [source] };
    },
  };
}

function readPart({ name, files }: ClassInput, compiled: RenamedClasses, reporter: Reporter): PartialApi {
  const part = createPart({ kind: 'classFiles', label: 'class files', name }, {});
  const hidden = new Set<string>();
  const spellings = new Map<string, string>();
  const standIns = new Map<string, { name: string; descriptor: string }>();
  for (const file of files) {
    const { name: className, isHidden } = compiled.classes.placeOf(file.name);
    const written = fromInternalName(compiled.renaming.className(file.name));
    if (written !== className) spellings.set(written, className);
    // If several inputs have the same class, the last one wins.
    if (compiled.find(file.name) !== file) continue;
    if (isHidden || /(^|\/)(module|package)-info$/.test(file.name)) {
      hidden.add(className);
      if (file.name.endsWith('/package-info')) part.packages.push(...readPackage(file, files, compiled));
    } else if (UNFIT_FOR_PATH.test(className)) {
      const message = `${quoted(className)} cannot be the name of a file, and gets no page.`;
      reporter.warn({ code: 'invalid-name', at: { file: file.file }, message });
    } else {
      const unreadable: string[] = [];
      part.classes.push(readClass(file, compiled, unreadable));
      if (unreadable.length > 0) warnOfSignatures(file, [...new Set(unreadable)], reporter);
      for (const field of file.fields.filter((each) => !isWritten(each)))
        hidden.add(`${className}#${compiled.members.ofField(file, field).name}`);
      for (const method of file.methods) {
        const { members, hierarchy, renaming } = compiled;
        const name = members.ofMethod(file, method).name;
        const descriptor = renaming.descriptor(method.descriptor);
        const listedAs = renaming.member(file.name, method.name, method.descriptor)?.to ?? method.name;
        const target = hierarchy.targetOf(file, method);
        const meant = target?.owner === file ? target.method : method;
        for (const key of new Set([name, listedAs].map((each) => `${className}#${each}${descriptor}`))) {
          if (!isWritten(method)) hidden.add(key);
          if (isWritten(meant) && (meant !== method || listedAs !== name))
            standIns.set(key, {
              name: members.ofMethod(file, meant).name,
              descriptor: renaming.descriptor(meant.descriptor),
            });
        }
      }
    }
  }
  return { ...part, hidden, standIns, spellings, concealedPackages: concealedPackages(files, compiled) };
}

function warnOfSignatures({ file }: ClassFile, names: readonly string[], reporter: Reporter): void {
  const some = names.length > 3 ? [...names.slice(0, 2), countOf(names.length - 2, 'more member')] : names;
  const message = `The generic signature of ${listOf(some, 'and')} is malformed, is nested more than ${MAX_SIGNATURE_DEPTH} deep, or uses a type variable that nothing declares. Erased types are shown.`;
  reporter.warn({ code: 'invalid-signature', at: { file }, message });
}

function readPackage(file: ClassFile, files: readonly ClassFile[], compiled: RenamedClasses): PackageDoc[] {
  const annotations = readAnnotations(file.annotations, compiled);
  const folder = folderOf(file.name);
  // Mappings may move a package's classes and leave this file behind.
  const sibling = files.find(({ name }) => name !== file.name && folderOf(name) === folder);
  const named = compiled.renaming.className(file.name) === file.name ? (sibling ?? file) : file;
  const isDeprecated = annotations.some(({ type }) => isClass(type, DEPRECATED));
  if (annotations.length === 0 || !(sibling || isDeprecated)) return [];
  const docs = { ...createDocs(), deprecated: isDeprecated ? { nodes: [] } : undefined };
  return [{ name: packageOf(compiled.classes.nameOf(named.name)), annotations, docs }];
}

function concealedPackages(files: readonly ClassFile[], compiled: RenamedClasses): string[] {
  const modules = files.filter(({ exports }) => exports);
  const exported = new Set(modules.flatMap(({ exports = [] }) => exports.map(fromInternalName)));
  // A module that exports nothing is an application, so all of its packages are documented.
  if (exported.size === 0) return [];
  const isExported = ({ name }: ClassFile): boolean => exported.has(packageOf(fromInternalName(name)));
  const newPackageOf = ({ name }: ClassFile): string => packageOf(compiled.classes.nameOf(name));
  const open = new Set(files.filter(isExported).map(newPackageOf));
  return [...new Set(files.map(newPackageOf))].filter((name) => !open.has(name));
}
