import { accessSync, constants, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { assertWritableFolder, foreignFilesIn, inTheWay } from '../io/output/output-folder.js';
import { outputFailure } from '../io/output/replace-file.js';
import { TemplateError, templateFinding } from '../outputs/site/templates.js';
import type { LoadedSite } from './load-site.js';

/**
 * Finds the errors that a build would meet only while writing, such as a failing template or a file in the way. It
 * writes nothing.
 */
export async function dryRun(loaded: LoadedSite): Promise<void> {
  const { api, settings, jdk, theme, reporter } = loaded;
  try {
    assertWritableFolder(settings.output);
    for (const file of api.files.values()) accessSync(file, constants.R_OK);
    const foreign = foreignFilesIn(settings.output, ['site', 'stubs', 'placeholders']);
    // Rendering takes most of a build's time, so it is skipped unless a user's partial could fail or a user's file
    // could be in the way.
    if (theme.partials.size === 0 && foreign.size === 0) return;
    const check = (path: string, content: () => string | Uint8Array): void => {
      const file = join(settings.output, path);
      if (foreign.has(path) && !readFileSync(file).equals(Buffer.from(content()))) throw inTheWay(file);
    };
    const { Site } = await import('../outputs/site/site.js');
    const sites = new Map([['', async () => new Site(loaded)], ...loaded.earlierSites]);
    for (const [folder, siteOf] of sites) {
      for (const { path, content } of (await siteOf()).files()) {
        if (theme.partials.size > 0) content();
        check(`site/${folder}${path}`, content);
      }
    }
    if (!settings.stubs || ![...foreign].some((path) => path.endsWith('.java'))) return;
    const { outputPathOf, stubFiles } = await import('../outputs/stubs/index.js');
    for (const stub of stubFiles(api, jdk)) check(outputPathOf(stub), () => stub.text);
  } catch (error) {
    reporter.error(
      error instanceof TemplateError
        ? templateFinding(error, settings.theme.partials)
        : outputFailure(error, settings.output),
    );
  }
}
