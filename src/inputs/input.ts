import type { Settings } from '../config/settings.js';
import type { Reporter } from '../diagnostics/reporter.js';
import type { Mappings } from '../formats/mappings/model.js';
import type { InputFile } from '../io/input-files.js';
import type { ReadCache } from '../io/read-cache.js';
import type { ClassIndex } from '../java/class-index.js';
import type { PartialApi } from '../model/part.js';

/** Mappings are the large input that seldom changes while somebody writes docs. */
export type InputCache = ReadCache<Mappings | undefined>;

export interface InputContext {
  settings: Settings;
  reporter: Reporter;
  /** The variables that were already reported as unset. */
  unsetVariables: Set<string>;
  cache: InputCache;
}

/** The files below one input path that no kind of input has taken yet. */
export class InputPile {
  constructor(
    readonly root: string,
    private left: readonly InputFile[],
  ) {}

  files(): readonly InputFile[] {
    return this.left;
  }

  take(isWanted: (file: InputFile) => boolean): InputFile[] {
    const taken = new Set(this.left.filter(isWanted));
    this.left = this.left.filter((file) => !taken.has(file));
    return [...taken];
  }
}

/** Reading takes two steps, because what a type name means depends on the classes of every input. */
export interface OpenedInput {
  classNames: string[];
  read(index: ClassIndex): PartialApi;
}
