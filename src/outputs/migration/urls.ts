import { posix } from 'node:path';
import type { WrittenUrl } from '../../formats/json-docs/written-names.js';
import { isCapitalised, nestedName, packageOf, qualify } from '../../java/names.js';
import { parseReference } from '../../java/reference-parser.js';
import { sliceText } from '../../model/location.js';
import { memberRef } from '../../model/members.js';
import { editOf } from './edits.js';
import type { References } from './references.js';
import type { DocsRewrite } from './rewrite.js';

/** Matches a code span or a fenced block, or else a URL in Markdown or HTML. */
const CODE_OR_URL =
  /(?<!`)(`+)(?!`).*?(?<!`)\1(?!`)|(?:\]\(|\]:)\s*(?:<([^>\n]*)>|((?:[^\s()]|\([^\s()]*\))+))|\b(?:href|src)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+))/dgis;
const SITE_ROOT = /^(\{@docRoot\}\/?|\/)/;

/** Keeps a URL pointing to its file or page, when that or the comment moves. */
export function carryUrl({ url, comment }: WrittenUrl, rewrite: DocsRewrite, references: References): void {
  const at = comment.locate(0, 0);
  const newUrl = follow(url, at.file, rewrite, references);
  if (newUrl === url) return;
  const places = [...comment.value.matchAll(CODE_OR_URL)].flatMap((match) => {
    const range = match.indices?.slice(2).find(Boolean);
    const text = range && sliceText(comment, ...range);
    return text && decode(text.value.replace(SITE_ROOT, '/')) === decode(url) ? text : [];
  });
  for (const text of places) rewrite.add(editOf(text, newUrl.replace(/^\//, SITE_ROOT.exec(text.value)?.[0] ?? '/')));
  if (places.length === 0) rewrite.reading.leave(at, `Cannot rewrite the URL ${url} in this text.`, `Write ${newUrl}.`);
}

function follow(url: string, file: string, rewrite: DocsRewrite, references: References): string {
  const { reading } = rewrite;
  const [, path = '', query = '', fragment = ''] = /^([^?#]*)([^#]*)(.*)$/s.exec(url) ?? [];
  const folderOf = (packageName: string): string => `/${packageName.replaceAll('.', '/')}`;
  const target = posix.resolve(folderOf(rewrite.scopeOf({ file }).packageName), decode(path));
  const name = posix.basename(target).includes('.') ? posix.basename(target) : '';
  const packageName = (name === '' ? target : posix.dirname(target)).slice(1).replaceAll('/', '.');
  const page = /^(.+)\.html$/.exec(name)?.[1] ?? '';
  const written = qualify(packageName, page.replaceAll('.', '$'));
  const className = reading.index.has(written) || isCapitalised(page) ? reading.index.binaryName(written) : undefined;
  const newFragment =
    path === '' || className !== undefined ? followFragment(fragment, className, file, references) : fragment;
  if (path === '') return query + newFragment;

  const newClass = className && reading.newClass(className);
  const newFolder = posix.dirname(target).includes('.')
    ? posix.dirname(target)
    : folderOf(reading.newPackage(packageName));
  const newTarget = newClass
    ? posix.join(folderOf(packageOf(newClass)), `${nestedName(newClass)}.html`)
    : posix.join(newFolder, name);
  const base = folderOf(rewrite.newScopeOf({ file }).packageName);
  if (posix.resolve(base, decode(path)) === newTarget) return path + query + newFragment;
  const newPath = path.startsWith('/') ? newTarget : posix.relative(base, newTarget) || '.';
  return (decode(path) === path ? newPath : encodeURI(newPath)) + query + newFragment;
}

/** The anchor of a member has its name, and the qualified types of its parameters. */
function followFragment(fragment: string, className: string | undefined, file: string, references: References): string {
  const syntax = parseReference(decode(fragment));
  if (!syntax?.member) return fragment;
  const parameters = syntax.parameters?.map(({ text }) => text.trim());
  const next = references.follow({ role: 'link', className, name: syntax.member, parameters, at: { file } });
  const types = next?.overload
    ? memberRef('', next.overload).erasedParameters
    : parameters?.map((type) => references.newParameter(type));
  const name = next?.name ?? syntax.member;
  if (name === syntax.member && types?.join() === parameters?.join()) return fragment;
  const anchor = `#${name}${types ? `(${types.join(',')})` : ''}`;
  return decode(fragment) === fragment ? anchor : encodeURI(anchor);
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
