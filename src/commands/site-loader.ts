import { relative, sep } from 'node:path';
import type { Config } from '../config/config.js';
import type { Progress } from '../diagnostics/progress.js';
import { Reporter } from '../diagnostics/reporter.js';
import { withClasspathSources } from '../inputs/classpath.js';
import { type Input, InputCache, inputContext } from '../inputs/input.js';
import { readInputs } from '../inputs/kinds.js';
import { displayPath, type InputFile } from '../io/input-files.js';
import { Memo } from '../io/memo.js';
import { compareExactly } from '../java/names.js';
import type { Api } from '../model/api.js';
import { Preview } from '../outputs/site/preview/preview.js';
import { Site } from '../outputs/site/site.js';
import { IncrementalResolver } from '../resolve/revise/index.js';
import { type Loaded, modelOf } from './load.js';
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
  private loaded?: Loaded;

  async load(config: Config, progress?: Progress): Promise<SiteState> {
    const loaded = await loadSite(config, progress, this.cache);
    this.loaded = loaded;
    const { api, settings, earlierSites, reporter } = loaded;
    const result = resultOf(api, settings, reporter);
    if (result.summary.errors > 0) return result;
    const { structure } = this.cache.resolver;
    const earlier = this.last && { site: this.last.site, hasSameStructure: this.last.structure === structure };
    const site = new Site(loaded, earlier);
    this.last = { site, structure };
    return { ...result, preview: new Preview(site, earlierSites) };
  }

  /** The result of the last load, even if it had errors. */
  latest(): Loaded {
    if (!this.loaded) throw new Error('No site has been loaded yet.');
    return this.loaded;
  }

  /** Builds the model of the last load again, as if a file in the folder of JSON docs at `root` had this content. */
  async loadDraft(root: string, path: string, content: string): Promise<{ api: Api; reporter: Reporter }> {
    const { inputs, settings } = this.latest();
    const folder = inputs.find((input) => input.kind === 'jsonDocs' && input.root === root);
    const edited: Input = { kind: 'jsonDocs', root, files: withDraft(folder?.files ?? [], root, path, content) };
    const all = folder ? inputs.map((input) => (input === folder ? edited : input)) : [...inputs, edited];
    const context = inputContext(settings, new Reporter(), this.cache.inputs);
    const contents = await withClasspathSources(await readInputs(all, context), context);
    return { api: modelOf(contents, context, undefined, this.cache.resolver).api, reporter: context.reporter };
  }
}

/** The files stay in the order of a listing, so that the rebuild after a save finds the same steps in the cache. */
function withDraft(files: readonly InputFile[], root: string, absolutePath: string, content: string): InputFile[] {
  const present = files.find((file) => file.absolutePath === absolutePath);
  const path = relative(root, absolutePath).replaceAll(sep, '/');
  const name = present?.name ?? displayPath(absolutePath);
  const draft = { path, absolutePath, name, isNamed: false, stamp: content, peeked: { bytes: Buffer.from(content) } };
  const keyOf = (file: InputFile): string => file.path.replaceAll('/', '\0');
  return [...files.filter((file) => file !== present), draft].sort((a, b) => compareExactly(keyOf(a), keyOf(b)));
}
