import { readFileSync } from 'node:fs';
import type { Progress } from '../diagnostics/progress.js';
import { MANIFEST } from '../io/archives/jar-writer.js';
import { BackgroundWriter } from '../io/output/background-writer.js';
import type { OutputFolder } from '../io/output/output-folder.js';
import { releaseMemory } from '../io/release-memory.js';
import { compareExactly } from '../java/names.js';
import { downloadPath, type JarKind, jarKinds, jarName } from '../outputs/site/downloads.js';
import { type ArtifactKind, mavenRepository } from '../outputs/site/maven-repository.js';
import { searchDocuments } from '../outputs/site/search/documents.js';
import { buildPagefindBundle } from '../outputs/site/search/pagefind.js';
import { Site } from '../outputs/site/site.js';
import { PATHS } from '../outputs/site/urls.js';
import type { LoadedSite } from './load-site.js';
import type { Written } from './result.js';

/** Writes every output of one build into a folder that is not committed yet. */
export class OutputWriter {
  private readonly written: Written = { pages: 0, stubs: 0 };
  private readonly writer = new BackgroundWriter();
  /** The running Pagefind builds, by the folder of their site. */
  private readonly searches = new Map<string, Promise<Map<string, string>>>();
  private readonly jars = new Map<JarKind, string>();

  constructor(
    private readonly loaded: LoadedSite,
    private readonly output: OutputFolder,
    private readonly stop: AbortSignal,
    private readonly progress?: Progress,
  ) {}

  async writeAll(): Promise<Written> {
    const { output, progress } = this;
    const { settings, earlierSites } = this.loaded;
    try {
      progress?.('Preparing the site');
      if (settings.search) await releaseMemory();
      const site = new Site(this.loaded);
      this.startSearch(site, 'site/');
      await this.withJar('javadoc', (hasJar) => this.writeSite(site, 'site/', hasJar));
      if (settings.stubs) await this.withJar('sources', (hasJar) => this.writeStubs(hasJar));
      for (const [folder, siteOf] of earlierSites) await this.writeEarlierSite(siteOf, `site/${folder}`);
      progress?.('Waiting for the disk and for search');
      await this.publishJars();
    } finally {
      // The work folder cannot be cleared while these still write to it.
      await this.writer.close();
      await Promise.allSettled(this.searches.values());
    }
    for (const [folder, bundle] of this.searches)
      for (const [path, file] of await bundle) output.adopt(`${folder}${PATHS.pagefind}/${path}`, file);
    return this.written;
  }

  /** Pagefind indexes in a process of its own while this one renders. If it fails, `writeAll` throws at the end. */
  private startSearch({ context }: Site, folder: string): void {
    if (!context.settings.search) return;
    const bundle = buildPagefindBundle(searchDocuments(context), this.output.scratchFolder());
    bundle.catch(() => undefined);
    this.searches.set(folder, bundle);
  }

  private async writeEarlierSite(siteOf: () => Promise<Site>, folder: string): Promise<void> {
    await Promise.all([...this.searches.values(), releaseMemory()]);
    const site = await siteOf();
    this.startSearch(site, folder);
    await this.writeSite(site, folder, false);
  }

  /** Renders and writes one page at a time, so that memory does not grow with the site. */
  private async writeSite(site: Site, folder: string, hasJar: boolean): Promise<void> {
    const files = [...site.files()].sort((a, b) => compareExactly(a.path, b.path));
    for (const [done, { path, content, inJar, isForHost }] of files.entries()) {
      this.progress?.('Writing the site', done, files.length);
      const entry = hasJar && !isForHost ? path : undefined;
      if (inJar && entry) await this.writer.add({ kind: 'content', content: inJar(), entry });
      const waiting = this.write(folder + path, content(), inJar ? undefined : entry);
      if (waiting) await waiting;
      if (path.endsWith('.html')) this.written.pages++;
    }
  }

  private async writeStubs(hasJar: boolean): Promise<void> {
    this.progress?.('Writing stubs');
    const { outputPathOf, stubFiles } = await import('../outputs/stubs/index.js');
    const stubs: { path: string; text: string }[] = [];
    for (const stub of stubFiles(this.loaded.api, this.loaded.jdk)) {
      const { path, text, isPlaceholder } = stub;
      await this.write(outputPathOf(stub), text);
      if (isPlaceholder) continue;
      this.written.stubs++;
      this.progress?.('Writing stubs', this.written.stubs);
      if (hasJar) stubs.push({ path, text });
    }
    for (const { path, text } of stubs.sort((a, b) => compareExactly(a.path, b.path))) {
      await this.writer.add({ kind: 'content', content: text, entry: path });
    }
  }

  private async withJar(kind: JarKind, fill: (hasJar: boolean) => Promise<void>): Promise<void> {
    const { settings } = this.loaded;
    if (!jarKinds(settings).includes(kind)) return fill(false);
    const file = this.output.reserve(jarName(settings, kind));
    this.jars.set(kind, file);
    await this.writer.add({ kind: 'openJar', file });
    await this.writer.add({ kind: 'content', content: MANIFEST.text, entry: MANIFEST.path });
    await fill(true);
    await this.writer.add({ kind: 'finishJar' });
  }

  /** Puts the finished jars into the site, as downloads or as a Maven repository. */
  private async publishJars(): Promise<void> {
    const { api, mappings, settings, loomNamespace } = this.loaded;
    await this.writer.flush();
    const jars = [...this.jars].map(([kind, file]) => [kind, readFileSync(file)] as const);
    if (!settings.maven) {
      for (const [kind, jar] of jars) this.output.write(`site/${downloadPath(settings, kind)}`, jar);
      return;
    }
    const { loomJar, parchmentZip } = await import('../outputs/mappings/for-mod-builds.js');
    const artifacts = new Map<ArtifactKind, Uint8Array>(jars).set('parchment', parchmentZip(api, mappings, settings));
    if (loomNamespace) artifacts.set('loom', loomJar(api, mappings, settings, loomNamespace));
    for (const [path, content] of mavenRepository(settings.maven, artifacts))
      this.output.write(`site/${path}`, content);
  }

  private write(path: string, content: string | Uint8Array, entry?: string): Promise<void> | undefined {
    this.stop.throwIfAborted();
    const file = this.output.reserve(path);
    return this.writer.add({ kind: 'content', content, file, previous: this.output.previousFile(path), entry });
  }
}
