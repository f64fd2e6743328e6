import { relative, sep } from 'node:path';
import type { ProjectFolder } from '../config/settings.js';
import type { InputFile } from '../io/input-files.js';
import { isWithin } from '../io/paths.js';

/**
 * The path of JSON docs spells their package, counted from the project's folder of docs. That holds when the user names
 * one file, a folder inside, or a folder around it.
 */
export function belowDocsFolders(files: InputFile[], root: string, docsFolders: readonly ProjectFolder[]): InputFile[] {
  // Without a config, a folder inside `docs` may well be an input folder of its own. Then no class lies directly in it.
  const isPackage = files.some(({ path }) => /^\p{Lu}[^/]*\.json$|^package-info\.\w+$/u.test(path));
  const folders = docsFolders
    .filter(({ path, isAssumed }) => isWithin(path, root) || (isWithin(root, path) && (!isAssumed || isPackage)))
    .map(({ path }) => path)
    .sort((a, b) => b.length - a.length);
  if (folders.length === 0) return files;
  return files.map((file) => {
    const folder = folders.find((each) => each !== file.absolutePath && isWithin(file.absolutePath, each));
    return folder ? { ...file, path: relative(folder, file.absolutePath).replaceAll(sep, '/') } : file;
  });
}
