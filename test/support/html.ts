import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { filesIn } from './project.js';

const NAMED = { lt: '<', gt: '>', amp: '&', quot: '"', ndash: '\u2013', hellip: '\u2026', nbsp: ' ' };

export function decodeEntities(text) {
  if (!text.includes('&')) return text;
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

function memoized(compute) {
  const results = new Map();
  return (key) => {
    if (!results.has(key)) results.set(key, compute(key));
    return results.get(key);
  };
}

/** Follows every link of a site that is served under a sub-path. */
export function auditLinks(site, skip = () => false) {
  const files = new Set(filesIn(site));
  const read = (path) => readFileSync(join(site, path), 'utf8');
  const idsOf = memoized((path) => new Set(attributeValues(read(path), 'id|name')));
  const leadsToTarget = (link, from) => {
    const url = new URL(link, `https://site.test/repo/${from.split('/').map(encodeURIComponent).join('/')}`);
    const path = decodeURIComponent(url.pathname).replace(/^\/repo\//, '');
    return files.has(path) && (!url.hash || idsOf(path).has(decodeURIComponent(url.hash.slice(1))));
  };
  // The pages of one folder repeat most of their links, and those that name a file mean the same on each.
  const checkerFor = memoized((folder) => memoized((link) => leadsToTarget(link, folder)));
  const faults = [];
  let count = 0;
  for (const page of [...files].filter((path) => path.endsWith('.html') && !skip(path))) {
    const html = read(page);
    const own = attributeValues(html, 'id');
    if (new Set(own).size < own.length) faults.push(`${page}: an id stands twice`);
    const leadsFromFolder = checkerFor(page.replace(/[^/]*$/, ''));
    for (const link of new Set(attributeValues(html, 'href|src|action'))) {
      if (/^(https?|mailto|data):/.test(link)) continue;
      count++;
      // An empty link leads to the folder, which is no file.
      const isLive = /^[#?]/.test(link) ? leadsToTarget(link, page) : leadsFromFolder(link);
      if (!isLive) faults.push(`${page}: ${link}`);
    }
  }
  return { count, faults };
}
