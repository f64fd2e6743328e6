import { dirname, relative, sep } from 'node:path';
import picomatch from 'picomatch';
import type { Settings } from '../config/settings.js';
import { isWithin } from '../io/paths.js';

/**
 * Returns a test for the files and folders below an input that `ignore` leaves out. A glob may be written from the
 * input, the working folder or the config's folder. As in `.gitignore`, one without a slash is a name at any depth.
 */
export function ignoredBelow(root: string, { ignore, configFile }: Settings): (path: string) => boolean {
  if (ignore.length === 0) return () => false;
  const globs = ignore.map((glob) => glob.replace(/\/$/, '')).map((glob) => (glob.includes('/') ? glob : `**/${glob}`));
  const isMatch = picomatch(globs, { dot: true });
  const bases = [root, process.cwd(), ...(configFile === undefined ? [] : [dirname(configFile)])];
  const spellingsOf = (path: string): string[] =>
    bases.filter((base) => isWithin(path, base)).map((base) => relative(base, path));
  return (path) => spellingsOf(path).some((each) => isMatch(each.replaceAll(sep, '/')));
}
