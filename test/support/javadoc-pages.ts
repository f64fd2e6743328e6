import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { parse } from 'parse5';

// Reads the class pages of javadoc and of docgen alike, so that the two can be compared.

const attribute = (node, name) => node.attrs?.find((each) => each.name === name)?.value;
const hasClass = (node, name) => attribute(node, 'class')?.split(' ').includes(name);
const below = (node) => (node.childNodes ?? []).flatMap((child) => [child, ...below(child)]);
const BLOCK = /^(p|div|li|dd|dt|td|th|pre|br|h\d|blockquote|caption|ul|ol|table)$/;

function textOf(node) {
  if (node.nodeName === '#text') return node.value;
  if (node.nodeName === 'button') return '';
  const text = (node.childNodes ?? []).map(textOf).join('');
  // javadoc 17 labels a link to a method with whole types, and javadoc 25 with their short names.
  if (attribute(node, 'href')?.includes('(') && /^[\w.]+\(.*\)$/s.test(text))
    return text.replace(/\(.*/s, (list) =>
      list.replace(/<[^<>]*(<[^<>]*(<[^<>]*>[^<>]*)*>[^<>]*)*>|\b[a-z]\w*\.(?=\w)/g, ''),
    );
  return BLOCK.test(node.nodeName) ? ` ${text} ` : text;
}

const wordsOf = (node) => (textOf(node).match(/[\p{L}\p{N}]+/gu) ?? []).join(' ');

/** From the root of the site, and without the module, so that a link to the JDK's own site equals one within this. */
function targetOf(href, page) {
  const url = decodeURI(href).replace(/^https:\/\/docs\.oracle\.com\/en\/java\/javase\/\d+\/docs\/api/, '');
  if (/^\w+:/.test(url)) return url;
  return (url.startsWith('#') ? `/${page}${url}` : posix.resolve('/', posix.dirname(page), url)).replace(
    /^\/\w+\.[\w.]+\//,
    '/',
  );
}

function textsOf(section, page) {
  const own = section.childNodes.flatMap((node) => (hasClass(node, 'horizontal-scroll') ? node.childNodes : node));
  const parts = own
    .filter(
      (node) =>
        hasClass(node, 'block') &&
        !/deprecat/.test(attribute(node, 'class')) &&
        !/^(Description )?copied from/i.test(wordsOf(node)),
    )
    .map((node) => ['Description', node]);
  let title = '';
  for (const node of own.find((each) => hasClass(each, 'notes'))?.childNodes ?? []) {
    if (node.nodeName === 'dt') title = wordsOf(node).toLowerCase();
    // An entry that is a bare name says nothing that the signature does not.
    const isBare = title !== 'returns' && !wordsOf(node).includes(' ');
    if (node.nodeName === 'dd' && /parameters$|^returns$|^throws$/.test(title) && !isBare) parts.push([title, node]);
  }
  const linksOf = (node) =>
    below(node).flatMap((each) => (attribute(each, 'href') ? targetOf(attribute(each, 'href'), page) : []));
  return parts.map(([kind, node]) => ({ kind, words: wordsOf(node), links: linksOf(node) }));
}

/** By anchor. */
function membersOn(site, page) {
  const sections = below(parse(readFileSync(join(site, page), 'utf8'))).filter(
    (node) => node.nodeName === 'section' && hasClass(node, 'detail'),
  );
  return new Map(sections.map((section) => [attribute(section, 'id'), textsOf(section, page)]));
}

export function classPagesOf(site, packages) {
  const folders = packages.map((name) => name.replaceAll('.', '/'));
  return folders.flatMap((folder) =>
    readdirSync(join(site, folder))
      .filter((name) => /^[^-]+\.html$/.test(name))
      .sort()
      .map((name) => `${folder}/${name}`),
  );
}

/** `isCompared` picks the links that count. */
export function compareWithJavadoc(site, javadocSite, packages, isCompared = (_) => true) {
  const result = { members: 0, anchors: [], texts: [] };
  for (const page of classPagesOf(javadocSite, packages)) {
    const theirs = membersOn(javadocSite, page);
    const ours = existsSync(join(site, page)) ? membersOn(site, page) : new Map();
    for (const anchor of new Set([...theirs.keys(), ...ours.keys()])) {
      const member = `${page}#${anchor}`;
      result.members++;
      if (!ours.has(anchor) || !theirs.has(anchor)) {
        result.anchors.push(`${ours.has(anchor) ? '+' : '-'} ${member}`);
        continue;
      }
      // The exceptions of a method may stand in any order.
      const lines = (texts) =>
        texts.map(({ kind, words, links }) => `${kind}: ${words} ${links.filter(isCompared).join(' ')}`).sort();
      const [expected, found] = [lines(theirs.get(anchor)), lines(ours.get(anchor))];
      if (expected.join('\n') !== found.join('\n')) result.texts.push({ member, expected, found });
    }
  }
  return result;
}
