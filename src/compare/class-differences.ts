import { isInterfaceKind } from '../java/modifiers.js';
import { OBJECT } from '../java/names.js';
import { erase, rawName } from '../java/types.js';
import type { ClassDoc } from '../model/api.js';
import { isFromCode, isStatic, namesOf, typesOf } from '../model/members.js';
import { annotationDifferences } from './annotation-differences.js';
import type { Difference } from './change.js';
import {
  accessChange,
  BREAKS_BOTH,
  deprecationDifferences,
  fromTo,
  modifierDifferences,
  typeParameterDifferences,
  variablesOf,
} from './differences.js';
import { isGeneric, scopesOf } from './inherited.js';
import type { ComparedVersions } from './pair-members.js';
import { isExtendable, isPublicOrProtected, type Release, usableConstructorsOf } from './release.js';
import { supertypeDifferences } from './supertype-differences.js';
import { Uses } from './uses/index.js';

/** How the declaration of a class has changed, and what that breaks by JLS 13.4 and 13.5. */
export function differencesOfClass(before: ClassDoc, after: ClassDoc, versions: ComparedVersions): Difference[] {
  const { old, translation } = versions;
  const found = deprecationDifferences(before, after);
  if (!before.kind || !after.kind) return found;
  const wasExtendable = isExtendable(before);
  if (before.kind !== after.kind) {
    const isFlipped = isInterfaceKind(before.kind) !== isInterfaceKind(after.kind);
    const forbidsSubtypes = wasExtendable && (isFlipped || !isInterfaceKind(after.kind));
    found.push({
      text: fromTo('kind', before.kind, after.kind),
      // The JVM calls the methods of an interface in another way than those of a class.
      binary: forbidsSubtypes || (isFlipped && hasUsableMethods(before, old)),
      source: forbidsSubtypes || before.kind === 'annotation',
    });
  }
  const access = accessChange(before, after);
  // To the JVM, a protected class is public.
  if (access)
    found.push({
      text: access.text,
      binary: access.widening < 0 && !isPublicOrProtected(after),
      source: access.widening < 0,
    });
  const translate = translation.within(...variablesOf(before, after, versions));
  const knowsBoth = isFromCode(before) === isFromCode(after);
  return [
    ...found,
    ...modifierDifferences(before, after, (modifier, isGained) => {
      const isInstantiated =
        !before.modifiers.includes('abstract') &&
        usableConstructorsOf(before).some(({ visibility }) => visibility === 'public');
      if (modifier === 'static') {
        const isBuilt = isInstantiated || (wasExtendable && before.kind === 'class');
        // `Outer<String>.Inner` names only an inner class, and `Outer.Inner<String>` only a static one.
        const [outer] = scopesOf(isGained ? before : after, isGained ? old : versions.now).slice(1);
        const isNamedAnew =
          outer !== undefined &&
          isGeneric(outer, isGained ? old : versions.now) &&
          (isGained || before.typeParameters.length > 0);
        return { binary: isBuilt, source: isBuilt || isNamedAnew };
      }
      if (modifier === 'abstract') return isGained && isInstantiated ? BREAKS_BOTH : undefined;
      return isGained && wasExtendable && (modifier === 'final' || modifier === 'sealed') ? BREAKS_BOTH : undefined;
    }),
    ...typeParameterDifferences(before.typeParameters, after.typeParameters, translate).map((each) => ({
      ...each,
      source: !keepsTypeArguments(before, after, versions),
    })),
    ...supertypeDifferences(before, after, versions),
    ...(knowsBoth && before.kind === 'annotation' && after.kind === 'annotation'
      ? annotationDifferences(before, after)
      : []),
    ...(knowsBoth && before.kind === 'record' && after.kind === 'record'
      ? componentDifferences(before, after, versions)
      : []),
  ];
}

function hasUsableMethods(doc: ClassDoc, release: Release): boolean {
  return release.hierarchy
    .selfAndSupertypes(doc)
    .filter(({ name }) => name !== OBJECT)
    .some((each) =>
      release.membersOf(each).some(({ kind, visibility }) => kind === 'method' && visibility === 'public'),
    );
}

/** Whether the class can still be written with the type arguments that old code gives it, which may be none. */
function keepsTypeArguments(before: ClassDoc, after: ClassDoc, versions: ComparedVersions): boolean {
  const { old } = versions;
  if (before.typeParameters.length > 0)
    return (
      before.typeParameters.length === after.typeParameters.length && new Uses(before, after, versions).fitsBounds()
    );
  // An inner class and the class around it are either both raw or both not.
  const inner = before.nested
    .flatMap((name) => old.find(name) ?? [])
    .filter((each) => each.kind === 'class' && !isStatic(each) && old.isApi(each));
  return !isGeneric(before, old) && !inner.some(({ typeParameters }) => typeParameters.length > 0);
}

/** A record pattern lists the components in their order. A new type of a component shows in its accessor. */
function componentDifferences(before: ClassDoc, after: ClassDoc, { translation }: ComparedVersions): Difference[] {
  const [was = [], is = []] = [before, after].map(({ components }) => namesOf(components));
  const isSameShape =
    typesOf(before.components).map(translation.erased).join() ===
    typesOf(after.components)
      .map((type) => rawName(erase(type)))
      .join();
  if (isSameShape || was.join() === is.join()) return [];
  return [{ text: fromTo('components', was.join(', '), is.join(', ')), source: true }];
}
