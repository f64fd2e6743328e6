import type { Api } from '../model/api.js';
import { createApi, createClass } from '../model/create.js';
import { Hierarchy } from '../model/hierarchy.js';
import { copyParts } from './copy-parts.js';
import { Mentions } from './mentions.js';
import type { FullModel, Pass, ResolveInput } from './pass.js';
import { applyAccessChanges } from './passes/access/apply.js';
import { translateAccessChanges } from './passes/access/translate.js';
import { numberAnchors } from './passes/anchors.js';
import { settleAnnotations } from './passes/annotations.js';
import { checkDeclarations } from './passes/check-declarations.js';
import { addClasspath } from './passes/classpath.js';
import { describeComponents } from './passes/components.js';
import { assignConstants } from './passes/constants.js';
import { cutCycles } from './passes/cycles.js';
import { checkDrift } from './passes/drift/index.js';
import { applyFilters } from './passes/filter/index.js';
import { dropHiddenParameters } from './passes/hidden-parameters.js';
import { inheritFromOuterClasses, inheritMethods } from './passes/inherit/index.js';
import { resolveLinks } from './passes/link/index.js';
import { mergeParts } from './passes/merge/index.js';
import { nameParameters } from './passes/name-parameters.js';
import { nestClasses } from './passes/nest.js';
import { keepParameterTags } from './passes/parameter-tags.js';
import { relateClasses } from './passes/relate.js';
import { placeShortEntries } from './passes/short-form/index.js';
import { setAsideUnnamed } from './passes/unnamed-methods.js';

/** Each pass relies on those before it. */
const PASSES: readonly Pass[] = [
  dropHiddenParameters,
  addClasspath,
  checkDrift,
  mergeParts,
  placeShortEntries,
  nestClasses,
  setAsideUnnamed,
  describeComponents,
  translateAccessChanges,
  applyAccessChanges,
  cutCycles,
  settleAnnotations,
  assignConstants,
  numberAnchors,
  inheritMethods,
  keepParameterTags,
  inheritFromOuterClasses,
  checkDeclarations,
  nameParameters,
];

/**
 * These passes run last. They add nothing that the passes look up in another class, so `FullModel` is captured before
 * them.
 */
const CLOSING_PASSES: readonly Pass[] = [resolveLinks, applyFilters, relateClasses];

/** Builds the model from the parts. The input is not changed, so the same parts can be resolved again. */
export function resolveApi(input: ResolveInput): Api {
  return runPasses(input).api;
}

/** To resolve only some classes, pass as `known` the full model that an earlier run returned with `keepsFullModel`. */
export function runPasses(
  input: ResolveInput,
  { known, keepsFullModel }: { known?: FullModel; keepsFullModel?: boolean } = {},
): { api: Api; fullModel: FullModel } {
  const api = createApi();
  const parts = copyParts(input.parts);
  const own = fullModelOf(api, input);
  const context = { ...input, parts, hierarchy: own.hierarchy, fullModel: known ? { ...known } : own };
  for (const pass of PASSES) pass(api, context);
  if (keepsFullModel) context.fullModel = snapshotOf(api, input);
  for (const pass of CLOSING_PASSES) pass(api, context);
  return { api, fullModel: context.fullModel };
}

function fullModelOf(api: Api, { parts, index }: ResolveInput): FullModel {
  return { parts, api, hierarchy: new Hierarchy(api.classes, index.jdk, api.unlisted), mentions: new Mentions(api) };
}

/** Copies the model, so that the copy stays complete when the filters change the original. */
function snapshotOf(api: Api, input: ResolveInput): FullModel {
  const copies = (classes: Api['classes']): Api['classes'] =>
    new Map([...classes].map(([name, doc]) => [name, createClass(name, doc)]));
  const { classes, unlisted, packages, files } = api;
  const copy = {
    ...api,
    classes: copies(classes),
    unlisted: copies(unlisted),
    packages: new Map(packages),
    files: new Map(files),
  };
  const fullModel = fullModelOf(copy, input);
  // The mentions are collected now, because the members are shared and the filters will remove some of their
  // annotations.
  fullModel.mentions.anywhere();
  return fullModel;
}
