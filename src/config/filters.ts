import { VISIBILITIES, type Visibility } from '../java/modifiers.js';
import { isWithinPackage } from '../java/names.js';
import type { Settings } from './settings.js';

/** A declaration whose visibility is unknown counts as visible. */
export function isVisible(visibility: Visibility | undefined, settings: Settings): boolean {
  return visibility === undefined || VISIBILITIES.indexOf(visibility) <= VISIBILITIES.indexOf(settings.visibility);
}

/** The longest matching prefix decides, so that an included package can lie inside an excluded one. */
export function isPackageShown(name: string, { include, exclude }: Settings): boolean {
  const longest = (prefixes: readonly string[]): number =>
    Math.max(0, ...prefixes.filter((prefix) => isWithinPackage(name, prefix)).map((prefix) => prefix.length));
  return include.length === 0 ? longest(exclude) === 0 : longest(include) > longest(exclude);
}

/**
 * The packages to hide because their module does not export them. As in javadoc, they are hidden only when
 * package-private members are too.
 */
export function concealedBy(unexported: readonly string[], { visibility, include }: Settings): Set<string> {
  const isApiOnly = visibility === 'public' || visibility === 'protected';
  return new Set(isApiOnly ? unexported.filter((name) => !include.includes(name)) : []);
}
