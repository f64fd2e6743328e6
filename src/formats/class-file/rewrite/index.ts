import { renameConstants } from './constants.js';
import type { Rewrite } from './context.js';
import { renameDeclarations } from './declarations.js';
import { ClassEditor } from './editor.js';
import type { NewNames } from './names.js';

/**
 * Returns the class file with its new names, or undefined if no name changes. Throws `MalformedClass` or `UnfitNames`.
 */
export function rewriteClass(bytes: Uint8Array, names: NewNames, warn: Rewrite['warn']): Buffer | undefined {
  const attempt = (keepsPool: boolean): Buffer | undefined => {
    const editor = new ClassEditor(bytes, keepsPool);
    const { cursor } = editor;
    const rewrite = { editor, names, className: cursor.className(cursor.u2At(cursor.poolEnd + 2)), warn };
    const { layout, isUnderstood } = renameDeclarations(rewrite);
    if (!isUnderstood && !keepsPool) return attempt(true);
    renameConstants(rewrite, layout);
    return editor.result();
  };
  return attempt(false);
}
