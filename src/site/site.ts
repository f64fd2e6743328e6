import { readFileSync } from 'node:fs';
import { escapeNonAscii } from '../comments/html-vocabulary.js';
import type { Settings } from '../config/settings.js';
import { readPackageFile } from '../io/package-files.js';
import type { JdkTable } from '../java/jdk-table.js';
import type { Api } from '../model/api.js';
import { Html } from './html.js';
import { Markup } from './markup.js';
import { classPage } from './pages/class-page.js';
import { memberPage } from './pages/member-page.js';
import { overviewPage, searchPage } from './pages/overview-page.js';
import { packagePages } from './pages/package-page.js';
import type { Page, SiteContext } from './pages/page.js';
import { nameIndexScript } from './search/name-index.js';
import { Templates } from './templates.js';
import { encodePath, PATHS, rootFrom, SiteUrls } from './urls.js';

/** A file of the site. Nothing is rendered until its content is asked for. */
export interface SiteFile {
  path: string;
  content(): string | Uint8Array;
}

/** Every file of the site, except Pagefind's. */
export class Site {
  readonly context: SiteContext;
  private readonly templates = new Templates();

  constructor(api: Api, settings: Settings, jdk: JdkTable) {
    this.context = { api, settings, urls: new SiteUrls(api, settings, jdk) };
  }

  *files(): Generator<SiteFile> {
    const { api, settings } = this.context;
    for (const page of this.pages()) yield { path: page.path, content: () => this.render(page) };
    for (const [path, source] of api.files) yield { path, content: () => readFileSync(source) };
    yield { path: PATHS.stylesheet, content: () => readPackageFile('templates/assets/site.css') };
    yield { path: PATHS.icon, content: () => readPackageFile('templates/assets/icon.svg') };
    yield { path: PATHS.script, content: () => readPackageFile('dist/site/browser/site.js') };
    if (settings.search) yield { path: PATHS.nameIndex, content: () => nameIndexScript(this.context) };
    // Without it, GitHub Pages drops every name that starts with an underscore.
    yield { path: '.nojekyll', content: () => '' };
  }

  private *pages(): Generator<Page> {
    const { api, settings, urls } = this.context;
    yield overviewPage(this.context);
    if (settings.search) yield searchPage();
    yield* packagePages(this.context);
    for (const owner of api.classes.values()) {
      yield classPage(owner, this.context);
      for (const group of urls.memberGroups(owner)) yield memberPage(owner, group);
    }
  }

  private render({ path, model: modelOf }: Page): string {
    const { settings, urls } = this.context;
    const model = modelOf(new Markup(urls, path));
    const page = {
      ...model,
      site: { title: settings.title, version: settings.version, hasSearch: settings.search },
      root: rootFrom(path),
      paths: PATHS,
      url: settings.url && settings.url + encodePath(path),
      documentTitle: path === PATHS.overview ? model.title : `${model.title} - ${settings.title}`,
    };
    const content = new Html(this.templates.render(model.template, page));
    return escapeNonAscii(this.templates.render('layout', { ...page, content }));
  }
}
