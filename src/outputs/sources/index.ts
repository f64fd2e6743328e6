import { type Material, readMaterial } from '../../commands/apply.js';
import { Reporter } from '../../diagnostics/reporter.js';
import { JavaParser } from '../../formats/java-source/parser.js';
import { displayPath } from '../../io/input-files.js';
import { OutputError } from '../../io/output-folder.js';
import { realPathOf, Staging } from '../../io/staging.js';
import { fromInternalName } from '../../java/descriptors.js';
import { InterfaceInjector } from './access/inject-interfaces.js';
import { interfaceStubs } from './access/interface-stubs.js';
import { problemsReport } from './access/problems-report.js';
import { SourceWidener } from './access/widen-sources.js';
import { SourceIndex } from './classes/source-index.js';
import { missingPackageInfos } from './docs/package-infos.js';
import { writeDocs } from './docs/write-docs.js';
import { editEntry } from './edit-entry.js';
import type { EditedFile } from './edited-file.js';
import type { Entry } from './entry.js';
import { type ApplyOptions, type ApplyResult, type ApplySummary, assertOptions } from './options.js';
import { readSources, type Sources } from './read-sources.js';
import { outputKindOf, stageOutput } from './write-output.js';

export async function runApply(options: ApplyOptions): Promise<ApplyResult> {
  assertOptions(options);
  const run = new Run(options);
  const sources = readSources(options.sources, options.inFormat, run.reporter);
  const material = await readMaterial(options, run.reporter);
  if (!sources || run.reporter.hasErrors()) return run.result(false);
  const parser = await JavaParser.load();
  try {
    return run.result(run.apply(sources, material, parser));
  } finally {
    parser.close();
  }
}

class Run {
  readonly reporter = new Reporter();
  private readonly counts: Omit<ApplySummary, 'errors' | 'warnings'> = {
    files: 0,
    changed: 0,
    parameters: 0,
    comments: 0,
  };

  constructor(private readonly options: ApplyOptions) {}

  /** Returns whether the output was written. */
  apply(
    sources: Sources,
    { lookup, classpath, otherClasses, rules, injections }: Material,
    parser: JavaParser,
  ): boolean {
    const { options, reporter, counts } = this;
    const kind = outputKindOf(sources, options);
    const isJava = ({ path }: Entry): boolean => sources.kind === 'file' || path.endsWith('.java');
    const isEdited = (entry: Entry): boolean =>
      isJava(entry) && !options.ignorePrefixes?.some((prefix) => entry.path.startsWith(prefix));
    const index = new SourceIndex([...sources.entries.filter(isJava), ...classpath.javaFiles], parser, otherClasses);
    const canAddFiles = sources.kind !== 'file' && kind !== 'file' && options.javadoc !== false;
    const added = canAddFiles ? missingPackageInfos(sources.entries, index, lookup).filter(isEdited) : [];

    const widener = new SourceWidener(rules);
    const injector = new InterfaceInjector(
      injections,
      options.injectionMarker && fromInternalName(options.injectionMarker),
    );
    // In the order in which their insertions stand before a class: imports, the comment, a modifier.
    const plan = (file: EditedFile): void => {
      injector.transform(file);
      const { parameters, comments } = writeDocs(file, lookup, options);
      counts.parameters += parameters;
      counts.comments += comments;
      widener.transform(file);
    };
    const entries = [...sources.entries, ...added].map((entry) => {
      if (!isEdited(entry)) return entry;
      const edited = editEntry(entry, { parser, index, reporter, plan, transformers: options.transformers ?? [] });
      counts.files++;
      if (edited !== entry) counts.changed++;
      return edited;
    });

    const hasFailed = reporter.hasErrors();
    const isValidated = options.accessValidation === 'error';
    const problems = widener.problems();
    for (const { code, rule, message } of problems)
      reporter[isValidated ? 'error' : 'warn']({ code, at: rule.location, message });
    if (hasFailed || this.failsStrict()) return false;
    return this.write((staging) => {
      stageOutput(staging, options.output, kind, entries, sources);
      if (options.injectionStubs) {
        const exists = (name: string): boolean => index.declares(name) || otherClasses.isCompiled(name);
        staging.addArchive(options.injectionStubs, interfaceStubs(injector.injected, exists));
      }
      if (options.problemsReport)
        staging.addFile(options.problemsReport, problemsReport(problems, isValidated ? 'ERROR' : 'WARNING'));
    });
  }

  result(isWritten: boolean): ApplyResult {
    const diagnostics = this.reporter.diagnostics();
    const summary = { ...this.counts, errors: this.reporter.count('error'), warnings: this.reporter.count('warning') };
    return { ok: isWritten && summary.errors === 0, isWritten, diagnostics, summary };
  }

  private failsStrict(): boolean {
    const isStrict = this.options.strict ?? this.options.docs?.strict ?? false;
    return isStrict && this.reporter.count('warning') > 0;
  }

  private write(stage: (staging: Staging) => void): boolean {
    const staging = new Staging(realPathOf(this.options.sources));
    try {
      stage(staging);
      staging.commit();
      return true;
    } catch (error) {
      if (!(error instanceof OutputError)) throw error;
      this.reporter.error({ code: 'unwritable-output', at: { file: displayPath(error.path) }, message: error.message });
      return false;
    } finally {
      staging.discard();
    }
  }
}
