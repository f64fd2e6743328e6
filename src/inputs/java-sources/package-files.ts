import { basename } from 'node:path';
import { bodyOf } from '../../comments/html-document.js';
import type { Javadoc } from '../../comments/javadoc/index.js';
import { keepAsRemarks } from '../../comments/javadoc/remarks.js';
import type { Reporter } from '../../diagnostics/reporter.js';
import type { Outline } from '../../formats/java-source/outline.js';
import type { SourceIndex } from '../../formats/java-source/source-index.js';
import type { InputFile } from '../../io/input-files.js';
import { readBytes, readSource } from '../../io/input-files.js';
import { DEPRECATED } from '../../java/names.js';
import { isClass } from '../../java/types.js';
import { visitNodes } from '../../model/comment.js';
import { createDocs } from '../../model/create.js';
import type { LocatedText } from '../../model/location.js';
import type { PartialApi } from '../../model/part.js';
import type { SourceInput } from '../input.js';
import type { CommentReader } from './comments.js';

type PackageContents = Required<Pick<PartialApi, 'packages' | 'fileContents' | 'documents'>>;

/** Reads the package comments, `doc-files` and `snippet-files` of one input. */
export class PackageFiles {
  /** The package of each folder that has sources. A folder's path ends in `/`. */
  private readonly packageNames = new Map<string, string>();
  private readonly snippets = new Map<string, InputFile>();

  constructor(
    private readonly input: SourceInput,
    private readonly reporter: Reporter,
  ) {
    for (const { file, unit } of input.units)
      this.packageNames.set(file.path.replace(/[^/]*$/, ''), unit.outline.packageName);
    for (const file of input.others) {
      const { packageName, path } = this.placeOf(file);
      if (path.startsWith('snippet-files/'))
        this.snippets.set(`${packageName} ${path.slice('snippet-files/'.length)}`, file);
    }
  }

  snippet(packageName: string, path: string): LocatedText | undefined {
    const file = this.snippets.get(`${packageName} ${path}`);
    return file && readSource(file, this.reporter)?.slice();
  }

  read(
    comments: CommentReader,
    { annotations }: SourceIndex,
    isWanted: (packageName: string) => boolean,
  ): PackageContents {
    const contents: PackageContents = { packages: [], fileContents: new Map(), documents: [] };
    const outlines = new Map<string, Outline>();
    for (const { file, unit } of this.input.units) {
      const { outline } = unit;
      const node = unit.root.firstOf('package_declaration');
      if (!node || !/(^|\/)package-info\.java$/.test(file.path) || !isWanted(outline.packageName)) continue;
      const comment = unit.commentOf(node);
      const javadoc = comment && comments.read(comment, { outline });
      const docs = javadoc ? keepAsRemarks(javadoc, javadoc.parameters) : createDocs();
      outlines.set(outline.packageName, outline);
      const own = annotations
        .read(node.children, { outline })
        .filter(({ type }) => !isClass(type, 'java.lang.SuppressWarnings'));
      if (own.some(({ type }) => isClass(type, DEPRECATED))) docs.deprecated ??= { nodes: [] };
      contents.packages.push({ name: outline.packageName, docs, annotations: own.length > 0 ? own : undefined });
    }
    for (const file of this.input.others) {
      const { packageName, path } = this.placeOf(file);
      const scope = { outline: outlines.get(packageName) ?? { packageName, imports: [], classes: [] } };
      if (!isWanted(packageName)) continue;
      if (path.startsWith('doc-files/'))
        this.addDocFile(file, packageName, path, contents, (text, isMarkdown) =>
          comments.read({ text, isMarkdown }, scope),
        );
      else if (path === 'package.html' && !outlines.has(packageName)) {
        const source = readSource(file, this.reporter);
        const javadoc = source && comments.read({ text: bodyOf(source.slice()), isMarkdown: false }, scope);
        if (javadoc) contents.packages.push({ name: packageName, docs: keepAsRemarks(javadoc, javadoc.parameters) });
      }
    }
    return contents;
  }

  /** HTML and Markdown become pages of the site, with their tags read. Anything else is copied. */
  private addDocFile(
    file: InputFile,
    packageName: string,
    inPackage: string,
    contents: PackageContents,
    read: (text: LocatedText, isMarkdown: boolean) => Javadoc,
  ): void {
    const path = [...packageName.split('.').filter(Boolean), inPackage].join('/');
    if (!/\.(html?|md)$/i.test(path)) {
      const bytes = readBytes(file, this.reporter);
      if (bytes) contents.fileContents.set(path, bytes);
      return;
    }
    const source = readSource(file, this.reporter);
    if (!source) return;
    const isMarkdown = /\.md$/i.test(path);
    const javadoc = read(isMarkdown ? source.slice() : bodyOf(source.slice()), isMarkdown);
    const title =
      (isMarkdown ? /^#+ +(.+)/m : /<title>\s*([^<]+?)\s*<\/title>/i).exec(source.text)?.[1] ?? basename(path);
    const text = keepAsRemarks(javadoc, javadoc.parameters).description ?? { nodes: [] };
    const page = path.replace(/\.md$/i, '.html');
    visitNodes(text.nodes, (node) => {
      if (node.type === 'element' && node.local) node.local.document = page;
    });
    contents.documents.push({ path: page, packageName, title, text });
  }

  /**
   * A file's package is that of the sources in or below its folder. Without such sources, the path gives the package.
   */
  private placeOf(file: InputFile): { packageName: string; path: string } {
    const [, folder = '', path = ''] =
      /^(.*?)((?<=^|\/)(?:(?:doc|snippet)-files\/.*|package\.html))$/.exec(file.path) ?? [];
    const [below, name = ''] = [...this.packageNames].find(([each]) => each.startsWith(folder)) ?? [];
    const depth = (below ?? '').slice(folder.length).split('/').length - 1;
    const packageName =
      below === undefined
        ? folder
            .split('/')
            .slice(this.input.isProject ? 1 : 0, -1)
            .join('.')
        : name
            .split('.')
            .slice(0, name.split('.').length - depth)
            .join('.');
    return { packageName: this.packageNames.get(folder) ?? packageName, path };
  }
}
