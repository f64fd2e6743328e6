import type { Reporter } from '../../diagnostics/reporter.js';
import { countOf } from '../../diagnostics/wording.js';
import type { ClassFile, FindClass } from '../../formats/class-file/model.js';
import type { NewNames } from '../../formats/class-file/rewrite/names.js';
import type { CodeUses } from '../../formats/class-file/uses.js';
import { fromInternalName } from '../../java/descriptors.js';
import { RenamedClasses } from '../renamed-classes.js';
import type { Renaming } from '../renaming.js';
import { JarNames } from './jar-names.js';
import { NamedMembers } from './named-members.js';
import { checkPackageAccess, splitsPackages } from './package-access.js';
import type { GivenNames } from './variable-names.js';

export interface NamingContext {
  renaming: Renaming;
  classpath: FindClass;
  hasClasspath: boolean;
  given?: GivenNames;
  usesOf(file: ClassFile): CodeUses | undefined;
  reporter: Reporter;
}

/** Works out the new names for classes that run together, and reports the renames that would break them. */
export function newNamesFor(files: readonly ClassFile[], context: NamingContext): NewNames {
  const { renaming, classpath, given, usesOf, reporter } = context;
  const own = new Set(files.map(({ name }) => name));
  const listed = [...renaming.listedClasses()].filter((name) => !own.has(name));
  // A mod must call the game's methods by the names that they get when the game itself is remapped, so the mapped
  // classes of the classpath take part in the naming.
  const alongside = listed.flatMap((name) => classpath(name) ?? []);
  const compiled = new RenamedClasses([...alongside, ...files], classpath, renaming);
  warnOfMissingSupertypes(files, new Set(listed), compiled, reporter);

  const named = new NamedMembers(compiled);
  const classNames = [...alongside, ...files].map(({ name }) => name).filter((name) => !name.endsWith('-info'));
  // A classpath class without an entry keeps its package, which a class of the jar may leave. So with a classpath,
  // access can be lost even if no package of the jar is split.
  if (context.hasClasspath || splitsPackages(classNames, (name) => renaming.className(name))) {
    for (const file of files) {
      const uses = usesOf(file);
      if (uses) checkPackageAccess(file, uses, named, reporter);
    }
  }
  return new JarNames(files, named, given, reporter);
}

/**
 * Mappings list a method only in the class that first declares it. Without the class file of a supertype, docgen cannot
 * follow the hierarchy up to that class.
 */
function warnOfMissingSupertypes(
  files: readonly ClassFile[],
  listed: ReadonlySet<string>,
  compiled: RenamedClasses,
  reporter: Reporter,
): void {
  const ancestors = files.flatMap((file) => compiled.hierarchy.supertypesOf(file));
  const missing = [...new Set(ancestors.filter(({ name, file }) => !file && listed.has(name)).map(({ name }) => name))];
  const [first] = missing;
  if (first === undefined) return;
  const others = missing.length > 1 ? `, like ${countOf(missing.length - 1, 'other supertype')},` : '';
  const message = `${fromInternalName(first)}${others} is in the mappings and not at hand, so what it inherits keeps its old name.`;
  reporter.warn({
    code: 'missing-supertype',
    message,
    hint: 'Name its jar with --classpath, in the same names as the input.',
  });
}
