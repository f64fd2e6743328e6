import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { dirname, resolve } from 'node:path';
import type { Config } from '../config/config.js';
import { ConfigError } from '../config/config-error.js';
import { configIn } from '../config/find.js';
import { filesImportedBy, isLoadedOnce } from '../config/imports.js';
import { type Settings, settingsOf } from '../config/settings.js';
import { type Diagnostic, errorOf } from '../diagnostics/diagnostic.js';
import { printText } from '../diagnostics/print-text.js';
import type { Progress } from '../diagnostics/progress.js';
import { Reporter } from '../diagnostics/reporter.js';
import { withoutStar } from '../io/classpath-files.js';
import { isAddress } from '../io/downloads/addresses.js';
import { displayPath, stampAt } from '../io/input-files.js';
import { describeError } from '../io/system-error.js';
import { Watcher } from '../io/watcher.js';
import { EditorRoutes } from '../outputs/site/editor/routes.js';
import { PreviewServer } from '../outputs/site/preview/server.js';
import { getOrCompute } from '../util/maps.js';
import { editorAction } from './edit.js';
import { withDocsFolder } from './edit-folder.js';
import { SiteLoader, type SiteState } from './site-loader.js';

export interface ServeOptions {
  /** 0 takes any free port. */
  port: number;
  configFile?: string;
  /** The folder of JSON docs that the pages may edit. Without it, nothing is written. */
  editFolder?: string;
  /** Called for each rebuild, since the config may change too. */
  readConfig(): Promise<Config>;
  onRebuild(rebuild: Rebuild): void;
  /** Wraps each load, which may be slow because it has to download. */
  withProgress?<T>(work: (progress?: Progress) => Promise<T>): Promise<T>;
}

export interface Rebuild {
  /** False when errors keep the previous site in place. */
  ok: boolean;
  /** A file changed while this rebuild ran, so another follows. */
  isOutdated: boolean;
  diagnostics: Diagnostic[];
  summary: object;
}

export interface Serving {
  url: string;
  close(): Promise<void>;
}

/** Serves the site on loopback, and follows changes to the inputs, the theme and the config. */
export async function serve(options: ServeOptions): Promise<Serving> {
  const { port, configFile, editFolder, readConfig, onRebuild, withProgress } = options;
  const http = new PreviewServer();
  const sites = new SiteLoader();
  const firstStamps = new Map<string, string | undefined>();
  let build = '';
  let isQueued = false;
  let isClosed = false;
  let running: Promise<void> = Promise.resolve();

  const finish = (rebuild: Omit<Rebuild, 'isOutdated'>): void => {
    const faults = rebuild.diagnostics.filter(({ severity }) => severity === (rebuild.ok ? 'warning' : 'error'));
    const counts = { errors: rebuild.ok ? 0 : faults.length, warnings: rebuild.ok ? faults.length : 0 };
    http.announce({ build, ...counts, report: printText(faults, { colour: false, verbose: false }) });
    onRebuild({ ...rebuild, isOutdated: isQueued });
  };
  const fail = (error: unknown): void => {
    const message = `The preview cannot follow changes: ${describeError(error)}.`;
    const diagnostics: Diagnostic[] =
      error instanceof ConfigError ? error.diagnostics : [errorOf({ code: 'preview-failed', message })];
    finish({ ok: false, diagnostics, summary: { errors: diagnostics.length, warnings: 0 } });
  };
  const rebuild = async (config: Config): Promise<void> => {
    const settings = settingsOf(config);
    const paths = [...new Set([...pathsReadFor(settings), ...(editFolder ? [editFolder] : [])])];
    await watcher.watch(
      () => [...configFilesOf(configFile).flatMap((file) => [file, ...filesImportedBy(file)]), ...paths],
      settings.output,
    );
    for (const path of configFilesOf(configFile).flatMap(filesImportedBy).filter(isLoadedOnce)) {
      if (getOrCompute(firstStamps, path, stampAt) !== stampAt(path))
        throw new Error(`${displayPath(path)} has changed, and Node loads it only once. Start docgen again`);
    }
    const read = (progress?: Progress): Promise<SiteState> =>
      sites.load(editFolder ? withDocsFolder(config, editFolder) : config, progress);
    const { preview, diagnostics, summary } = await (withProgress ? withProgress(read) : read());
    if (preview) {
      void http.preview?.dispose();
      http.preview = preview;
      build = randomUUID();
    }
    watcher.catchUp();
    finish({ ok: preview !== undefined, diagnostics, summary });
  };
  const watcher = new Watcher(() => {
    // A rebuild that has yet to start will read this change too.
    if (isQueued) return;
    isQueued = true;
    running = running
      .then(async () => {
        isQueued = false;
        if (!isClosed) await rebuild(await readConfig());
      })
      .catch(fail);
  });

  const catchUp = (): Promise<void> => {
    watcher.catchUp();
    return running;
  };
  const inTurn = <T>(work: () => Promise<T>): Promise<T> => {
    const result = running.then(work);
    running = Promise.allSettled([result]).then(() => undefined);
    return result;
  };
  if (editFolder) http.extension = new EditorRoutes(editorAction(editFolder, { sites, catchUp, inTurn }));

  // At the start, a faulty config or a port in use ends the command. Later faults are only reported.
  const config = await readConfig();
  await once(http.server.listen(port, '127.0.0.1'), 'listening');
  running = rebuild(config).catch(fail);
  await running;
  const address = http.server.address();
  return {
    url: `http://127.0.0.1:${typeof address === 'object' ? address?.port : port}/`,
    async close() {
      isClosed = true;
      await running;
      await watcher.close();
      http.server.close();
      http.server.closeAllConnections();
      await http.preview?.dispose();
    },
  };
}

/** The config that was found at the start, and any that has since appeared beside it or in the working folder. */
function configFilesOf(first: string | undefined): string[] {
  const present = ['.', dirname(first ?? '.')].map((folder) => configIn(folder, new Reporter()));
  return [first, ...present].flatMap((path) => (path === undefined ? [] : resolve(path)));
}

function pathsReadFor({ inputs, classpath, snippetPath, theme, history }: Settings): string[] {
  const paths = [
    ...inputs,
    ...classpath.map(withoutStar),
    ...snippetPath,
    ...history.flatMap((each) => [...each.inputs, ...(each.classpath ?? []).map(withoutStar)]),
    theme.partials,
    theme.logo,
    ...(theme.css ?? []),
  ];
  return paths.flatMap((path) => (path === undefined || isAddress(path) ? [] : resolve(path)));
}
