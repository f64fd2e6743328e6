import type { Config } from '../config/config.js';
import type { Finding } from '../diagnostics/diagnostic.js';
import { displayPath } from '../io/input-files.js';
import { OutputError, OutputFolder } from '../io/output-folder.js';
import { describeError, isSystemError } from '../io/system-error.js';
import { searchDocuments } from '../site/search/documents.js';
import { buildPagefindBundle, SearchError } from '../site/search/pagefind.js';
import { Site } from '../site/site.js';
import { PATHS } from '../site/urls.js';
import { javaFiles } from '../stubs/index.js';
import { type Loaded, load } from './load.js';
import type { Progress } from './progress.js';
import { type Result, resultOf, type Written } from './result.js';

export async function runBuild(config: Config, progress?: Progress): Promise<Result> {
  const loaded = load(config, progress);
  const { api, settings, reporter } = loaded;
  const checked = resultOf(api, settings, reporter);
  if (!checked.ok) return checked;

  let output: OutputFolder | undefined;
  try {
    output = new OutputFolder(settings.output);
    const written = await writeOutputs(loaded, output, progress);
    output.commit();
    return resultOf(api, settings, reporter, written);
  } catch (error) {
    output?.discard();
    reporter.error(findingFor(error, settings.output));
    return resultOf(api, settings, reporter);
  }
}

async function writeOutputs(
  { api, settings, jdk }: Loaded,
  output: OutputFolder,
  progress?: Progress,
): Promise<Written> {
  const site = new Site(api, settings, jdk);
  const written: Written = { pages: 0, stubs: 0 };
  // Pagefind works in a process of its own while this one renders.
  const indexing = settings.search
    ? buildPagefindBundle(searchDocuments(site.context), output.scratchFolder())
    : undefined;
  try {
    const files = [...site.files()];
    for (const [done, { path, content }] of files.entries()) {
      progress?.('Writing the site', done, files.length);
      output.write(`site/${path}`, content());
      if (path.endsWith('.html')) written.pages++;
    }
    for (const { path, text, isPlaceholder } of settings.stubs ? javaFiles(api, jdk) : []) {
      output.write(`${isPlaceholder ? 'placeholders' : 'stubs'}/${path}`, text);
      if (!isPlaceholder) written.stubs++;
      progress?.('Writing stubs', written.stubs);
    }
    if (indexing) progress?.('Indexing for search');
  } finally {
    // Its scratch folder cannot be cleared while it runs.
    await indexing?.catch(() => undefined);
  }
  for (const [path, file] of (await indexing) ?? []) output.adopt(`site/${PATHS.pagefind}/${path}`, file);
  return written;
}

function findingFor(error: unknown, outputFolder: string): Finding {
  if (error instanceof SearchError) {
    return {
      code: 'search-failed',
      message: `Pagefind failed: ${error.message}`,
      hint: '--no-search builds without it.',
    };
  }
  if (error instanceof OutputError) {
    return { code: 'output-failed', at: { file: displayPath(error.path) }, message: error.message, hint: error.hint };
  }
  if (!isSystemError(error)) throw error;
  const at = { file: displayPath(error.path ?? outputFolder) };
  return { code: 'output-failed', at, message: `Cannot write the output: ${describeError(error)}.` };
}
