import { TypeWriter } from '../../formats/json-docs/type-writer.js';
import type { NameSetting, WrittenType } from '../../formats/json-docs/written-names.js';
import type { NameScope } from '../../java/class-index.js';
import { isCapitalised, nestingOf, outerOf, packageOf, sourceName, topLevelOf } from '../../java/names.js';
import { type ClassType, classType, type JavaType, writeType } from '../../java/types.js';

/** How the docs are written, for a name that needs a new form. */
export interface Habits {
  /** The alias of each class. It is empty if the docs use none. */
  aliases: ReadonlyMap<string, string>;
  /** The docs use `{pkg}` or `{this}`. */
  usePlaceholders: boolean;
  /** The variables that stand in the docs' names and paths, with their values. */
  variables: ReadonlyMap<string, string>;
}

export function fullText(type: JavaType): string {
  return writeType(type, { name: ({ kind, name }) => (kind === 'class' ? sourceName(name) : name) });
}

/** Writes a type that the docs did not name before. */
export function spellAnew(type: JavaType, className: string | undefined, habits: Habits): string {
  const text = new TypeWriter((habits.usePlaceholders && className) || '', habits.aliases).type(type);
  const variableFor = (segment: string): string | undefined =>
    [...habits.variables].find(([, value]) => value === segment)?.[0];
  return text.replace(/(?<=\.)[^.<>,]+(?=\.)/g, (segment) =>
    variableFor(segment) ? `{${variableFor(segment)}}` : segment,
  );
}

/** The text that is nearest to the written one, and means `wanted` in the new setting. */
export function respell(
  written: WrittenType,
  wanted: JavaType,
  setting: NameSetting,
  { habits, oldScope }: { habits: Habits; oldScope: NameScope },
): string {
  const { text, type } = written;
  const fits = (candidate: string): boolean => fullText(written.meaningOf(candidate, setting)) === fullText(wanted);
  const anew = spellAnew(wanted, setting.scope.className, habits);
  if (wanted.kind !== 'class' || wanted.arguments.length > 0) return fits(text) ? text : anew;

  const was = type.kind === 'class' ? type.name : text;
  const hasDots = !text.includes('$') && (outerOf(was) !== undefined || isCapitalised(text));
  const usual = hasDots ? anew.replace(/(?<=[^$.])\$(?=[^$])/g, '.') : anew;
  // A name that took the shortest form open to it does so again, so that migrating back restores it.
  const wasUsual = type.kind === 'class' && sameButForDots(text, spellAnew(classType(was), oldScope.className, habits));
  if (wasUsual && !sameButForDots(text, usual) && fits(usual)) return usual;
  if (fits(text)) return text;

  const tails = tailsOf(wanted, hasDots ? '.' : '$', text, setting.variables);
  const whole = tails.at(-1)?.text ?? anew;
  if (packageOf(was) !== '' && text.startsWith(`${packageOf(was)}.`)) return fits(whole) ? whole : anew;
  const heads = [...text.matchAll(/[.$]|$/g)].map(({ index }) => text.slice(0, index)).reverse();
  const sharingHead = heads.flatMap((head) => tails.map((tail) => head + tail.separator + tail.text));
  const isSimple = !text.includes('{') && !habits.aliases.has(topLevelOf(was));
  const depth = nestingOf(wanted.name).length;
  const simple = isSimple ? tails.slice(Math.min(heads.length, depth) - 1, depth).map((tail) => tail.text) : [];
  return [...simple, ...sharingHead, ...(isSimple ? [] : [usual]), whole].find(fits) ?? anew;
}

function sameButForDots(a: string, b: string): boolean {
  return a.replaceAll('$', '.') === b.replaceAll('$', '.');
}

/** The ends of a class's name, the shortest first, each with the mark that stands before it. */
function tailsOf(
  { name }: ClassType,
  nestingMark: string,
  written: string,
  variables: ReadonlyMap<string, string>,
): { separator: string; text: string }[] {
  const packages = packageOf(name).split('.').filter(Boolean);
  const segments = [...packages.map((each) => withVariable(each, written, variables)), ...nestingOf(name)];
  const separatorAt = (position: number): string => (position > packages.length ? nestingMark : '.');
  return segments
    .map((first, start) => ({
      separator: separatorAt(start),
      text: segments.slice(start + 1).reduce((text, each, n) => text + separatorAt(start + 1 + n) + each, first),
    }))
    .reverse();
}

/** A segment of a package, or the variable in the written name that has this value. */
function withVariable(segment: string, written: string, variables: ReadonlyMap<string, string>): string {
  const key = [...variables].find(([name, value]) => value === segment && written.includes(`{${name}}`))?.[0];
  return key === undefined ? segment : `{${key}}`;
}

/** The folders of a package, with as many of the written ones as still fit. */
export function respellFolders(
  written: readonly string[],
  packageName: string,
  variables: ReadonlyMap<string, string>,
): string[] {
  const wanted = packageName.split('.').filter(Boolean);
  for (let count = written.length; ; count--) {
    const kept = written.slice(0, count);
    const filled = kept.join('.').replace(/\{([\w-]+)\}/g, (_, key: string) => variables.get(key) ?? '');
    const segments = filled.split('.').filter(Boolean);
    if (segments.every((segment, position) => segment === wanted[position]))
      return [
        ...kept,
        ...wanted.slice(segments.length).map((each) => withVariable(each, written.join('.'), variables)),
      ];
  }
}

/** The name of a class's file, with the writer's mark between nested classes. */
export function respellFileName(written: string, className: string): string {
  const stem = written.slice(0, -'.json'.length);
  const nesting = nestingOf(className);
  return nesting.join(stem.includes('.') && nesting.every(isCapitalised) ? '.' : '$') + written.slice(stem.length);
}

/**
 * The values that the variables need in the new version. One that names a package of the old version alone, as in
 * `craftbukkit.v1_20_R1`, gets the segment that has taken its place.
 */
export function newVariables(
  variables: ReadonlyMap<string, string>,
  moved: ReadonlyMap<string, string>,
  newPackages: ReadonlySet<string>,
): Map<string, string> {
  const lastOf = (packageName: string): string => packageName.slice(packageName.lastIndexOf('.') + 1);
  const inUse = new Set([...newPackages].map(lastOf));
  const renamed = new Map(
    [...moved]
      .filter(([from, to]) => packageOf(from) === packageOf(to) && !inUse.has(lastOf(from)))
      .map(([from, to]) => [lastOf(from), lastOf(to)]),
  );
  return new Map([...variables].map(([key, value]) => [key, renamed.get(value) ?? value]));
}
