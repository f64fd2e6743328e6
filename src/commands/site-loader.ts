import type { Config } from '../config/config.js';
import type { Progress } from '../diagnostics/progress.js';
import { InputCache } from '../inputs/input.js';
import { Memo } from '../io/memo.js';
import { Preview } from '../outputs/site/preview/preview.js';
import { Site } from '../outputs/site/site.js';
import { IncrementalResolver } from '../resolve/revise/index.js';
import { loadSite, type SiteCache } from './load-site.js';
import { type Result, resultOf } from './result.js';

export interface SiteState extends Result {
  /** Undefined after an error. */
  preview?: Preview;
}

/** Loads a site again after each edit, and reuses whatever the edit has not changed. */
export class SiteLoader {
  private readonly cache = {
    inputs: new InputCache(new Memo()),
    resolver: new IncrementalResolver(),
  } satisfies SiteCache;
  private last?: { site: Site; structure?: object };

  async load(config: Config, progress?: Progress): Promise<SiteState> {
    const loaded = await loadSite(config, progress, this.cache);
    const { api, settings, earlierSites, reporter } = loaded;
    const result = resultOf(api, settings, reporter);
    if (result.summary.errors > 0) return result;
    const { structure } = this.cache.resolver;
    const earlier = this.last && { site: this.last.site, hasSameStructure: this.last.structure === structure };
    const site = new Site(loaded, earlier);
    this.last = { site, structure };
    return { ...result, preview: new Preview(site, earlierSites) };
  }
}
