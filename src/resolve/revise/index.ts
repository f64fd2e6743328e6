import { Recorder } from '../../diagnostics/recorder.js';
import type { Report } from '../../diagnostics/reporter.js';
import { CONSTRUCTOR_NAME } from '../../java/names.js';
import type { Api, ClassDoc } from '../../model/api.js';
import { allMembersOf } from '../../model/members.js';
import { isSameData } from '../../util/same-data.js';
import { runPasses } from '../index.js';
import type { Drifted, FullModel, ResolveInput } from '../pass.js';
import { editsBetween, type Subjects } from './edits.js';
import { revisedReports } from './reports.js';
import { resolveSlice } from './slice.js';
import { spliced } from './splice.js';

/** A slice is resolved up to three times, so with more classes than this it may be slower than resolving everything. */
const MAX_SLICE = 500;

interface Run {
  input: ResolveInput;
  /** Whether reading the inputs gave errors, in which case the passes leave out some warnings. */
  followsErrors: boolean;
  api: Api;
  fullModel: FullModel;
  reports: readonly Report[];
  drifted: Drifted[];
}

/**
 * Resolves parts incrementally. If only prose has changed since the last call, the passes run on just a slice of the
 * model: the edited classes and those that inherit texts from them. The result always equals that of `resolveApi`, and
 * earlier results are never changed.
 */
export class IncrementalResolver {
  private last?: Run;

  resolve(input: ResolveInput): Api {
    const followsErrors = input.reporter.hasErrors();
    const revised = this.last?.followsErrors === followsErrors ? revise(this.last, input) : undefined;
    for (const report of revised?.reports ?? []) input.reporter.take(report);
    this.last = revised ?? resolveAll(input, followsErrors);
    for (const each of this.last.drifted) input.drifted?.push(each);
    return this.last.api;
  }

  /** A cache key for the model's structure. It stays the same object as long as only prose changes. */
  get structure(): object | undefined {
    return this.last?.fullModel;
  }
}

function resolveAll(input: ResolveInput, followsErrors: boolean): Run {
  const reporter = new Recorder(input.reporter);
  const drifted: Drifted[] = [];
  const { api, fullModel } = runPasses({ ...input, reporter, drifted }, { keepsFullModel: true });
  return { input, followsErrors, api, fullModel, reports: reporter.reports, drifted };
}

function revise(last: Run, input: ResolveInput): Run | undefined {
  const dependencies = ['settings', 'index', 'accessChanges', 'findOnClasspath'] as const;
  if (!dependencies.every((key) => isSameData(last.input[key], input[key]))) return undefined;
  const edits = editsBetween(last.input.parts, input.parts);
  if (!edits) return undefined;
  const subjects: Subjects = { ...edits, classes: withNested(edits.classes, last.fullModel) };
  if (subjects.classes.size > MAX_SLICE) return undefined;
  let after = resolveSlice(input, subjects, last.fullModel);
  let api = spliced(last.api, after.api, subjects);
  if (!api) return undefined;

  const subtypes = affectedSubtypes(edits.classes, last, api);
  if (subjects.classes.size + subtypes.length > MAX_SLICE) return undefined;
  if (subtypes.length > 0) {
    for (const name of subtypes) subjects.classes.add(name);
    after = resolveSlice(input, subjects, last.fullModel);
    api = spliced(last.api, after.api, subjects);
  }
  const before = resolveSlice(last.input, subjects, last.fullModel);
  const reports = revisedReports(last.reports, before.reports, after.reports);
  // The model has only the files that some comment points to.
  if (!api || !reports || !isSameData(before.api.files, after.api.files)) return undefined;
  const drifted = [...last.drifted.filter(({ id }) => !after.classNames.has(id.className)), ...after.drifted];
  return { ...last, input, api, reports, drifted };
}

/** Adds the nested classes, because they inherit tags such as `@since` from the class around them. */
function withNested(classNames: ReadonlySet<string>, { api }: FullModel): Set<string> {
  const all = new Set(classNames);
  for (const name of all) for (const nested of api.classes.get(name)?.nested ?? []) all.add(nested);
  return all;
}

/** The subtypes that override a member that has changed, or show it as their own. */
function affectedSubtypes(edited: ReadonlySet<string>, { api: before, fullModel }: Run, after: Api): string[] {
  const find = ({ classes, unlisted }: Api, name: string): ClassDoc | undefined =>
    classes.get(name) ?? unlisted.get(name);
  const changed = new Set<string>();
  for (const name of edited) {
    const old = find(before, name);
    const revised = find(after, name);
    const earlier = old ? allMembersOf(old) : [];
    for (const [position, member] of (revised ? allMembersOf(revised) : []).entries())
      if (member.name !== CONSTRUCTOR_NAME && !isSameData(member, earlier[position])) changed.add(member.name);
  }
  if (changed.size === 0) return [];
  const isAffected = (doc: ClassDoc): boolean =>
    !edited.has(doc.name) &&
    allMembersOf(doc).some(({ name }) => changed.has(name)) &&
    fullModel.hierarchy
      .supertypesOf(fullModel.hierarchy.find(doc.name) ?? doc)
      .some(({ type }) => edited.has(type.name));
  return [...before.classes.values(), ...before.unlisted.values()].filter(isAffected).map(({ name }) => name);
}
