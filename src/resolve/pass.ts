import type { Settings } from '../config/settings.js';
import type { Finding } from '../diagnostics/diagnostic.js';
import type { Reporter } from '../diagnostics/reporter.js';
import type { ClassIndex } from '../java/class-index.js';
import type { AccessChanges } from '../model/access-rules.js';
import type { Api, ClassDoc } from '../model/api.js';
import type { ElementId } from '../model/changes/change.js';
import type { Hierarchy } from '../model/hierarchy.js';
import type { PartialApi } from '../model/part.js';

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
  reporter: Reporter;
  /** Takes each warning about something that the code lacks, for which a history may know a better hint. */
  drifted?: Drifted[];
}

export interface Drifted {
  id: ElementId;
  finding: Finding;
}

export type Pass = (api: Api, context: PassContext) => void;
