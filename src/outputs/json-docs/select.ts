import type { Reporter } from '../../diagnostics/reporter.js';
import { didYouMean, listOf, quoted } from '../../diagnostics/wording.js';
import { fromInternalName } from '../../java/descriptors.js';
import {
  binaryNameOf,
  isWithinPackage,
  nestedName,
  nestingOf,
  packageOf,
  selfAndOuters,
  sourceName,
} from '../../java/names.js';
import type { Api, ClassDoc } from '../../model/api.js';
import { namesOf } from '../../model/members.js';

export interface Selection {
  classes: ClassDoc[];
  /** The packages that were selected as a whole. */
  packages: string[];
}

/**
 * Finds what the user named: a class with its nested classes, a package (also written `name.*`), or with `name.**` a
 * package and those below it.
 */
export function select(api: Api, written: string, reporter: Reporter): Selection {
  const [, name = '', stars] = /^(.*?)(?:(?:^|\.)(\*\*?))?$/s.exec(fromInternalName(written)) ?? [];
  const all = [...api.classes.values()];
  const exact = stars ? [] : all.filter((each) => isCalled(each.name, name));
  const packages = [...api.packages.keys()].filter((each) =>
    stars === '**' ? name === '' || isWithinPackage(each, name) : each === name,
  );
  if (exact.length === 0 && packages.length > 0)
    return { packages, classes: all.filter((each) => packages.includes(packageOf(each.name))) };

  const matches =
    exact.length > 0
      ? exact
      : all.filter((each) => [nestedName(each.name), nestingOf(each.name).join('$')].includes(name));
  const [only, other] = matches;
  if (only && !other)
    return { packages: [], classes: all.filter((each) => selfAndOuters(each.name).includes(only.name)) };
  const choices = listOf(namesOf(matches.slice(0, 5)).map(sourceName), 'or');
  const message = only
    ? `${quoted(written)} could be ${choices}.`
    : `The inputs have no class or package ${quoted(written)}.`;
  reporter.error({ code: 'unknown-class', message, hint: only ? 'Write its package too.' : hintFor(name, api) });
  return { packages: [], classes: [] };
}

function isCalled(className: string, written: string): boolean {
  return binaryNameOf(className) === written || sourceName(className) === written;
}

function hintFor(name: string, { classes, unlisted, packages }: Api): string | undefined {
  if ([...unlisted.keys()].some((each) => isCalled(each, name)))
    return 'The chosen visibility or a filter of the config leaves it out.';
  if ([...packages.keys()].some((each) => isWithinPackage(each, name)))
    return `For the packages below it, write "${name}.**".`;
  const classNames = [...classes.keys()].flatMap((each) => [sourceName(each), nestedName(each)]);
  return didYouMean(name, [...classNames, ...packages.keys()]);
}
