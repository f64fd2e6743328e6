import type { Settings } from '../config/settings.js';
import type { Reporter } from '../diagnostics/reporter.js';
import type { ClassIndex } from '../java/class-index.js';
import type { Api, ClassDoc } from '../model/api.js';
import type { Hierarchy } from '../model/hierarchy.js';
import type { PartialApi } from '../model/part.js';

export interface PassContext {
  /** What the inputs said, in their order. */
  parts: readonly PartialApi[];
  settings: Settings;
  index: ClassIndex;
  findOnClasspath(className: string): ClassDoc | undefined;
  /** Applies the inputs that change classes and describe none: access rules and interface injections. */
  amend(api: Api, hierarchy: Hierarchy): void;
  hierarchy: Hierarchy;
  reporter: Reporter;
}

export type Pass = (api: Api, context: PassContext) => void;
