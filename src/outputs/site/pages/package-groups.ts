import { toText } from '../../../comments/to-text.js';
import type { Api, ModuleDoc, PackageDoc } from '../../../model/api.js';
import { groupBy } from '../../../util/maps.js';
import type { Html } from '../html.js';
import type { Markup } from '../markup.js';
import { encodeFragment, PATHS } from '../urls.js';
import { packageRow, type Row } from './listing.js';

export interface PackageGroup {
  /** The start that the names of the packages share. */
  name?: string;
  rows: Row[];
}

export interface ModuleSection {
  id: string;
  name: string;
  isModule?: boolean;
  /** The first sentence of a description that is long enough to be folded. */
  summary?: Html;
  description?: Html;
  groups: PackageGroup[];
}

/** A list of up to this many packages needs no headings. */
const MAX_UNGROUPED = 12;
/** A module's own heading does for a longer list. */
const MAX_UNGROUPED_IN_MODULE = 40;
/** A module's description is folded if it has more characters than this. */
const MAX_UNFOLDED = 400;

function idOf({ name }: ModuleDoc): string {
  return `module-${name.replace(/\s/g, '-')}`;
}

export function moduleLink(module: ModuleDoc, markup: Markup): string {
  const href = markup.relative(PATHS.overview + encodeFragment(idOf(module)));
  return `<a href="${markup.text(href)}">${markup.text(module.name)}</a>`;
}

/** A section for each module that has something to show, and one for the packages that are in no module. */
export function moduleSections({ modules = [], packages }: Api, markup: Markup): ModuleSection[] {
  const groupsOf = (isListed: (name: string) => boolean): PackageGroup[] =>
    groupedRows(
      [...packages.values()].filter(({ name }) => isListed(name)),
      markup,
      MAX_UNGROUPED_IN_MODULE,
    );
  // A project's main modules lie at its top, and those such as `examples:chat` follow them.
  const sections = modules
    .toSorted((a, b) => a.name.split(':').length - b.name.split(':').length)
    .map((module): ModuleSection => {
      const { name, description } = module;
      const isLong = description && toText(description.nodes).length > MAX_UNFOLDED;
      return {
        id: idOf(module),
        name,
        isModule: true,
        summary: isLong ? markup.summary(description) : undefined,
        description: markup.comment(description, 4),
        groups: groupsOf((each) => module.packages.includes(each)),
      };
    })
    .filter(({ description, groups }) => description || groups.length > 0);
  if (sections.length === 0) return [];
  const placed = new Set(modules.flatMap((module) => module.packages));
  const groups = groupsOf((name) => !placed.has(name));
  return groups.length > 0 ? [...sections, { id: 'other-packages', name: 'Other packages', groups }] : sections;
}

export function groupedRows(all: readonly PackageDoc[], markup: Markup, maxUngrouped = MAX_UNGROUPED): PackageGroup[] {
  if (all.length === 0) return [];
  if (all.length <= maxUngrouped) return [{ rows: all.map((doc) => packageRow(doc, markup)) }];
  return packageGroups(all).map(([name, packages]) => ({
    name: name || undefined,
    rows: packages.map((doc) => packageRow(doc, markup, name)),
  }));
}

/**
 * Groups packages by the start of their names. A group with more than a third of all packages is split by the next part
 * of the name. One or two packages are too few for a group, and stay in the parent group.
 */
function packageGroups(all: readonly PackageDoc[]): [prefix: string, packages: PackageDoc[]][] {
  const split = (prefix: string, packages: PackageDoc[]): [string, PackageDoc[]][] => {
    const depth = prefix === '' ? 1 : prefix.split('.').length + 1;
    const groups = [...groupBy(packages, ({ name }) => name.split('.', depth).join('.'))];
    const isOwnGroup = ([name, some]: [string, PackageDoc[]]): boolean => name !== prefix && some.length > 2;
    const hasOne = groups.length === 1 && groups.some(isOwnGroup);
    if (!hasOne && packages.length <= Math.max(all.length / 3, MAX_UNGROUPED)) return [[prefix, packages]];
    const left = groups.filter((group) => !isOwnGroup(group)).flatMap(([, some]) => some);
    const own: [string, PackageDoc[]][] = left.length > 0 ? [[prefix, left]] : [];
    return [...own, ...groups.filter(isOwnGroup).flatMap(([name, some]) => split(name, some))];
  };
  return split('', [...all]);
}
