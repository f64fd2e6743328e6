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
  synthetic(): ReadonlySet<string>;
  settings: Settings;
  index: ClassIndex;
  /** Makes a new `ClassDoc` each time. */
  findOnClasspath(className: string): ClassDoc | undefined;
  hierarchy: Hierarchy;
  fullModel: FullModel;
  reporter: Reporter;
  /** Takes each warning about something that the code lacks, for which a history may know a better hint. */
  drifted?: Drifted[];
}

/** What the passes start from. */
export type ResolveInput = Omit<PassContext, 'hierarchy' | 'fullModel'>;

/** The passes may work on a few classes alone. What they look up beyond a class and its supertypes comes from here. */
export interface FullModel {
  /** As they were read. */
  parts: readonly PartialApi[];
  /** With all that the filters leave out. */
  api: Api;
  hierarchy: Hierarchy;
  mentions: Mentions;
  /** The classes, members and packages that the filters leave out, once they have run. */
  removed?: ReadonlySet<string>;
}

export interface Drifted {
  id: ElementId;
  finding: Finding;
}

export type Pass = (api: Api, context: PassContext) => void;
