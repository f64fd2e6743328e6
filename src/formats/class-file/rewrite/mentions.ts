import { renameDescriptor } from '../../../java/descriptors.js';
import { renameSignature } from '../../../java/signatures.js';
import { rewriteClass } from './index.js';
import type { NewNames } from './names.js';

/**
 * Calls `note` for each name that a remap could change in a class file: with a class alone, or with a member and the
 * class on which it is named. It is a rewrite that renames nothing, so that the two cannot disagree about the places.
 */
export function forEachMention(bytes: Uint8Array, note: (className: string, member?: string) => void): void {
  const className = (name: string): string => {
    note(name);
    return name;
  };
  const member = (owner: string, name: string): string => {
    note(owner, name);
    return name;
  };
  const recorder: NewNames = {
    className,
    descriptor: (text) => renameDescriptor(text, className),
    signature: (text) => renameSignature(text, className),
    member: ({ owner, name }) => member(owner, name),
    element: member,
    constant: member,
    packagesOf: (name) => [name],
    sourceFile: (_, name) => name,
    variablesOf: () => undefined,
    widens: () => false,
  };
  rewriteClass(bytes, recorder, () => undefined);
}
