import type { Reporter } from '../../diagnostics/reporter.js';
import { quoted } from '../../diagnostics/wording.js';
import { sourcesOnClasspath } from '../../formats/java-source/indexed-files.js';
import { SourceIndex } from '../../formats/java-source/source-index.js';
import type { Entry } from '../../io/archives/read-entries.js';
import type { StagedOutput } from '../../io/output/staging.js';
import { archiveOutput, fileOutput, outputOf } from '../../io/output/write-entries.js';
import { fromInternalName } from '../../java/descriptors.js';
import type { JdkTable } from '../../java/jdk-table.js';
import type { Api, ClassDoc } from '../../model/api.js';
import { OtherClasses } from '../../model/other-classes.js';
import { extendEnums } from './access/extend-enums.js';
import { InterfaceInjector } from './access/inject-interfaces.js';
import { interfaceStubs } from './access/interface-stubs.js';
import { problemsReport } from './access/problems-report.js';
import { SourceWidener } from './access/widen-sources.js';
import { AffectedCode, isSmall } from './affected-code.js';
import { ConstantWriter } from './constants/index.js';
import { DocLookup } from './docs/doc-lookup.js';
import { missingPackageInfos } from './docs/package-infos.js';
import { writeDocs } from './docs/write-docs.js';
import { documentedNames } from './documented-names.js';
import { editEntries } from './edit-entry.js';
import type { EditedFile } from './edited-file.js';
import { ImportEditor } from './imports.js';
import { type ApplyOptions, type ApplySummary, outputKindOf } from './options.js';
import { type OpenedSources, type SourceEntry, sourceEntry } from './source-entries.js';

export interface SourceEdits {
  /**
   * There are no outputs after an error, or under `strict` after a warning. An error of `accessValidation` is the
   * exception.
   */
  outputs?: StagedOutput[];
  counts: Omit<ApplySummary, 'errors' | 'warnings'>;
}

/** The docs to write into the sources, and the libraries that the sources use. */
export interface EditContext {
  api: Api;
  jdk: JdkTable;
  classpath: readonly string[];
  findOnClasspath(className: string): ClassDoc | undefined;
  strict: boolean;
  /** The code page of the sources, if the user has named one. */
  encoding?: string;
  reporter: Reporter;
}

export function noEdits(): SourceEdits {
  return { counts: { files: 0, changed: 0, parameters: 0, comments: 0 } };
}

/** Writes the model into a copy of the sources, in memory. */
export async function editSources(
  sources: OpenedSources,
  options: ApplyOptions,
  context: EditContext,
): Promise<SourceEdits> {
  const { javaFiles: files, parser } = sources;
  const { api, jdk, classpath, findOnClasspath, strict, encoding, reporter } = context;
  const kind = outputKindOf(sources, options);
  const isEdited = ({ path }: Entry): boolean => !options.ignorePrefixes?.some((prefix) => path.startsWith(prefix));
  const lookup = new DocLookup(api);
  const otherClasses = new OtherClasses(findOnClasspath, api.classes, jdk);
  const open = (entry: Entry): SourceEntry => sourceEntry(entry, parser, encoding);
  const libraries = sourcesOnClasspath(classpath, parser, reporter, encoding);
  const index = new SourceIndex([...files, ...libraries], otherClasses, documentedNames(api, jdk));
  const canAddFiles = sources.kind !== 'file' && kind !== 'file' && options.javadoc !== false;
  const added = canAddFiles ? missingPackageInfos(files, lookup).filter(isEdited) : [];

  const { counts } = noEdits();
  const widener = new SourceWidener(api.access.rules);
  const marker = options.injectionMarker && fromInternalName(options.injectionMarker);
  const injector = new InterfaceInjector(api.access.injections, marker);
  const constants = options.constants ? new ConstantWriter({ ...context, index, otherClasses, lookup }) : undefined;
  // The order matters where several edits insert before a class: imports come first, then the comment, then a modifier.
  const plan = (file: EditedFile): void => {
    const imports = new ImportEditor(file);
    injector.transform(file, imports);
    constants?.transform(file, imports);
    imports.write();
    extendEnums(file, api.access.enumExtensions ?? []);
    const { parameters, comments } = writeDocs(file, lookup, options);
    counts.parameters += parameters;
    counts.comments += comments;
    widener.transform(file);
  };
  const { transformers = [] } = options;
  const scanned = files.map((file) => file.scanned);
  const parsesAll = constants !== undefined || transformers.length > 0 || isSmall(scanned);
  const affected = parsesAll ? undefined : new AffectedCode(scanned, api, jdk, classpath.length > 0);
  const toEdit = [...files, ...added.map(open)].filter(({ entry }) => isEdited(entry));
  const toParse = toEdit.flatMap((file) => {
    const text = affected ? affected.textToParse(file.scanned) : file.source.text;
    return text === undefined ? [] : { file, text };
  });
  const changed = await editEntries(toParse, sources, kind === 'archive', { index, reporter, plan, transformers });
  counts.files = toEdit.length;
  counts.changed = changed.size;
  const entries = [...sources.entries, ...added].map((entry) => changed.get(entry) ?? entry);

  if (constants) counts.constants = constants.count;
  constants?.explain(reporter);
  for (const prefix of options.ignorePrefixes ?? []) {
    const message = `No path among the sources starts with ${quoted(prefix)}, so that prefix ignores nothing.`;
    if (!sources.entries.some(({ path }) => path.startsWith(prefix)))
      reporter.inform({ code: 'unmatched-filter', message });
  }
  const hasFailed = reporter.hasErrors();
  const isValidated = options.accessValidation === 'error';
  const problems = widener.problems();
  for (const { code, rule, message } of problems)
    reporter[isValidated ? 'error' : 'warn']({ code, at: rule.location, message });
  if (hasFailed || (strict && reporter.counts().warnings > 0)) return { counts };

  const outputs = [outputOf(options.output, kind, entries, sources)];
  if (options.injectionStubs) {
    const exists = (name: string): boolean => index.declares(name) || otherClasses.isCompiled(name);
    outputs.push(archiveOutput(options.injectionStubs, interfaceStubs(injector.injected, exists)));
  }
  if (options.problemsReport)
    outputs.push(fileOutput(options.problemsReport, problemsReport(problems, isValidated ? 'ERROR' : 'WARNING')));
  return { outputs, counts };
}
