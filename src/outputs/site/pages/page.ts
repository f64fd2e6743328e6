import { firstSentence } from '../../../comments/first-sentence.js';
import { toText } from '../../../comments/to-text.js';
import type { Settings } from '../../../config/settings.js';
import { nestingOf, packageOf, selfAndOuters } from '../../../java/names.js';
import type { Api } from '../../../model/api.js';
import type { Comment } from '../../../model/comment.js';
import type { Location } from '../../../model/location.js';
import type { SiteHistory } from '../history.js';
import type { Markup } from '../markup.js';
import type { Origins } from '../origins.js';
import type { SiteUrls } from '../site-urls.js';
import type { Use } from '../uses.js';

export interface SiteContext {
  api: Api;
  settings: Settings;
  urls: SiteUrls;
  origins: Origins;
  /** The uses of each class, by its name. */
  uses: ReadonlyMap<string, Use[]>;
  history?: SiteHistory;
  /** The namespace of the jar for Loom, if the Maven repository has one. */
  loomNamespace?: 'official' | 'intermediary';
}

export interface NavLink {
  label: string;
  href?: string;
}

/** All that a template needs. Each kind of page adds its own fields. */
export interface PageModel {
  /** The file's name in `templates/pages`. */
  template: string;
  title: string;
  /** Plain text, for a link preview. */
  preview?: string;
  breadcrumbs?: NavLink[];
  /** The sections of the page. */
  contents?: NavLink[];
  /** Where the page's text comes from, for the "Edit this page" link. */
  writtenAt?: Location;
}

/** A page that is not rendered yet. */
export interface Page {
  /** The class that the page is about. */
  className?: string;
  path: string;
  model(markup: Markup): PageModel;
}

export function packageLabel(packageName: string): string {
  return packageName === '' ? 'Unnamed package' : packageName;
}

export function summaryText(comment: Comment | undefined): string {
  return comment ? toText(firstSentence(comment.nodes)) : '';
}

/** The package, then each class around this one, then the class itself. */
export function classBreadcrumbs(className: string, markup: Markup): NavLink[] {
  const packageName = packageOf(className);
  const labels = nestingOf(className);
  return [
    { label: packageLabel(packageName), href: markup.href({ kind: 'package', packageName }) },
    ...selfAndOuters(className)
      .reverse()
      .map((name, depth) => ({ label: labels[depth] ?? name, href: markup.href({ kind: 'class', className: name }) })),
  ];
}
