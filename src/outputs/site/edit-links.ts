import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import type { Settings } from '../../config/settings.js';
import { isAddress } from '../../io/downloads/addresses.js';
import type { Location } from '../../model/location.js';
import { encodePath } from './urls.js';

/** Leads from a page to the file in the repository that its text comes from. */
export class EditLinks {
  private readonly root: string;

  constructor(private readonly settings: Settings) {
    this.root =
      (settings.repository &&
        settings.inputs
          .filter((input) => !isAddress(input))
          .map(checkoutAround)
          .find(Boolean)) ||
      process.cwd();
  }

  urlFor(location: Location | undefined): string | undefined {
    const { repository, branch } = this.settings;
    // Without a line, or inside an archive, the file is no text that could be edited.
    if (!repository || location?.line === undefined || location.file.includes('!/')) return undefined;
    if (isAddress(location.file)) return undefined;
    const path = relative(this.root, resolve(location.file)).replaceAll(sep, '/');
    if (path.startsWith('../') || isAbsolute(path)) return undefined;
    return `${repository}edit/${encodePath(branch)}/${encodePath(path)}${location.line > 2 ? `#L${location.line}` : ''}`;
  }
}

function checkoutAround(path: string): string | undefined {
  if (existsSync(join(path, '.git'))) return path;
  return dirname(path) === path ? undefined : checkoutAround(dirname(path));
}
