import type { Reporter } from '../../diagnostics/reporter.js';
import { quoted } from '../../diagnostics/wording.js';
import { findIn, openClasspath } from '../../formats/class-file/classpath.js';
import type { ClassFile } from '../../formats/class-file/model.js';
import { fromInternalName, toInternalName } from '../../java/descriptors.js';
import { packageOf } from '../../java/names.js';
import type { ClassDoc } from '../../model/api.js';
import { createDocs } from '../../model/create.js';
import { createPart, type PartialApi } from '../../model/part.js';
import type { ClassInput } from '../input.js';
import type { Renaming } from '../renaming.js';
import { isWritten } from './members.js';
import { readClass } from './read-class.js';
import { RenamedClasses } from './renamed-classes.js';

export interface ClassStructure {
  parts: PartialApi[];

  /** A class that gets no page. */
  findOnClasspath(className: string): ClassDoc | undefined;
}

/** Characters that the JVM allows in a name, and that no file system can be trusted with. */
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
    parts: inputs.map((input) => readPart(input, compiled, reporter)),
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
    // Where several inputs have a class, the last one's counts.
    if (compiled.find(file.name) !== file) continue;
    if (isHidden || /(^|\/)(module|package)-info$/.test(file.name)) {
      hidden.add(className);
      if (file.name.endsWith('/package-info') && isDeprecated(file))
        part.packages.push({ name: packageOf(className), docs: { ...createDocs(), deprecated: { nodes: [] } } });
    } else if (UNFIT_FOR_PATH.test(className)) {
      const message = `${quoted(className)} cannot be the name of a file, and gets no page.`;
      reporter.warn({ code: 'invalid-name', at: { file: file.file }, message });
    } else {
      part.classes.push(readClass(file, compiled));
      for (const field of file.fields.filter((each) => !isWritten(each)))
        hidden.add(`${className}#${compiled.fieldName(file.name, field.name, field.descriptor)}`);
      for (const method of file.methods) {
        const { methods, renaming } = compiled;
        const [name, descriptor] = [methods.nameOf(file, method), renaming.descriptor(method.descriptor)];
        const listedAs = renaming.member(file.name, method.name, method.descriptor) ?? method.name;
        const target = methods.targetOf(file, method);
        const meant = target?.owner === file ? target.method : method;
        for (const key of new Set([name, listedAs].map((each) => `${className}#${each}${descriptor}`))) {
          if (!isWritten(method)) hidden.add(key);
          if (isWritten(meant) && (meant !== method || listedAs !== name))
            standIns.set(key, { name: methods.nameOf(file, meant), descriptor: renaming.descriptor(meant.descriptor) });
        }
      }
    }
  }
  return { ...part, hidden, standIns, spellings, concealedPackages: concealedPackages(files, compiled) };
}

function isDeprecated({ annotations }: ClassFile): boolean {
  return annotations.some(({ descriptor }) => descriptor === 'Ljava/lang/Deprecated;');
}

function concealedPackages(files: readonly ClassFile[], compiled: RenamedClasses): string[] {
  const modules = files.filter(({ exports }) => exports);
  const exported = new Set(modules.flatMap(({ exports = [] }) => exports.map(fromInternalName)));
  // A module that exports nothing is an application, whose every package is meant.
  if (exported.size === 0) return [];
  const inner = files.filter(({ name }) => !exported.has(packageOf(fromInternalName(name))));
  const packagesOf = (some: readonly ClassFile[]): string[] =>
    some.map(({ name }) => packageOf(compiled.classes.nameOf(name)));
  const innerFiles = new Set(inner);
  const open = new Set(packagesOf(files.filter((file) => !innerFiles.has(file))));
  return [...new Set(packagesOf(inner))].filter((name) => !open.has(name));
}
