import type { Reporter } from '../../diagnostics/reporter.js';
import { type ClassFile, canOverride, folderOf, hasFlag, visibilityOf } from '../../formats/class-file/model.js';
import type { CodeUses } from '../../formats/class-file/uses.js';
import { fromInternalName } from '../../java/descriptors.js';
import type { NamedMembers } from './named-members.js';
import { resolveReference } from './references.js';
import { labelOf } from './wording.js';

/**
 * Reports each use that is legal only within one package, if the new names put the two classes into different packages.
 */
export function checkPackageAccess(file: ClassFile, uses: CodeUses, named: NamedMembers, reporter: Reporter): void {
  const { renaming, hierarchy, find } = named.compiled;
  const newFolderOf = ({ name }: ClassFile): string => folderOf(renaming.className(name));
  const isSeparated = (other: ClassFile): boolean =>
    folderOf(other.name) === folderOf(file.name) && newFolderOf(other) !== newFolderOf(file);
  const reportLoss = (other: ClassFile, what: string, severity: 'error' | 'warn' = 'error'): void => {
    const moved = [other, file].find((each) => newFolderOf(each) !== folderOf(each.name)) ?? file;
    const own = fromInternalName(renaming.className(file.name));
    const theirs = fromInternalName(renaming.className(other.name));
    const message = `${fromInternalName(file.name)} ${what}. As ${own} and ${theirs}, they would be in different packages.`;
    const at = renaming.locationOfClass(moved.name) ?? { file: file.file };
    reporter[severity]({ code: 'lost-access', at, message });
  };

  const parents = [file.superName ?? '', ...file.interfaces];
  for (const other of [...new Set([...parents, ...uses.classes])].flatMap((name) => find(name) ?? [])) {
    if (!isSeparated(other)) continue;
    const label = fromInternalName(other.name);
    if (!hasFlag(other, 'public')) reportLoss(other, `uses ${label}, which is not public`);
    else if (other.permitted?.includes(file.name) && !hasFlag(file, 'public'))
      reportLoss(other, `is not public, and is a subtype of the sealed ${label}`);
  }

  for (const method of file.methods.filter(canOverride)) {
    for (const { owner, method: above } of hierarchy.declarations(file, method))
      if (visibilityOf(above) === 'package' && isSeparated(owner))
        reportLoss(owner, `overrides ${labelOf(owner, above)}, which is package-private`);
  }

  const isSubclass = (sub: ClassFile | undefined, of: ClassFile): boolean =>
    sub === of || (sub !== undefined && hierarchy.supertypesOf(sub).some((each) => each.file === of));
  for (const use of uses.members) {
    const { owner, member } = resolveReference(use, named).declared ?? {};
    if (!owner || !member || !isSeparated(owner) || hasFlag(member, 'public')) continue;
    const visibility = visibilityOf(member);
    const what = `uses ${labelOf(owner, member)}, which is ${visibility === 'package' ? 'package-private' : visibility}`;
    if (visibility !== 'protected' || !isSubclass(file, owner)) reportLoss(owner, what);
    else if (use.isOnObject && !isSubclass(find(use.owner), file)) {
      if ('exceptions' in member) reportLoss(owner, `${what}, on an object of another class`);
      else reportLoss(owner, `${what}, perhaps on an object of another class`, 'warn');
    }
  }
}

/** Whether the classes of any one package end up in several. If not, no class loses access to another. */
export function splitsPackages(classNames: Iterable<string>, newNameOf: (className: string) => string): boolean {
  const newFolders = new Map<string, string>();
  for (const name of classNames) {
    const folder = folderOf(newNameOf(name));
    if ((newFolders.get(folderOf(name)) ?? folder) !== folder) return true;
    newFolders.set(folderOf(name), folder);
  }
  return false;
}
