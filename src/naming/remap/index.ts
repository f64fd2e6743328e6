import type { ClassFile, FindClass } from '../../formats/class-file/model.js';
import { RenamedClasses } from '../renamed-classes.js';
import type { Renaming } from '../renaming.js';
import { JarNames } from './jar-names.js';
import { MissingClasses } from './missing-classes.js';
import { NamedMembers } from './named-members.js';
import { type AccessContext, PackageAccess, splitsPackages } from './package-access.js';
import type { GivenNames } from './variable-names.js';

export interface NamingContext extends AccessContext {
  renaming: Renaming;
  /** The renames from every namespace, if the jar shows none of them. */
  possibleRenaming?: Renaming;
  classpath: FindClass;
  hasClasspath: boolean;
  given?: GivenNames;
}

/** Works out the new names for classes that run together, and reports the renames that would break them. */
export function newNamesFor(files: readonly ClassFile[], context: NamingContext): JarNames {
  const { renaming, possibleRenaming, classpath, reporter } = context;
  const own = new Set(files.map(({ name }) => name));
  // A mod must call the game's methods by the names that they get when the game itself is remapped, so the mapped
  // classes of the classpath take part in the naming.
  const alongside = [...renaming.listedClasses()].flatMap((name) => (own.has(name) ? [] : (classpath(name) ?? [])));
  const named = new NamedMembers(new RenamedClasses([...alongside, ...files], classpath, renaming));
  const missing = new MissingClasses(files, named, possibleRenaming ?? renaming, reporter);
  missing.checkDeclarations();

  const access = new PackageAccess(files, named, context);
  // A classpath class without an entry keeps its package, which a class of the jar may leave. So with a classpath,
  // access can be lost even if no package of the jar is split.
  if (context.hasClasspath || splitsPackages([...own], renaming)) access.checkUses();
  access.checkOverrides();
  return new JarNames(files, named, missing, context);
}
