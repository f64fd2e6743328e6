import type { MemberReference, NameAndType } from '../../formats/class-file/cursor.js';
import { type ClassFile, folderOf } from '../../formats/class-file/model.js';
import type { NewNames, VariableNames } from '../../formats/class-file/rewrite/names.js';
import { renameSignature } from '../../java/signatures.js';
import { getOrCompute, groupBy } from '../../util/maps.js';
import { RANK } from '../member-names.js';
import type { RenamedClasses } from '../renamed-classes.js';
import { Conflicts } from './conflicts.js';
import type { MissingClasses } from './missing-classes.js';
import type { NamedMembers } from './named-members.js';
import type { HeldName } from './old-names/holder.js';
import type { AccessContext } from './package-access.js';
import { resolveReference } from './references.js';
import { type GivenNames, variableNamesOf } from './variable-names.js';

/**
 * The new names of everything that the classes of one jar declare and use. It reports names that would break the
 * program.
 */
export class JarNames implements NewNames {
  private readonly compiled: RenamedClasses;
  private readonly conflicts: Conflicts;
  private readonly byFolder: Map<string, ClassFile[]>;
  private readonly newClassNames: ReadonlySet<string>;
  private readonly signatures = new Map<string, string>();

  constructor(
    files: readonly ClassFile[],
    private readonly named: NamedMembers,
    private readonly missing: MissingClasses,
    private readonly context: AccessContext & { given?: GivenNames },
  ) {
    const { compiled } = named;
    this.compiled = compiled;
    const classes = files.filter(({ name }) => !name.endsWith('-info'));
    this.byFolder = groupBy(classes, ({ name }) => folderOf(name));
    this.newClassNames = new Set(classes.map(({ name }) => compiled.renaming.className(name)));
    this.conflicts = new Conflicts(files, named, (name) => this.className(name), context.reporter);
    this.conflicts.checkDeclarations();
  }

  /**
   * A `package-info` without an entry follows its package, if all classes of that package move to a package of their
   * own.
   */
  className(name: string): string {
    const renamed = this.compiled.renaming.className(name);
    if (renamed !== name || !name.endsWith('/package-info')) return renamed;
    const [target = '', other] = this.packagesOf(folderOf(name).slice(0, -1));
    const isShared = ([folder, files]: [string, ClassFile[]]): boolean =>
      folder !== folderOf(name) && files.some((file) => folderOf(this.className(file.name)) === `${target}/`);
    return target === '' || other !== undefined || [...this.byFolder].some(isShared) ? name : `${target}/package-info`;
  }

  descriptor(text: string): string {
    return this.compiled.renaming.descriptor(text);
  }

  signature(text: string): string {
    return getOrCompute(this.signatures, text, () => renameSignature(text, (name) => this.className(name)));
  }

  member(reference: MemberReference): string {
    if (reference.name.startsWith('<')) return reference.name;
    const resolved = resolveReference(reference, this.named);
    this.conflicts.checkReference(resolved);
    if (!resolved.declared && resolved.naming.rank === RANK.none) this.missing.checkUnresolved(reference);
    return resolved.naming.name;
  }

  /** The new name of a member that a text names, if it changes. Without a descriptor, any of that name may be meant. */
  renamedMember(owner: string, { name, descriptor, kind }: NonNullable<HeldName['member']>): string | undefined {
    const { find, hierarchy, renaming } = this.compiled;
    const file = find(owner);
    const descriptorsIn = (className: string): string[] => {
      const found = find(className);
      const declared = (found && this.named.of(found).byOldName.get(name)) ?? [];
      const listed = renaming.membersNamed(className, name);
      return [...declared.map(({ member }) => member), ...listed].map((each) => each.descriptor ?? '');
    };
    const owners = [owner, ...(file ? hierarchy.supertypesOf(file).map((each) => each.name) : [])];
    return (descriptor === undefined ? owners.flatMap(descriptorsIn) : [descriptor])
      .filter((each) => kind === undefined || each.startsWith('(') === (kind === 'method'))
      .map((each) => resolveReference({ owner, name, descriptor: each }, this.named).naming.name)
      .find((each) => each !== name);
  }

  element(annotation: string, name: string): string {
    return this.compiled.elementName(annotation, name);
  }

  /**
   * An annotation that is read at run time keeps the old name of an enum constant. Reflection finds the constant by its
   * `name()`, which comes from a string literal, and literals are not renamed.
   */
  constant(enumClass: string, name: string, isReadAtRunTime: boolean): string {
    const keepsOldName = isReadAtRunTime && this.compiled.find(enumClass)?.literals?.includes(name);
    return keepsOldName ? name : this.compiled.constantName(enumClass, name);
  }

  packagesOf(packageName: string): string[] {
    const files = this.byFolder.get(`${packageName}/`);
    return files ? [...new Set(files.map(({ name }) => folderOf(this.className(name)).slice(0, -1)))] : [packageName];
  }

  /**
   * The new value of a `SourceFile` attribute, which follows the class that the file is named after. Obfuscators write
   * one word without an extension into all classes, and then the class's own name is used.
   */
  sourceFile(className: string, name: string): string {
    const [, base = '', ending] = /^(.*?)(\.\w+)?$/s.exec(name) ?? [];
    const named = ending ? folderOf(className) + base : className;
    const renamed = this.className(named);
    if (renamed === named || !this.compiled.find(named)) return name;
    let end = renamed.indexOf('$', folderOf(renamed).length + 1);
    while (end > 0 && !this.newClassNames.has(renamed.slice(0, end))) end = renamed.indexOf('$', end + 1);
    return renamed.slice(folderOf(renamed).length, end > 0 ? end : undefined) + (ending ?? '.java');
  }

  variablesOf(className: string, wanted: NameAndType): VariableNames | undefined {
    const owner = this.compiled.find(className);
    if (!owner || (!this.context.given && !owner.components)) return undefined;
    const method = this.compiled.hierarchy.methodIn(owner, wanted);
    return method && variableNamesOf({ owner, method }, this.context.given, this.compiled);
  }

  widens(className: string, member?: NameAndType): boolean {
    return this.context.widening?.has(className, member) ?? false;
  }
}
