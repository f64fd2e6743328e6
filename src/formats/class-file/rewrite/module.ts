import { TAG } from '../cursor.js';
import type { Rewrite } from './context.js';
import { u2 } from './editor.js';

/**
 * Renames the packages in the attribute at whose start the cursor stands. Services are class constants, which are
 * renamed with the pool.
 */
export function renameModulePackages(attribute: 'Module' | 'ModulePackages', rewrite: Rewrite): void {
  const { cursor } = rewrite.editor;
  const length = cursor.position - 4;
  if (attribute === 'ModulePackages') {
    rewrite.editor.grow(length, renameList(rewrite, false));
    return;
  }
  cursor.skip(6);
  cursor.skip(cursor.u2() * 6);
  for (const _ of ['exports', 'opens']) rewrite.editor.grow(length, renameList(rewrite, true));
}

/** Rebuilds a list of packages, since packages may be split or merged. Returns by how many bytes the list grows. */
function renameList({ editor, names }: Rewrite, hasReaders: boolean): number {
  const { cursor } = editor;
  const start = cursor.position;
  const items = new Map<string, string>();
  for (let left = cursor.u2(); left > 0; left--) {
    const index = cursor.u2At(cursor.position);
    const old = cursor.packageName();
    const rest = cursor.position;
    if (hasReaders) cursor.skip(cursor.u2At(cursor.skip(4) + 2) * 2);
    for (const name of names.packagesOf(old).filter((each) => each !== '' && !items.has(each))) {
      const constant = name === old ? index : editor.add(TAG.package, u2(editor.indexOfText(name)));
      items.set(name, u2(constant) + cursor.bytes.toString('latin1', rest, cursor.position));
    }
  }
  return editor.replace(start, cursor.position, u2(items.size) + [...items.values()].join(''));
}
