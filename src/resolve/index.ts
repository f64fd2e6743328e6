import type { Api } from '../model/api.js';
import { createApi } from '../model/create.js';
import { Hierarchy } from '../model/hierarchy.js';
import { settleAnnotations } from './annotations.js';
import { cutCycles } from './cycles.js';
import { findOverrides } from './inherit.js';
import { resolveLinks } from './link.js';
import { mergeParts } from './merge.js';
import { nestClasses } from './nest.js';
import type { Pass, PassContext } from './pass.js';
import { relateClasses } from './relate.js';

/** Each pass relies on those before it. */
const PASSES: readonly Pass[] = [
  mergeParts,
  nestClasses,
  cutCycles,
  settleAnnotations,
  findOverrides,
  resolveLinks,
  relateClasses,
];

export function resolveApi(context: Omit<PassContext, 'hierarchy'>): Api {
  const api = createApi();
  const hierarchy = new Hierarchy(api.classes, context.index.jdk);
  for (const pass of PASSES) pass(api, { ...context, hierarchy });
  return api;
}
