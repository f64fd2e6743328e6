import { posix } from 'node:path';
import type { JdkTable } from '../../../java/jdk-table.js';
import { isCapitalised, isIdentifier, qualify } from '../../../java/names.js';
import { parseReference } from '../../../java/reference-parser.js';
import type { Api } from '../../../model/api.js';
import type { Comment, LinkTarget, LocalUrl, Reference } from '../../../model/comment.js';
import { anchorsIn, commentsOfClass, commentsOfDocs } from '../../../model/traverse.js';

/**
 * Interprets a URL without a host by javadoc's layout: as a file, a page, or a class or member to look up. `/` means
 * the root of the site, wherever the site is published.
 */
export function readLocalUrl(url: LocalUrl, api: Api, jdk: JdkTable): LinkTarget | Reference | undefined {
  const { text, location, scope, attribute } = url;
  const [, written = '', fragment = ''] = /^([^?#]*)[^#]*#?(.*)$/s.exec(text)?.map(decode) ?? [];
  const fullPath = posix
    .resolve(
      '/',
      url.document === undefined ? scope.packageName.replaceAll('.', '/') : posix.dirname(url.document),
      written,
    )
    .slice(1);
  // javadoc has a folder for each module, which is dropped here. It is recognised by its dots, which no package folder
  // has.
  const path = api.files.has(fullPath) ? fullPath : fullPath.replace(/^\w+(?:\.\w+)+\//, '');
  const document = api.documents?.find((each) => each.path === path.replace(/\.md$/i, '.html'));
  if (document) return { kind: 'file', path: document.path, anchor: fragment || undefined };
  if (api.files.has(path) || api.fileContents?.has(path)) return { kind: 'file', path };
  if (attribute === 'src') return undefined;

  const member = fragment === '' ? undefined : parseReference(`#${fragment}`);
  const parameters = member?.parameters?.map((parameter) => parameter.text.trim());
  const reference: Reference = { text, location, scope, member: member?.member, parameters };

  const withAnchor = (
    target: Extract<LinkTarget, { kind: 'class' | 'package' | 'overview' }>,
    comments: readonly Comment[],
  ): LinkTarget | undefined => (hasAnchor(comments, fragment) ? { ...target, anchor: fragment } : undefined);
  const inClass = (className: string): LinkTarget | undefined => {
    const owner = api.classes.get(className);
    return owner && withAnchor({ kind: 'class', className }, commentsOfClass(owner));
  };
  const inPackage = (packageName: string): LinkTarget | undefined => {
    const doc = api.packages.get(packageName);
    return doc && withAnchor({ kind: 'package', packageName }, commentsOfDocs(doc.docs));
  };
  const inOverview = withAnchor({ kind: 'overview' }, api.overview ? [api.overview] : []);
  if (written === '' && url.document !== undefined) return { kind: 'file', path: url.document, anchor: fragment };
  if (written === '' && scope.className === undefined) return inPackage(scope.packageName) ?? inOverview;
  if (written === '') return inClass(scope.className ?? '') ?? (member && reference);
  if (/^(index\.html|overview-summary\.html)?$/.test(path)) return inOverview ?? { kind: 'overview' };

  const folders = path.split('/');
  const page = /^(.+)\.html$/.exec(folders.pop() ?? '')?.[1];
  const packageName = page === undefined ? path.replaceAll('/', '.') : folders.join('.');
  if (page === undefined || page === 'package-summary') {
    const isKnown = api.packages.has(packageName) || (page !== undefined && jdk.moduleOf(packageName) !== undefined);
    return inPackage(packageName) ?? (isKnown ? { kind: 'package', packageName } : undefined);
  }
  const typeName = qualify(packageName, page.replaceAll('.', '$'));
  const couldBeClass = isCapitalised(page) && [...folders, ...page.split('.')].every(isIdentifier);
  return inClass(typeName) ?? (api.classes.has(typeName) || couldBeClass ? { ...reference, typeName } : undefined);
}

function hasAnchor(comments: readonly Comment[], anchor: string): boolean {
  return anchor !== '' && anchorsIn(comments).includes(anchor);
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
