import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import type { Settings } from '../../config/settings.js';
import { isAddress } from '../../io/downloads/addresses.js';
import type { Location } from '../../model/location.js';
import { encodePath } from './urls.js';

/** Makes the "Edit this page" links, which lead to the file in the repository that a page's text comes from. */
export class EditLinks {
  private readonly root: string;

  constructor(private readonly settings: Settings) {
    const localInputs = settings.repository ? settings.inputs.filter((input) => !isAddress(input)) : [];
    this.root = localInputs.map(gitRootOf).find(Boolean) ?? process.cwd();
  }

  urlFor(location: Location | undefined): string | undefined {
    const { repository, branch } = this.settings;
    // A location without a line is in a binary file. Neither that nor a file in an archive can be edited online.
    if (!repository || location?.line === undefined || location.file.includes('!/')) return undefined;
    if (isAddress(location.file)) return undefined;
    const path = relative(this.root, resolve(location.file)).replaceAll(sep, '/');
    if (path.startsWith('../') || isAbsolute(path)) return undefined;
    return `${repository}edit/${encodePath(branch)}/${encodePath(path)}${location.line > 2 ? `#L${location.line}` : ''}`;
  }
}

function gitRootOf(path: string): string | undefined {
  if (existsSync(join(path, '.git'))) return path;
  return dirname(path) === path ? undefined : gitRootOf(dirname(path));
}
