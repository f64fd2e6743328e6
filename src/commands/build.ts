import type { Config } from '../config/config.js';
import type { Settings } from '../config/settings.js';
import type { Finding } from '../diagnostics/diagnostic.js';
import type { Progress } from '../diagnostics/progress.js';
import { displayPath } from '../io/input-files.js';
import { uninterrupted } from '../io/interrupts.js';
import { WriteError } from '../io/output/background-writer.js';
import { OutputFolder } from '../io/output/output-folder.js';
import { outputFailure } from '../io/output/replace-file.js';
import { SearchError } from '../outputs/site/search/pagefind.js';
import { TemplateError, templateFinding } from '../outputs/site/templates.js';
import { OutputWriter } from './build-outputs.js';
import { guardForSite } from './guard.js';
import type { LoadedSite } from './load-site.js';
import { loadSite } from './load-site.js';
import { type Result, resultOf } from './result.js';

export async function runBuild(config: Config, progress?: Progress): Promise<Result> {
  const loaded = await loadSite(config, progress);
  const { api, settings, reporter } = loaded;
  const checked = resultOf(api, settings, reporter);
  return checked.ok ? uninterrupted((stop) => write(loaded, stop, progress)) : checked;
}

async function write(loaded: LoadedSite, stop: AbortSignal, progress?: Progress): Promise<Result> {
  const { api, settings, reporter } = loaded;

  let output: OutputFolder | undefined;
  try {
    output = new OutputFolder(settings.output, 'files', guardForSite(settings));
    const written = await new OutputWriter(loaded, output, stop, progress).writeAll();
    stop.throwIfAborted();
    progress?.('Replacing the previous output');
    output.commit();
    return resultOf(api, settings, reporter, written);
  } catch (error) {
    output?.discard();
    reporter.error(findingFor(error, settings, output));
    return resultOf(api, settings, reporter);
  }
}

function findingFor(
  error: unknown,
  { output: outputFolder, theme }: Settings,
  output: OutputFolder | undefined,
): Finding {
  if (error instanceof WriteError) {
    const file = displayPath((error.file && output?.finalPath(error.file)) || outputFolder);
    return { code: 'output-failed', at: { file }, message: `Cannot write this: ${error.message}.` };
  }
  if (error instanceof SearchError) {
    const message = `Pagefind failed: ${error.message}`;
    return { code: 'search-failed', message, hint: '--no-search builds without it.' };
  }
  if (error instanceof TemplateError) return templateFinding(error, theme.partials);
  return outputFailure(error, outputFolder);
}
