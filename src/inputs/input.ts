import type { Settings } from '../config/settings.js';
import type { Reporter } from '../diagnostics/reporter.js';
import type { Container } from '../formats/class-file/containers.js';
import type { ClassFile } from '../formats/class-file/model.js';
import type { Mappings } from '../formats/mappings/model.js';
import { isInOtherCodePage } from '../io/decode.js';
import type { InputFile } from '../io/input-files.js';
import { peekBytes } from '../io/input-files.js';
import { ReadCache } from '../io/read-cache.js';
import type { ClassIndex } from '../java/class-index.js';
import type { AccessChanges } from '../model/access-rules.js';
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

export function inputContext(settings: Settings, reporter: Reporter, cache?: InputCache): InputContext {
  return { settings, reporter, unsetVariables: new Set(), cache: cache ?? new ReadCache() };
}

export type InputKindName = 'classFiles' | 'access' | 'unpick' | 'mappings' | 'jsonDocs';

/** Files that are read together, such as one jar or a folder of JSON docs. */
export interface Input {
  kind: InputKindName;
  /** The path that the user named. */
  root: string;
  files: InputFile[];
  /** Which of its kind's formats it has. */
  format?: string;
}

export interface InputKind {
  /** Picks its inputs from the files below one path that no earlier kind has taken. */
  recognise(files: readonly InputFile[], context: InputContext): Pick<Input, 'files' | 'format'>[];
  /** Nothing comes back after a fault that it has reported. */
  read(input: Input, context: InputContext): Promise<InputContent | undefined>;
}

/** An input that has been read, and does not know the others yet. */
export type InputContent = ClassInput | MappingInput | DocsInput | { type: 'access'; changes: AccessChanges };

/** One jar or jmod, or the loose class files of a folder. */
export interface ClassInput {
  type: 'classes';
  name: string;
  files: ClassFile[];
  libraries: Container['libraries'];
}

/** One file or folder of mappings. */
export interface MappingInput {
  type: 'mappings';
  mappings: Mappings;
  /** Its format, as a page names it. */
  label: string;
  name: string;
  /** As messages give it. */
  path: string;
}

/** Docs in the names of the pages. What a type name in them means depends on the classes of every input. */
export interface DocsInput {
  type: 'docs';
  classNames: string[];
  toPart(index: ClassIndex, context: InputContext): PartialApi;
}

export function filesOfKind(inputs: readonly Input[], kind: InputKindName): InputFile[] {
  return inputs.flatMap((input) => (input.kind === kind ? input.files : []));
}

/** For commands that copy text from their inputs into files that people keep. `read` has the diagnostics of reading them. */
export function refuseMisread(inputs: readonly Input[], read: Reporter, reporter: Reporter): void {
  const guessed = new Set(read.diagnostics().flatMap(({ code, file }) => (code === 'legacy-encoding' ? file : [])));
  for (const file of inputs.flatMap(({ files }) => files)) {
    if (!guessed.has(file.name) || !isInOtherCodePage(peekBytes(file))) continue;
    const message = 'This file is in a code page that docgen cannot tell, so its text would be copied garbled.';
    reporter.error({ code: 'legacy-encoding', at: { file: file.name }, message, hint: 'Save it as UTF-8.' });
  }
}
