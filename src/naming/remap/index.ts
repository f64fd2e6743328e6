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

/** The new names for classes that run together. What would break them is reported. */
export function newNamesFor(files: readonly ClassFile[], context: NamingContext): NewNames {
  const { renaming, classpath, given, usesOf, reporter } = context;
  const own = new Set(files.map(({ name }) => name));
  const listed = [...renaming.listedClasses()].filter((name) => !own.has(name));
  // A mod has to call the game's methods what they are called once the game itself is remapped.
  const alongside = listed.flatMap((name) => classpath(name) ?? []);
  const compiled = new RenamedClasses([...alongside, ...files], classpath, renaming);
  warnOfMissingSupertypes(files, new Set(listed), compiled, reporter);

  const named = new NamedMembers(compiled);
  const classNames = [...alongside, ...files].map(({ name }) => name).filter((name) => !name.endsWith('-info'));
  // A class of the classpath that no entry names stays where it is, and may share a package with one that moves.
  if (context.hasClasspath || splitsPackages(classNames, (name) => renaming.className(name))) {
    for (const file of files) {
      const uses = usesOf(file);
      if (uses) checkPackageAccess(file, uses, named, reporter);
    }
  }
  return new JarNames(files, named, given, reporter);
}

/** Mappings name a method where it is first declared, and only its class can say what lies above. */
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
