import type { ElementId } from '../compare/change.js';
import type { Settings } from '../config/settings.js';
import type { Finding } from '../diagnostics/diagnostic.js';
import type { Reporter } from '../diagnostics/reporter.js';
import type { ClassIndex } from '../java/class-index.js';
import type { AccessChanges } from '../model/access-rules.js';
import type { Api, ClassDoc } from '../model/api.js';
import type { Hierarchy } from '../model/hierarchy.js';
import type { PartialApi } from '../model/part.js';
import type { Mentions } from './mentions.js';

export interface PassContext {
  /** What the inputs said, in their order. These are copies, which the passes change and build the model from. */
  parts: readonly PartialApi[];
  accessChanges: readonly AccessChanges[];
  /** The classes and members that only class files have, in the form of `PartialApi.hidden`. */
  synthetic(): ReadonlySet<string>;
  settings: Settings;
  index: ClassIndex;
  /** Returns a new `ClassDoc` on each call, so the caller may change it. */
  findOnClasspath(className: string): ClassDoc | undefined;
  hierarchy: Hierarchy;
  fullModel: FullModel;
  reporter: Reporter;
  /** Collects the warnings about elements that the code lacks, so that the version history can improve their hints. */
  drifted?: Drifted[];
}

/** What the passes start from. */
export type ResolveInput = Omit<PassContext, 'hierarchy' | 'fullModel'>;

/**
 * The model of all classes. The passes may run on only a few classes, so they use this to look up anything beyond a
 * class and its supertypes.
 */
export interface FullModel {
  /** The parts as they were read, before any pass changed their copies. */
  parts: readonly PartialApi[];
  /** The model, including everything that the filters leave out. */
  api: Api;
  hierarchy: Hierarchy;
  mentions: Mentions;
  /** The classes, members and packages that the filters leave out. It is set when the filters run. */
  removed?: ReadonlySet<string>;
}

export interface Drifted {
  id: ElementId;
  finding: Finding;
}

export type Pass = (api: Api, context: PassContext) => void;
