import { Recorder } from '../../diagnostics/recorder.js';
import type { Report } from '../../diagnostics/reporter.js';
import { CONSTRUCTOR_NAME } from '../../java/names.js';
import type { Api, ClassDoc } from '../../model/api.js';
import { isSameData } from '../../util/same-data.js';
import { runPasses } from '../index.js';
import type { Drifted, Given, Whole } from '../pass.js';
import { editsBetween, type Subjects } from './edits.js';
import { revisedReports } from './reports.js';
import { resolveSlice } from './slice.js';
import { membersOf, spliced } from './splice.js';

/** Above this many classes, a slice that is resolved up to three times may be slower than the whole. */
const MAX_SLICE = 500;

interface Run {
  given: Given;
  /** Whether the inputs had errors, after which the passes warn of less. */
  followsErrors: boolean;
  api: Api;
  whole: Whole;
  reports: readonly Report[];
  drifted: Drifted[];
}

/**
 * Resolves parts again and again. While only prose changes, it runs the passes on the edited classes and on those that
 * take texts from them. The result is always that of `resolveApi`, and an earlier one is never changed.
 */
export class Reviser {
  private last?: Run;

  resolve(given: Given): Api {
    const followsErrors = given.reporter.hasErrors();
    const revised = this.last?.followsErrors === followsErrors ? revise(this.last, given) : undefined;
    for (const report of revised?.reports ?? []) given.reporter.take(report);
    this.last = revised ?? resolveAll(given, followsErrors);
    for (const each of this.last.drifted) given.drifted?.push(each);
    return this.last.api;
  }

  /** The same object for all models that differ in prose alone. */
  get structure(): object | undefined {
    return this.last?.whole;
  }
}

function resolveAll(given: Given, followsErrors: boolean): Run {
  const reporter = new Recorder(given.reporter);
  const drifted: Drifted[] = [];
  const { api, whole } = runPasses({ ...given, reporter, drifted }, { keepsWhole: true });
  return { given, followsErrors, api, whole, reports: reporter.reports, drifted };
}

function revise(last: Run, given: Given): Run | undefined {
  const basisOf = ({ settings, index, accessChanges, findOnClasspath }: Given): unknown => [
    settings,
    index,
    accessChanges,
    findOnClasspath,
  ];
  const edits = isSameData(basisOf(last.given), basisOf(given))
    ? editsBetween(last.given.parts, given.parts)
    : undefined;
  if (!edits) return undefined;
  const subjects: Subjects = { ...edits, classes: withNested(edits.classes, last.whole) };
  if (subjects.classes.size > MAX_SLICE) return undefined;
  let after = resolveSlice(given, subjects, last.whole);
  let api = spliced(last.api, after.api, subjects);
  if (!api) return undefined;

  const heirs = heirsOf(edits.classes, last, api);
  if (subjects.classes.size + heirs.length > MAX_SLICE) return undefined;
  if (heirs.length > 0) {
    for (const name of heirs) subjects.classes.add(name);
    after = resolveSlice(given, subjects, last.whole);
    api = spliced(last.api, after.api, subjects);
  }
  const before = resolveSlice(last.given, subjects, last.whole);
  const reports = revisedReports(last.reports, before.reports, after.reports);
  // The model has only the files that some comment points to.
  if (!api || !reports || !isSameData(before.api.files, after.api.files)) return undefined;
  const drifted = [...last.drifted.filter(({ id }) => !after.classNames.has(id.className)), ...after.drifted];
  return { ...last, given, api, reports, drifted };
}

/** They have the `@since` of the class around them. */
function withNested(classNames: ReadonlySet<string>, { api }: Whole): Set<string> {
  const all = new Set(classNames);
  for (const name of all) for (const nested of api.classes.get(name)?.nested ?? []) all.add(nested);
  return all;
}

/** The subtypes that override a member that has changed, or show it as their own. */
function heirsOf(edited: ReadonlySet<string>, { api: before, whole }: Run, after: Api): string[] {
  const find = ({ classes, unlisted }: Api, name: string): ClassDoc | undefined =>
    classes.get(name) ?? unlisted.get(name);
  const changed = new Set<string>();
  for (const name of edited) {
    const [old, revised] = [find(before, name), find(after, name)];
    const earlier = old ? membersOf(old) : [];
    for (const [position, member] of (revised ? membersOf(revised) : []).entries())
      if (member.name !== CONSTRUCTOR_NAME && !isSameData(member, earlier[position])) changed.add(member.name);
  }
  if (changed.size === 0) return [];
  const isHeir = (doc: ClassDoc): boolean =>
    !edited.has(doc.name) &&
    membersOf(doc).some(({ name }) => changed.has(name)) &&
    whole.hierarchy.supertypesOf(whole.hierarchy.find(doc.name) ?? doc).some(({ type }) => edited.has(type.name));
  return [...before.classes.values(), ...before.unlisted.values()].filter(isHeir).map(({ name }) => name);
}
