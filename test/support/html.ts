import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { filesIn } from './project.js';

const NAMED = { lt: '<', gt: '>', amp: '&', quot: '"', ndash: '\u2013', hellip: '\u2026', nbsp: ' ' };

export function decodeEntities(text) {
  return text.replace(/&(?:#x([\da-f]+)|#(\d+)|(\w+));/gi, (whole, hex, decimal, name) =>
    name ? (NAMED[name] ?? whole) : String.fromCodePoint(hex ? Number.parseInt(hex, 16) : Number(decimal)),
  );
}

/** What a reader sees, on one line. */
export function visibleText(html) {
  const spaced = html.replace(/<!--.*?-->/gs, '').replace(/<div[^>]*>|<\/(div|dt|dd|li|h\d|p|td|th)>/g, ' ');
  return decodeEntities(spaced.replace(/<[^>]*>/g, ''))
    .replace(/\s+/g, ' ')
    .trim();
}

export const mainText = (html) => visibleText(/<main.*<\/main>/s.exec(html)[0]);

export function attributeValues(html, names) {
  return [...html.matchAll(new RegExp(` (?:${names})="([^"]*)"`, 'g'))].map(([, value]) => decodeEntities(value));
}

export function memberSections(html) {
  const sections = html.matchAll(/<section class="detail" id="([^"]*)">.*?<\/section>/gs);
  return new Map([...sections].map(([section, id]) => [decodeEntities(id), section]));
}

/** Follows every link of a site that is served under a sub-path. */
export function auditLinks(site, skip = () => false) {
  const files = new Set(filesIn(site));
  const read = (path) => readFileSync(join(site, path), 'utf8');
  const ids = new Map();
  const idsOf = (path) => ids.get(path) ?? ids.set(path, new Set(attributeValues(read(path), 'id|name'))).get(path);
  const faults = [];
  let count = 0;
  for (const page of [...files].filter((path) => path.endsWith('.html') && !skip(path))) {
    const html = read(page);
    const own = attributeValues(html, 'id');
    if (new Set(own).size < own.length) faults.push(`${page}: an id stands twice`);
    const base = `https://site.test/repo/${page.split('/').map(encodeURIComponent).join('/')}`;
    for (const link of new Set(attributeValues(html, 'href|src|action'))) {
      if (/^(https?|mailto|data):/.test(link)) continue;
      count++;
      const url = new URL(link, base);
      const path = decodeURIComponent(url.pathname).replace(/^\/repo\//, '');
      const isLive =
        link !== '' && files.has(path) && (!url.hash || idsOf(path).has(decodeURIComponent(url.hash.slice(1))));
      if (!isLive) faults.push(`${page}: ${link}`);
    }
  }
  return { count, faults };
}
