import { readFileSync } from 'node:fs';
import { escapeNonAscii } from '../../comments/html-vocabulary.js';
import type { DatedChange } from '../../compare/history.js';
import { readPackageFile } from '../../io/package-files.js';
import { toInternalName } from '../../java/descriptors.js';
import type { JdkTable } from '../../java/jdk-table.js';
import { binaryNameOf } from '../../java/names.js';
import { getOrCompute } from '../../util/maps.js';
import { isSameData } from '../../util/same-data.js';
import { NAME_TABLE_GLOBAL } from './browser/name-table.js';
import { NAV_TABLE_GLOBAL } from './browser/nav-table.js';
import { dataScript } from './data-script.js';
import { escapeTextOfPage } from './eclipse.js';
import { EditLinks } from './edit-links.js';
import { Highlighter } from './highlight.js';
import { formerClasses, isCurrent, toCurrentRoot } from './history.js';
import { sitemaps } from './hosting.js';
import { Html } from './html.js';
import { Markup } from './markup.js';
import { navTable } from './navigation.js';
import { Origins } from './origins.js';
import { changePages } from './pages/change-pages.js';
import { classPage } from './pages/class-page.js';
import { coveragePage } from './pages/coverage-page.js';
import { documentPage } from './pages/document-page.js';
import { hierarchyPage } from './pages/hierarchy-page.js';
import { idePage } from './pages/ide-page.js';
import { indexPages } from './pages/index-pages.js';
import { allClassesPage, allPackagesPage, constantsPage, deprecatedPage } from './pages/list-pages.js';
import { memberPage } from './pages/member-page.js';
import { overviewPage, searchPage } from './pages/overview-page.js';
import { packagePages } from './pages/package-page.js';
import type { Page, SiteContext } from './pages/page.js';
import { switcherOf } from './pages/switcher.js';
import { undescribedPage, usePage } from './pages/use-page.js';
import { nameTable } from './search/name-index.js';
import { SiteUrls } from './site-urls.js';
import { Templates } from './templates.js';
import type { Theme } from './theme.js';
import { classPath, encodePath, PATHS, rootFrom } from './urls.js';
import { findUses, usesMovedTo } from './uses.js';

/** A file of the site. Nothing is rendered until its content is asked for. */
export interface SiteFile {
  path: string;
  content(): string | Uint8Array;
  /** The content in a preview, which has no jars to link to. */
  withoutDownloads?(): string;
  /** The content inside the javadoc jar, which has neither the jars nor the earlier versions to link to. */
  inJar?(): string;
  /** Only a web host needs the file, so it is left out of the javadoc jar. */
  isForHost?: boolean;
}

/** What a site is made from. */
export interface SiteSource extends Pick<SiteContext, 'api' | 'settings' | 'history' | 'loomNamespace'> {
  jdk: JdkTable;
  theme: Theme;
}

/** The site before an edit. */
export interface EarlierSite {
  site: Site;
  /** Only comments have changed since. */
  hasSameStructure: boolean;
}

/** Every file of the site, except Pagefind's and the jars. */
export class Site {
  readonly context: SiteContext;
  private readonly theme: Theme;
  private readonly templates: Templates;
  private readonly editLinks: EditLinks;
  private readonly former: ReadonlyMap<string, DatedChange>;
  private readonly highlighter = new Highlighter();
  private readonly classLinks = new Map<string, Map<string, string>>();

  constructor({ api, settings, jdk, theme, history, loomNamespace }: SiteSource, earlier?: EarlierSite) {
    this.theme = theme;
    const previous = earlier?.hasSameStructure ? earlier.site.context : undefined;
    const uses = previous ? usesMovedTo(api, previous.uses) : findUses(api);
    this.former = history ? formerClasses(history) : new Map();
    const urls = new SiteUrls(
      api,
      settings,
      jdk,
      uses.keys(),
      history && isCurrent(history) ? [...this.former.keys()].map(classPath) : [],
      previous?.urls,
    );
    this.context = { api, settings, urls, origins: new Origins(api), uses, history, loomNamespace };
    const hasSamePartials = earlier && isSameData(earlier.site.theme.partials, theme.partials);
    this.templates = hasSamePartials ? earlier.site.templates : new Templates(theme.partials);
    this.editLinks = new EditLinks(settings);
  }

  /** The files that are cheapest to list come first, because a preview stops listing at the file that it needs. */
  *files(): Generator<SiteFile> {
    const { context } = this;
    yield* this.assets();
    const paths: string[] = [PATHS.ide];
    const hasSwitcher = (context.history?.sites.size ?? 0) > 1;
    yield {
      path: PATHS.ide,
      content: () => this.render(idePage(context, true)),
      withoutDownloads: () => this.render(idePage(context, false)),
      inJar: () => this.render(idePage(context, false), false),
    };
    for (const page of this.pages()) {
      paths.push(page.path);
      yield {
        path: page.path,
        content: () => this.render(page),
        inJar: hasSwitcher ? () => this.render(page, false) : undefined,
      };
    }
    if (context.history && !isCurrent(context.history)) return;
    for (const [path, text] of this.hostFiles(paths)) yield { path, content: () => text, isForHost: true };
  }

  private *pages(): Generator<Page> {
    const { context } = this;
    const { api, settings, urls, uses, history } = context;
    const lists = [allPackagesPage, allClassesPage, hierarchyPage, constantsPage, deprecatedPage, coveragePage];
    for (const page of [overviewPage, ...lists]) yield page(context);
    if (settings.search) yield searchPage();
    yield* packagePages(context);
    for (const document of api.documents ?? []) yield documentPage(document);
    for (const owner of api.classes.values()) yield classPage(owner, context);
    for (const owner of api.classes.values()) {
      for (const group of urls.memberGroups(owner)) yield memberPage(owner, group);
      const used = uses.get(owner.name);
      if (used && settings.usePages) yield usePage(owner, used);
    }
    for (const name of urls.undescribed) yield undescribedPage(name, uses.get(name) ?? []);
    yield* indexPages(context);
    if (history && isCurrent(history)) yield* changePages(history, this.former);
  }

  private *assets(): Generator<SiteFile> {
    const { api, settings } = this.context;
    const { css, logo } = this.theme;
    for (const [path, source] of api.files) yield { path, content: () => readFileSync(source) };
    for (const [path, bytes] of api.fileContents ?? []) yield { path, content: () => bytes };
    yield { path: PATHS.stylesheet, content: () => readPackageFile('dist/outputs/site/browser/site.css') };
    if (css) yield { path: PATHS.ownStylesheet, content: () => css };
    yield {
      path: logo?.path ?? PATHS.icon,
      content: () => logo?.content ?? readPackageFile('templates/assets/icon.svg'),
    };
    yield { path: PATHS.script, content: () => readPackageFile('dist/outputs/site/browser/site.js') };
    yield { path: PATHS.navigation, content: () => dataScript(NAV_TABLE_GLOBAL, navTable(api, this.context.history)) };
    if (settings.search)
      yield {
        path: PATHS.nameIndex,
        content: () => dataScript(NAME_TABLE_GLOBAL, nameTable(this.context, this.former)),
      };
    // javadoc reads the first of these, and Dokka and older tools the second.
    const packageList = [...api.packages.keys()].flatMap((name) => (name === '' ? [] : `${name}\n`)).join('');
    for (const path of ['element-list', 'package-list']) yield { path, content: () => packageList };
  }

  private hostFiles(pagePaths: readonly string[]): [path: string, text: string][] {
    const { title, url, cname } = this.context.settings;
    const files: [string, string][] = [
      // Without it, GitHub Pages drops every name that starts with an underscore.
      ['.nojekyll', ''],
      [PATHS.notFound, escapeNonAscii(this.templates.render('not-found', { title, url }))],
    ];
    if (cname) files.push(['CNAME', `${cname}\n`]);
    return url ? [...files, ...sitemaps(url, pagePaths)] : files;
  }

  /** A build goes through the folders in order, so only the caches of the current folder and its parents are kept. */
  private classLinksIn(folder: string): Map<string, string> {
    for (const other of this.classLinks.keys()) if (!folder.startsWith(other)) this.classLinks.delete(other);
    return getOrCompute(this.classLinks, folder, () => new Map());
  }

  private render({ path, className, model: modelOf }: Page, withSwitcher = true): string {
    const { settings, urls, origins, history } = this.context;
    const { logo, css, footer } = this.theme;
    const folder = path.slice(0, path.lastIndexOf('/') + 1);
    const markup = new Markup(urls, path, this.highlighter, className, history, this.classLinksIn(folder));
    const model = modelOf(markup);
    const page = Object.assign(model, {
      site: {
        title: settings.title,
        version: settings.version,
        hasSearch: settings.search,
        hasOwnStyles: css !== '',
        logo: logo?.path,
        icon: logo?.path ?? PATHS.icon,
        links: settings.theme.links?.map(({ label, href }) => ({
          label,
          href: href.startsWith('mailto:')
            ? href
            : markup.relative(/^https?:/.test(href) || !history ? href : toCurrentRoot(history) + href),
        })),
        footer: markup.comment(footer),
      },
      breadcrumbs: model.breadcrumbs ?? [],
      contents: model.contents ?? [],
      switcher: history && withSwitcher ? switcherOf(history, path, className, this.former) : undefined,
      root: rootFrom(path),
      owner: className && toInternalName(binaryNameOf(className)),
      isOfGame: className !== undefined && origins.isOfGame(className),
      paths: PATHS,
      url: settings.url && settings.url + encodePath(path),
      editUrl: this.editLinks.urlFor(model.writtenAt),
      documentTitle: path === PATHS.overview ? model.title : `${model.title} - ${settings.title}`,
      content: new Html(''),
    });
    page.content = new Html(this.templates.render(model.template, page));
    return escapeTextOfPage(this.templates.render('layout', page));
  }
}
