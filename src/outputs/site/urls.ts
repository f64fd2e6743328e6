import { nestedName, packageOf } from '../../java/names.js';
import { encodeFragment } from './browser/name-table.js';

/** Paths from the root of the site. The names that docgen chose contain a hyphen, so that no Java name clashes with them. */
export const PATHS = {
  overview: 'index.html',
  search: 'search.html',
  notFound: '404.html',
  allPackages: 'allpackages-index.html',
  allClasses: 'allclasses-index.html',
  hierarchy: 'overview-tree.html',
  index: 'index-all.html',
  constants: 'constant-values.html',
  deprecated: 'deprecated-list.html',
  coverage: 'docs-coverage.html',
  ide: 'use-in-ide.html',
  downloads: 'site-downloads',
  maven: 'maven-repository',
  ownStylesheet: 'site-assets/theme.css',
  logo: 'site-assets/logo',
  navigation: 'site-assets/navigation.js',
  stylesheet: 'site-assets/site.css',
  script: 'site-assets/site.js',
  icon: 'site-assets/icon.svg',
  nameIndex: 'site-assets/names.js',
  pagefind: 'pagefind',
} as const;

const OWN_PAGES: ReadonlySet<string> = new Set(Object.values(PATHS));

function packageFolder(packageName: string): string {
  return packageName === '' ? '' : `${packageName.replaceAll('.', '/')}/`;
}

export function packagePath(packageName: string): string {
  return `${packageFolder(packageName)}package-summary.html`;
}

export function javadocPath(className: string): string {
  return `${packageFolder(packageOf(className))}${nestedName(className)}.html`;
}

/** javadoc's path, except for a class of the unnamed package that would take the place of the overview or the like. */
export function classPath(className: string): string {
  const path = javadocPath(className);
  return className.includes('.') || !OWN_PAGES.has(path.toLowerCase()) ? path : path.replace(/\.html$/, '-class.html');
}

export function usePath(className: string): string {
  return `${packageFolder(packageOf(className))}class-use/${nestedName(className)}.html`;
}

export function indexPath(letter: string): string {
  return `index-files/index-${letter}.html`;
}

export function encodePath(path: string): string {
  return /[^\w./$-]/.test(path) ? path.split('/').map(encodeURIComponent).join('/') : path;
}

export { encodeFragment };

/** Turns a URL from the root of the site into one from the page at `fromPath`. */
export function relativeUrl(fromPath: string, url: string): string {
  return urlsFrom(fromPath)(url);
}

/** Like `relativeUrl`, for many URLs on one page. */
export function urlsFrom(fromPath: string): (url: string) => string {
  const from = encodePath(fromPath);
  return (url) => {
    if (url.startsWith('https:') || url.startsWith('http:')) return url;
    if (url.startsWith('../')) return rootFrom(from) + url;
    let shared = 0;
    let index = 0;
    for (; index < from.length && from.charCodeAt(index) === url.charCodeAt(index); index++) {
      if (from[index] === '/') shared = index + 1;
    }
    if (index === from.length && url[index] === '#') return url.slice(index);
    let up = '';
    for (let slash = from.indexOf('/', shared); slash >= 0; slash = from.indexOf('/', slash + 1)) up += '../';
    return up + url.slice(shared);
  };
}

export function rootFrom(path: string): string {
  return '../'.repeat(path.split('/').length - 1);
}
