import type { Api } from '../model/api.js';
import { createApi } from '../model/create.js';
import { Hierarchy } from '../model/hierarchy.js';
import { applyAccessChanges } from './access/apply.js';
import { translateAccessChanges } from './access/translate.js';
import { numberAnchors } from './anchors.js';
import { settleAnnotations } from './annotations.js';
import { checkDeclarations } from './check-declarations.js';
import { addClasspath } from './classpath.js';
import { describeComponents } from './components.js';
import { assignConstants } from './constants.js';
import { copyParts } from './copy-parts.js';
import { cutCycles } from './cycles.js';
import { checkDrift } from './drift.js';
import { applyFilters } from './filter.js';
import { dropHiddenParameters } from './hidden-parameters.js';
import { inheritFromOuterClasses, inheritMethods } from './inherit.js';
import { resolveLinks } from './link.js';
import { mergeParts } from './merge/index.js';
import { nameParameters } from './name-parameters.js';
import { nestClasses } from './nest.js';
import type { Pass, PassContext } from './pass.js';
import { relateClasses } from './relate.js';
import { setAsideUnnamed } from './unnamed-methods.js';

/** Each pass relies on those before it. */
const PASSES: readonly Pass[] = [
  dropHiddenParameters,
  addClasspath,
  checkDrift,
  mergeParts,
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
  inheritFromOuterClasses,
  checkDeclarations,
  nameParameters,
  resolveLinks,
  applyFilters,
  relateClasses,
];

/** Changes nothing that it is given, so the same parts can be resolved again. */
export function resolveApi(context: Omit<PassContext, 'hierarchy'>): Api {
  const api = createApi();
  const hierarchy = new Hierarchy(api.classes, context.index.jdk, api.unlisted);
  const parts = copyParts(context.parts);
  for (const pass of PASSES) pass(api, { ...context, parts, hierarchy });
  return api;
}
