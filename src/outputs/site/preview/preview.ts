import { readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { makeWorkFolder, removeWorkFolder } from '../../../io/output/work-folders.js';
import { getOrCompute } from '../../../util/maps.js';
import { searchDocuments } from '../search/documents.js';
import { buildPagefindBundle } from '../search/pagefind.js';
import type { Site, SiteFile } from '../site.js';
import { PATHS } from '../urls.js';

/** One state of the site. A page is rendered when it is asked for, and Pagefind runs when somebody searches. */
export class Preview {
  private readonly files = new Map<string, SiteFile>();
  private readonly unlisted: Iterator<SiteFile>;
  private search?: { scratch: string; bundle: Promise<Map<string, string>> };

  private readonly earlier = new Map<string, Promise<Preview>>();

  constructor(
    readonly site: Site,
    private readonly earlierSites: ReadonlyMap<string, () => Promise<Site>> = new Map(),
  ) {
    this.unlisted = this.site.files();
  }

  /** A path is looked up among the site's files and never opened on disk, so no request can reach another file. */
  async read(path: string): Promise<string | Uint8Array | undefined> {
    for (const [folder, siteOf] of this.earlierSites) {
      if (!path.startsWith(folder)) continue;
      const preview = getOrCompute(this.earlier, folder, () => siteOf().then((site) => new Preview(site)));
      return (await preview).read(path.slice(folder.length) || PATHS.overview);
    }
    const file = this.find(path);
    if (file) return file.withoutDownloads?.() ?? file.content();
    if (!path.startsWith(`${PATHS.pagefind}/`) || !this.site.context.settings.search) return undefined;
    if (!this.search) {
      const scratch = makeWorkFolder(tmpdir(), 'preview');
      this.search = { scratch, bundle: buildPagefindBundle(searchDocuments(this.site.context), scratch) };
    }
    const found = (await this.search.bundle).get(path.slice(PATHS.pagefind.length + 1));
    return found === undefined ? undefined : readFileSync(found);
  }

  /** Lists the site no further than needed, since a rebuild is usually followed by one request for a class page. */
  private find(path: string): SiteFile | undefined {
    while (!this.files.has(path)) {
      const next = this.unlisted.next();
      if (next.done) return undefined;
      this.files.set(next.value.path, next.value);
    }
    return this.files.get(path);
  }

  async dispose(): Promise<void> {
    await Promise.allSettled([...this.earlier.values()].map(async (preview) => (await preview).dispose()));
    await this.search?.bundle.catch(() => undefined);
    if (this.search) removeWorkFolder(this.search.scratch);
  }
}
