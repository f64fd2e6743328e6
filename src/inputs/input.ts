import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { CommentContext } from '../comments/context.js';
import type { Settings } from '../config/settings.js';
import type { Progress } from '../diagnostics/progress.js';
import type { Reporter } from '../diagnostics/reporter.js';
import type { Container } from '../formats/class-file/containers.js';
import type { JavaParser } from '../formats/java-source/parser.js';
import type { SourceUnit } from '../formats/java-source/unit.js';
import type { Mappings } from '../formats/mappings/model.js';
import { isInOtherCodePage } from '../io/decode.js';
import { type InputFile, namedFile, peekBytes, readSource, staysWithin } from '../io/input-files.js';
import { Memo, type StepContext } from '../io/memo.js';
import { isWithin } from '../io/paths.js';
import type { ClassIndex } from '../java/class-index.js';
import type { AccessChanges } from '../model/access-rules.js';
import type { ClassDoc } from '../model/api.js';
import type { LocatedText } from '../model/location.js';
import type { PartialApi } from '../model/part.js';
import type { Jar } from '../naming/namespaces.js';
import { FetchedInputs } from './fetched/index.js';

/** What `serve` keeps from one build to the next: the downloads, and the results of cached steps. */
export class InputCache {
  readonly fetched = new FetchedInputs();

  constructor(readonly memo = Memo.NONE) {}
}

export interface InputContext extends StepContext {
  settings: Settings;
  cache: InputCache;
}

export function inputContext(settings: Settings, reporter: Reporter, cache = new InputCache()): InputContext {
  return { settings, reporter, memo: cache.memo, cache };
}

/** A cached step: runs `work`, unless an earlier build ran it with the same settings and dependencies. */
export function step<Context extends InputContext, T>(
  context: Context,
  key: string,
  dependencies: unknown,
  work: (context: Context) => T,
): T {
  const { memo, settings, reporter } = context;
  if (!memo.isEnabled) return work(context);
  return memo.get(key, [settings, dependencies], reporter, (own) => work({ ...context, ...own }));
}

/**
 * Downloads the addresses among the inputs, the classpath and `more`. If this resolves to false, no input may be read.
 */
export function fetchInputs(
  { settings, reporter, cache }: InputContext,
  progress?: Progress,
  more: readonly string[] = [],
): Promise<boolean> {
  const { inputs, classpath, offline } = settings;
  return cache.fetched.fetch([...inputs, ...classpath, ...more], { offline, reporter, progress });
}

export type InputKindName = 'classFiles' | 'access' | 'unpick' | 'mappings' | 'javaSources' | 'jsonDocs';

/** Files that are read together, such as one jar or a folder of JSON docs. */
export interface Input {
  kind: InputKindName;
  /** The path that the user named. */
  root: string;
  files: InputFile[];
  /** The format of the files, for a kind that has several. */
  format?: string;
  /** The input was found in a project beside its sources, so a file that cannot be read is no error. */
  isStray?: boolean;
}

export interface InputKind {
  /** Finds the inputs of this kind. `files` are the files below one path that no earlier kind has taken. */
  recognise(files: readonly InputFile[], context: InputContext): Pick<Input, 'files' | 'format'>[];
  /** Resolves to undefined after reporting that the input cannot be read. */
  read(input: Input, context: InputContext): Promise<InputContent | undefined>;
}

/** An input that has been read on its own, before it is combined with the others. */
export type InputContent =
  ClassInput | SourceInput | MappingInput | DocsInput | { type: 'access'; changes: AccessChanges };

/** One jar or jmod, or the loose class files of a folder. */
export interface ClassInput extends Jar {
  type: 'classes';
  name: string;
  libraries: Container['libraries'];
  /** An old server jar has the classes of its libraries among its own. */
  mixesLibraries?: boolean;
  /** The jar's address, if it is a version of the game for which Mojang has no mappings. */
  unmappedGame?: string;
}

/** The Java files of one folder or jar. */
export interface SourceInput {
  type: 'sources';
  name: string;
  classNames: string[];
  units: { file: InputFile; unit: SourceUnit }[];
  /** The packages that a module does not export. */
  unexported: string[];
  /** The files that get no page, by the class that their path names. Each is parsed only if its class is looked up. */
  lazyFiles: Map<string, () => SourceUnit | undefined>;
  /** Parses the sources on the classpath. */
  parser: JavaParser;
  /** The sources only declare what other docs describe, so their comments are not read. */
  isWithoutComments?: boolean;
  /** The sources are a project's, so the path of each file starts with the name of its module. */
  isProject?: boolean;
  /** The `package.html` files, the overviews of a project, and the files in `doc-files` and `snippet-files`. */
  others: InputFile[];
  /**
   * Reads all source inputs at once, since a name in one may mean a class of another. It is a property so that its code
   * is loaded only when there are sources.
   */
  toParts(inputs: readonly SourceInput[], surroundings: Surroundings, context: InputContext): SourceParts;
}

export interface SourceParts {
  parts: PartialApi[];
  /** Reads a class from the sources on the classpath, with its comments. Each call gives a new object. */
  findOnClasspath(className: string): ClassDoc | undefined;
}

/** What sources can see besides each other. */
export interface Surroundings {
  index: ClassIndex;
  findCompiled(className: string): ClassDoc | undefined;
  /** The packages of the class files among the inputs. */
  compiledPackages: readonly string[];
  classpath: readonly string[];
  /** The mappings among the inputs, with the names of the pages in their first column. */
  mappings: readonly Mappings[];
  /** An access rule can make any member visible, so every comment is then needed. */
  hasAccessRules: boolean;
}

/** One file or folder of mappings. */
export interface MappingInput {
  type: 'mappings';
  mappings: Mappings;
  /** The comments are in javadoc's Markdown, as in `///` comments. */
  isMarkdown: boolean;
  /** The format's name on the pages of the site. */
  label: string;
  name: string;
  /** The path to show in messages. */
  path: string;
}

/**
 * Docs that use the names of the pages. They become a part only in `toPart`, because resolving their type names needs
 * the classes of every input.
 */
export interface DocsInput {
  type: 'docs';
  classNames: string[];
  /**
   * The docs may be in another namespace, so `toPart` needs the mappings to translate them. Otherwise it gets an empty
   * list.
   */
  needsMappings?: boolean;
  /** The classes whose docs have entries in the short form, which need another input to declare them. */
  undeclared?: string[];
  /** The docs came in a published archive, so the user cannot correct them. */
  isBundled?: boolean;
  toPart(
    index: ClassIndex,
    context: InputContext,
    mappings: readonly Mappings[],
    code: ReadonlyMap<string, ClassDoc>,
  ): PartialApi;
}

export function filesOfKind(inputs: readonly Input[], kind: InputKindName): InputFile[] {
  return inputs.flatMap((input) => (input.kind === kind ? input.files : []));
}

/**
 * Reports an error for each file that was decoded with the wrong code page. It is for commands that copy text into
 * files that people keep. `read` holds the diagnostics from reading the inputs.
 */
export function refuseMisread(inputs: readonly Input[], read: Reporter, reporter: Reporter): void {
  const guessed = new Set(read.diagnostics().flatMap(({ code, file }) => (code === 'legacy-encoding' ? file : [])));
  for (const file of inputs.flatMap(({ files }) => files)) {
    if (!guessed.has(file.name) || !isInOtherCodePage(peekBytes(file))) continue;
    const message = 'This file is in a code page that docgen cannot tell, so its text would be copied garbled.';
    reporter.error({ code: 'legacy-encoding', at: { file: file.name }, message, hint: 'Save it as UTF-8.' });
  }
}

/** The settings that apply to reading every comment. */
export function commentSettings({ reporter, settings, memo }: InputContext): Omit<CommentContext, 'scope'> {
  const findSnippet = (path: string): LocatedText | undefined => {
    memo.invalidate();
    for (const folder of settings.snippetPath) {
      const file = resolve(folder, path);
      if (isWithin(file, folder) && existsSync(file) && staysWithin(file, [folder], reporter))
        return readSource({ ...namedFile(file), encoding: settings.encoding }, reporter)?.slice();
    }
    return undefined;
  };
  return { reporter, trustHtml: settings.trustHtml, tags: settings.tags, findSnippet };
}
