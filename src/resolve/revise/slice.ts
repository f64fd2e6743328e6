import { Recorder } from '../../diagnostics/recorder.js';
import { type Report, Reporter } from '../../diagnostics/reporter.js';
import { binaryNameOf, selfAndOuters } from '../../java/names.js';
import type { AccessChanges } from '../../model/access-rules.js';
import type { Api } from '../../model/api.js';
import { type PartialApi, spellingIn } from '../../model/part.js';
import { classesIn } from '../../model/traverse.js';
import { runPasses } from '../index.js';
import type { Drifted, FullModel, ResolveInput } from '../pass.js';
import type { Subjects } from './edits.js';

export interface Slice {
  /** A model of the requested classes and of the classes that they depend on. */
  api: Api;
  classNames: ReadonlySet<string>;
  /** Some of these reports arise only because the slice lacks the other classes. */
  reports: Report[];
  drifted: Drifted[];
}

/** Runs the passes on a few classes. */
export function resolveSlice(input: ResolveInput, subjects: Subjects, known: FullModel): Slice {
  const classNames = withDependencies(subjects.classes, known);
  const spelling = spellingIn(input.parts);
  const isWanted = ({ name }: { name: string }): boolean => classNames.has(spelling(name));
  const parts = input.parts.map(
    (part): PartialApi => ({
      ...part,
      classes: part.classes.filter(isWanted),
      localClasses: part.localClasses.filter(isWanted),
      packages: part.packages.filter(({ name }) => subjects.packages.has(name)),
      overview: subjects.hasOverview ? part.overview : undefined,
      modules: undefined,
      documents: undefined,
    }),
  );
  const reporter = new Recorder(new Reporter());
  const drifted: Drifted[] = [];
  const accessChanges = accessFor(classNames, input, known);
  const { api } = runPasses(
    { ...input, parts, accessChanges, synthetic: () => new Set(), reporter, drifted },
    { known },
  );
  return { api, classNames, reports: reporter.reports, drifted };
}

/** A class depends on its supertypes and on the classes around it. */
function withDependencies(classNames: ReadonlySet<string>, { hierarchy }: FullModel): Set<string> {
  const all = new Set(classNames);
  // The set grows while it is walked.
  for (const name of all) {
    const doc = hierarchy.find(name);
    const { superclass, interfaces = [] } = doc ? hierarchy.directSupertypes(doc) : {};
    for (const type of [superclass, ...interfaces]) if (type?.kind === 'class') all.add(type.name);
    // The type arguments of an injected interface are looked up among the classes, so the slice needs them too.
    if (doc?.injected) for (const type of classesIn(interfaces)) all.add(type.name);
    for (const outer of selfAndOuters(name)) all.add(outer);
  }
  return all;
}

/** Reuses the full model's translated rules, because translating them needs the names of all classes. */
function accessFor(
  classNames: ReadonlySet<string>,
  { accessChanges }: ResolveInput,
  { api }: FullModel,
): AccessChanges[] {
  const binaryNames = new Set([...classNames].map(binaryNameOf));
  const isWanted = ({ className }: { className: string }): boolean => binaryNames.has(className);
  return [
    { rules: api.access.rules.filter(isWanted), injections: api.access.injections.filter(isWanted) },
    ...accessChanges.map((each) => ({ ...each, rules: [], injections: [] })),
  ];
}
