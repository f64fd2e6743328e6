import { relative, sep } from 'node:path';
import type { ProjectFolder } from '../config/settings.js';
import type { InputFile } from '../io/input-files.js';
import { isWithin } from '../io/paths.js';

/**
 * Makes the files' paths relative to the project's docs folder, because the path of a JSON file spells its package. The
 * package is then the same whether the user names one file, a folder inside the docs or a folder around them.
 */
export function belowDocsFolders(files: InputFile[], root: string, docsFolders: readonly ProjectFolder[]): InputFile[] {
  // Without a config, a folder inside `docs` may be a root of its own. It is taken for a package only if classes lie
  // directly in it.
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
