import type { Visibility } from '../java/modifiers.js';
import { VISIBILITIES } from '../java/modifiers.js';
import { isWithinPackage } from '../java/names.js';
import type { Settings } from './settings.js';

/** Of unknown access, it is. */
export function isVisible(visibility: Visibility | undefined, settings: Settings): boolean {
  return visibility === undefined || VISIBILITIES.indexOf(visibility) <= VISIBILITIES.indexOf(settings.visibility);
}

/** Of the prefixes that fit, the longest decides, so that an `include` can lie inside an `exclude`. */
export function isPackageShown(name: string, { include, exclude }: Settings): boolean {
  const longest = (prefixes: readonly string[]): number =>
    Math.max(0, ...prefixes.filter((prefix) => isWithinPackage(name, prefix)).map((prefix) => prefix.length));
  return include.length === 0 ? longest(exclude) === 0 : longest(include) > longest(exclude);
}

/** As in javadoc, what a module keeps to itself is shown along with what packages keep to themselves. */
export function concealedBy(unexported: readonly string[], { visibility, include }: Settings): Set<string> {
  const isApiOnly = visibility === 'public' || visibility === 'protected';
  return new Set(isApiOnly ? unexported.filter((name) => !include.includes(name)) : []);
}
