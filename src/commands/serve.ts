import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { resolve } from 'node:path';
import type { Config } from '../config/config.js';
import { ConfigError } from '../config/config-error.js';
import { settingsOf } from '../config/settings.js';
import { type Diagnostic, errorOf } from '../diagnostics/diagnostic.js';
import { printText } from '../diagnostics/print-text.js';
import type { Progress } from '../diagnostics/progress.js';
import { isAddress } from '../io/downloads/addresses.js';
import { describeError } from '../io/system-error.js';
import { Watcher } from '../io/watcher.js';
import { PreviewServer } from '../outputs/site/preview/server.js';
import { SiteLoader, type SiteState } from './site-loader.js';

export interface ServeOptions {
  /** 0 takes any free port. */
  port: number;
  configFile?: string;
  /** Called for each rebuild, since the config may change too. */
  readConfig(): Promise<Config>;
  onRebuild(rebuild: Rebuild): void;
  /** Wraps the first load, which may be slow because it has to download. */
  withProgress?<T>(work: (progress?: Progress) => Promise<T>): Promise<T>;
}

export interface Rebuild {
  /** False when errors keep the previous site in place. */
  ok: boolean;
  diagnostics: Diagnostic[];
  summary: object;
}

export interface Serving {
  url: string;
  close(): Promise<void>;
}

/** Serves the site on loopback, and follows changes to the inputs, the theme and the config. */
export async function serve({ port, configFile, readConfig, onRebuild, withProgress }: ServeOptions): Promise<Serving> {
  const http = new PreviewServer();
  const sites = new SiteLoader();
  let build = '';
  let running: Promise<void> = Promise.resolve();

  const finish = (rebuild: Rebuild): void => {
    const faults = rebuild.diagnostics.filter(({ severity }) => severity === (rebuild.ok ? 'warning' : 'error'));
    const counts = { errors: rebuild.ok ? 0 : faults.length, warnings: rebuild.ok ? faults.length : 0 };
    http.announce({ build, ...counts, report: printText(faults, { colour: false, verbose: false }) });
    onRebuild(rebuild);
  };
  const fail = (error: unknown): void => {
    const message = `The preview cannot follow changes: ${describeError(error)}.`;
    const diagnostics: Diagnostic[] =
      error instanceof ConfigError ? error.diagnostics : [errorOf({ code: 'preview-failed', message })];
    finish({ ok: false, diagnostics, summary: { errors: diagnostics.length, warnings: 0 } });
  };
  const rebuild = async (config: Config): Promise<void> => {
    const { inputs, classpath, snippetPath, theme, output, history } = settingsOf(config);
    const paths = [
      configFile,
      ...inputs,
      ...classpath,
      ...snippetPath,
      ...history.flatMap((each) => [...each.inputs, ...(each.classpath ?? [])]),
      theme.partials,
      theme.logo,
      ...(theme.css ?? []),
    ];
    const watched = paths.flatMap((path) => (path === undefined || isAddress(path) ? [] : resolve(path)));
    await watcher.watch(watched, output);
    const read = (progress?: Progress): Promise<SiteState> => sites.load(config, progress);
    const { preview, diagnostics, summary } = await (build === '' && withProgress ? withProgress(read) : read());
    if (preview) {
      void http.preview?.dispose();
      http.preview = preview;
      build = randomUUID();
    }
    finish({ ok: preview !== undefined, diagnostics, summary });
  };
  const watcher = new Watcher(() => {
    running = running.then(readConfig).then(rebuild).catch(fail);
  }, fail);

  // At the start, a faulty config or a port in use ends the command. Later faults are only reported.
  const config = await readConfig();
  await once(http.server.listen(port, '127.0.0.1'), 'listening');
  running = rebuild(config).catch(fail);
  await running;
  const address = http.server.address();
  return {
    url: `http://127.0.0.1:${typeof address === 'object' ? address?.port : port}/`,
    async close() {
      await running;
      await watcher.close();
      http.server.close();
      http.server.closeAllConnections();
      await http.preview?.dispose();
    },
  };
}
