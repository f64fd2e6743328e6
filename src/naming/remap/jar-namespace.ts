import type { Finding } from '../../diagnostics/diagnostic.js';
import { Reporter } from '../../diagnostics/reporter.js';
import { quoted } from '../../diagnostics/wording.js';
import type { ClassFile, FindClass } from '../../formats/class-file/model.js';
import { unlessMalformed } from '../../formats/class-file/read-class.js';
import { forEachMention } from '../../formats/class-file/rewrite/mentions.js';
import type { Mappings } from '../../formats/mappings/model.js';
import { getOrCompute } from '../../util/maps.js';
import { CompiledHierarchy } from '../hierarchy.js';
import { addRenames, columnsOf, columnsOfJars, type Jar, labelOf, type NameSet } from '../namespaces.js';
import { Renaming } from '../renaming.js';
import type { NameHolder } from './old-names/holder.js';

/**
 * Every name in the class files. They tell which namespace a mod is in. A member counts for the supertypes of its class
 * too, since mappings list it only where it is first declared.
 */
export function namesInUse(
  classes: readonly { file: ClassFile; entry: { bytes: Uint8Array } }[],
  holders: readonly NameHolder[],
  classpath: FindClass,
): NameSet {
  const names = new Map<string, Set<string>>();
  // A damaged class is reported when it is rewritten.
  for (const { file, entry } of classes)
    unlessMalformed(file.file, new Reporter(), () => forEachMention(entry.bytes, noteIn(names)));
  for (const { className, member } of holders.flatMap((holder) => holder.names))
    if (member?.declaredIn && names.has(className)) noteIn(names)(className, member.name);

  const own = new Map(classes.map(({ file }) => [file.name, file]));
  const hierarchy = new CompiledHierarchy((name) => own.get(name) ?? classpath(name));
  const inherited = new Map<string, Set<string>>();
  for (const [className, members] of names) {
    const file = hierarchy.find(className);
    for (const owner of [className, ...(file ? hierarchy.supertypesOf(file).map(({ name }) => name) : [])]) {
      const all = getOrCompute(inherited, owner, () => new Set<string>());
      for (const member of members) all.add(member);
    }
  }
  return inherited;
}

/** The names in a jar's strings and resources. */
export function namesInText(holders: readonly NameHolder[]): NameSet {
  const names = new Map<string, Set<string>>();
  for (const { className, member } of holders.flatMap((holder) => holder.names)) noteIn(names)(className, member?.name);
  return names;
}

function noteIn(names: Map<string, Set<string>>): (className: string, member?: string) => void {
  return (className, member) => {
    const members = getOrCompute(names, className, () => new Set<string>());
    if (member !== undefined) members.add(member);
  };
}

/** The renames from all namespaces, for a jar that shows none. It may be tied to one through a class that is missing. */
export function possibleRenamingFor(jar: Jar, aligned: readonly Mappings[]): Renaming | undefined {
  if (columnsOfJars([jar], aligned).length > 0) return undefined;
  const renaming = new Renaming();
  for (const column of aligned.flatMap(columnsOf)) if (column.index > 0) addRenames(renaming, column, 'changed');
  return renaming;
}

/** Explains a remap that changed nothing: the mappings do not fit the jar, or the jar already has the wanted names. */
export function whyUnchanged(jar: Jar, aligned: readonly Mappings[]): Pick<Finding, 'message' | 'hint'> {
  const [column] = columnsOfJars([jar], aligned);
  const message = 'The mappings change no name in this.';
  if (!column) return { message, hint: 'They may be for another program, or for another version.' };
  const label = quoted(labelOf(column));
  const hint = `It is in the namespace ${label} already. Choose others with --from-namespace and --to-namespace.`;
  return { message, hint: column.index === 0 ? hint : undefined };
}
