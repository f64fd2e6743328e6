import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type JarWriter, MANIFEST, writeJar } from '../io/jar-writer.js';
import type { OutputFolder } from '../io/output-folder.js';
import { compareExactly } from '../java/names.js';
import { checksumFiles, downloadPath, type JarKind, jarKinds, jarName, mavenDescriptors } from '../site/downloads.js';
import { searchDocuments } from '../site/search/documents.js';
import { buildPagefindBundle } from '../site/search/pagefind.js';
import { Site } from '../site/site.js';
import { PATHS } from '../site/urls.js';
import { javaFiles } from '../stubs/index.js';
import type { Loaded } from './load.js';
import type { Progress } from './progress.js';
import type { Written } from './result.js';

/** Writes every output of one build into a folder that is not committed yet. */
export class OutputWriter {
  private readonly written: Written = { pages: 0, stubs: 0 };

  constructor(
    private readonly loaded: Loaded,
    private readonly output: OutputFolder,
    private readonly progress?: Progress,
  ) {}

  async writeAll(): Promise<Written> {
    const { output, progress } = this;
    const { api, settings, jdk, theme } = this.loaded;
    const site = new Site(api, settings, jdk, theme);
    if (settings.search) progress?.('Preparing search');
    // Pagefind works in a process of its own while this one renders.
    const indexing = settings.search
      ? buildPagefindBundle(searchDocuments(site.context), output.scratchFolder())
      : undefined;
    try {
      this.withJar('javadoc', (jar) => this.writeSite(site, jar));
      if (settings.stubs) this.withJar('sources', (jar) => this.writeStubs(jar));
      for (const [path, xml] of settings.maven && settings.jars ? mavenDescriptors(settings.maven) : [])
        this.publish(path, xml);
      if (indexing) progress?.('Waiting for search');
    } finally {
      // Its scratch folder cannot be cleared while it runs.
      await indexing?.catch(() => undefined);
    }
    for (const [path, file] of (await indexing) ?? []) output.adopt(`site/${PATHS.pagefind}/${path}`, file);
    return this.written;
  }

  /** Each page is rendered, written and dropped, so that memory does not grow with the site. */
  private writeSite(site: Site, jar: JarWriter | undefined): void {
    const files = site.files().sort((a, b) => compareExactly(a.path, b.path));
    for (const [done, file] of files.entries()) {
      this.progress?.('Writing the site', done, files.length);
      const content = file.content();
      const bytes = typeof content === 'string' ? Buffer.from(content) : content;
      this.output.write(`site/${file.path}`, bytes);
      if (!file.isForHost) jar?.add(file.path, file.withoutDownloads?.() ?? bytes);
      if (file.path.endsWith('.html')) this.written.pages++;
    }
  }

  private writeStubs(jar: JarWriter | undefined): void {
    const stubs: { path: string; text: string }[] = [];
    this.progress?.('Writing stubs');
    for (const { path, text, isPlaceholder } of javaFiles(this.loaded.api, this.loaded.jdk)) {
      this.output.write(`${isPlaceholder ? 'placeholders' : 'stubs'}/${path}`, text);
      if (isPlaceholder) continue;
      this.written.stubs++;
      this.progress?.('Writing stubs', this.written.stubs);
      if (jar) stubs.push({ path, text });
    }
    for (const { path, text } of stubs.sort((a, b) => compareExactly(a.path, b.path))) jar?.add(path, text);
  }

  private withJar(kind: JarKind, fill: (jar: JarWriter | undefined) => void): void {
    const { settings } = this.loaded;
    if (!jarKinds(settings).includes(kind)) {
      fill(undefined);
      return;
    }
    const file = join(this.output.scratchFolder(), 'archive');
    writeJar(file, (jar) => {
      jar.add(MANIFEST.path, MANIFEST.text);
      fill(jar);
    });
    this.publish(downloadPath(settings, kind), readFileSync(file));
    this.output.adopt(jarName(settings, kind), file);
  }

  private publish(path: string, content: string | Uint8Array): void {
    const checksums = this.loaded.settings.maven ? checksumFiles(path, content) : [];
    for (const [each, data] of [[path, content] as const, ...checksums]) this.output.write(`site/${each}`, data);
  }
}
