import type { Settings } from '../config/settings.js';
import type { Reporter } from '../diagnostics/reporter.js';
import type { InputFile } from '../io/input-files.js';
import type { ClassIndex } from '../java/class-index.js';
import type { PartialApi } from '../model/create.js';

export interface InputContext {
  settings: Settings;
  reporter: Reporter;
  /** The variables that were already reported as unset. */
  unsetVariables: Set<string>;
}

/** Reading takes two steps, because what a type name means depends on the classes of every input. */
export interface OpenedInput {
  classNames: string[];
  read(index: ClassIndex): PartialApi;
}

/** Takes the files of its kind out of those that one input path holds. Gives nothing when there are none. */
export type InputKind = (files: readonly InputFile[], context: InputContext) => OpenedInput | undefined;
