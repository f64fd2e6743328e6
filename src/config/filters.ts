import { VISIBILITIES, type Visibility } from '../java/modifiers.js';
import { isWithinPackage, sourceName } from '../java/names.js';
import { type Annotation, rawName } from '../java/types.js';
import type { Declaration } from '../model/api.js';
import type { Settings } from './settings.js';

/** A declaration whose visibility is unknown counts as visible. */
export function isVisible(visibility: Visibility | undefined, settings: Settings): boolean {
  return visibility === undefined || VISIBILITIES.indexOf(visibility) <= VISIBILITIES.indexOf(settings.visibility);
}

/** Whether `hideAnnotated` names this annotation, in full or by the end of its name. */
export function isHidingAnnotation(className: string, { hideAnnotated }: Settings): boolean {
  return hideAnnotated.some((written) =>
    `.${sourceName(className)}`.endsWith(`.${sourceName(written.replace('@', ''))}`),
  );
}

export function hasHidingAnnotation({ annotations = [] }: { annotations?: Annotation[] }, settings: Settings): boolean {
  return (
    settings.hideAnnotated.length > 0 && annotations.some(({ type }) => isHidingAnnotation(rawName(type), settings))
  );
}

/** Whether the declaration itself passes the filters, whatever they do to its package or the class around it. */
export function isShown(declaration: Declaration, settings: Settings): boolean {
  const { visibility, docs } = declaration;
  return (
    isVisible(visibility, settings) &&
    (settings.deprecated || !docs.deprecated) &&
    (settings.showsHidden || !docs.isHidden) &&
    !hasHidingAnnotation(declaration, settings)
  );
}

/** Whether `links` names a site for this package. */
export function hasExternalDocs(packageName: string, { links }: Settings): boolean {
  return [...links.keys()].some((prefix) => isWithinPackage(packageName, prefix));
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
