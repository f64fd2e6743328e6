import { escapeHtml } from '../../comments/html-vocabulary.js';
import { encodePath } from './urls.js';

/** The most URLs that the sitemap protocol allows in one file. */
const URLS_PER_SITEMAP = 50_000;

export function sitemaps(siteUrl: string, pagePaths: readonly string[]): [path: string, xml: string][] {
  const xml = (root: string, item: string, paths: readonly string[]): string => {
    const items = paths.map((path) => `<${item}><loc>${escapeHtml(siteUrl + encodePath(path))}</loc></${item}>\n`);
    return `<?xml version="1.0" encoding="UTF-8"?>\n<${root} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n${items.join('')}</${root}>\n`;
  };
  if (pagePaths.length <= URLS_PER_SITEMAP) return [['sitemap.xml', xml('urlset', 'url', pagePaths)]];
  const parts = Array.from({ length: Math.ceil(pagePaths.length / URLS_PER_SITEMAP) }, (_, index): [string, string] => [
    `sitemap-${index + 1}.xml`,
    xml('urlset', 'url', pagePaths.slice(index * URLS_PER_SITEMAP, (index + 1) * URLS_PER_SITEMAP)),
  ]);
  const paths = parts.map(([path]) => path);
  return [['sitemap.xml', xml('sitemapindex', 'sitemap', paths)], ...parts];
}
