import type { ClassFile, FindClass } from '../../formats/class-file/model.js';
import type { Renaming } from '../../naming/renaming.js';

/** Obfuscated classes have no package. Under `com/mojang`, all else is a library. */
const GAME_PACKAGES = /^(?:[^/]+$|net\/minecraft\/|com\/mojang\/(?:blaze3d|math|realmsclient)\/)/;

/** Of the classes of a server jar from before 1.18, those that are the game's own. */
export function gameClassesAmong(files: readonly ClassFile[], renaming: Renaming, inLibraries: FindClass): ClassFile[] {
  const hasUsualPackages = files.some(({ name }) => renaming.className(name).startsWith('net/minecraft/'));
  return files.filter(({ name }) => {
    const readable = renaming.className(name);
    if (!hasUsualPackages) return !inLibraries(name);
    return GAME_PACKAGES.test(readable) || (readable !== name && readable.startsWith('com/mojang/'));
  });
}
