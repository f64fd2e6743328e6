import { bodyOf } from '../../comments/html-document.js';
import { keepAsRemarks } from '../../comments/javadoc/remarks.js';
import type { Reporter } from '../../diagnostics/reporter.js';
import { segmentsOf } from '../../formats/java-source/node.js';
import type { Outline } from '../../formats/java-source/outline.js';
import { type InputFile, readSource } from '../../io/input-files.js';
import type { ModuleDoc } from '../../model/api.js';
import type { Comment } from '../../model/comment.js';
import type { LocatedText } from '../../model/location.js';
import type { PartialApi } from '../../model/part.js';
import type { SourceInput } from '../input.js';
import type { CommentReader } from './comments.js';
import { isOverviewFile } from './files.js';

const NO_IMPORTS: Outline = { packageName: '', imports: [], classes: [] };

/**
 * Reads the modules of one input: its Java modules, and the other modules of a project. The `overview.html` of a
 * project's module describes that module, unless it is the only one or the root's. Then it is the overview of the site.
 */
export function readModules(
  { name: inputName, units, others, isProject }: SourceInput,
  comments: CommentReader,
  reporter: Reporter,
): Pick<PartialApi, 'modules' | 'overview'> {
  const describe = (comment: { text: LocatedText; isMarkdown: boolean }, outline: Outline): Comment | undefined => {
    const javadoc = comments.read(comment, { outline });
    return keepAsRemarks(javadoc, javadoc.parameters).description;
  };
  const readOverview = (file: InputFile | undefined): Comment | undefined => {
    const text = file && readSource(file, reporter)?.slice();
    const isMarkdown = file?.path.endsWith('.md') === true;
    return text && describe({ text: isMarkdown ? text : bodyOf(text), isMarkdown }, NO_IMPORTS);
  };

  const byFolder = new Map<string, Omit<ModuleDoc, 'packages'>>();
  for (const { file } of isProject ? units : []) {
    const [name = ''] = file.path.split('/');
    byFolder.set(`${name}/`, { name });
  }
  for (const { file, unit } of units) {
    const node = unit.root.firstOf('module_declaration');
    if (!node) continue;
    const comment = unit.commentOf(node);
    const name = segmentsOf(node.child('name') ?? node).join('.');
    byFolder.set(folderOf(file), { name, description: comment && describe(comment, unit.outline) });
  }

  const overviews = isProject ? others.filter(isOverviewFile) : [];
  const main = overviews.find((file) => overviews.length === 1 || folderOf(file) === `${inputName}/`);
  const classFiles = units.filter(({ unit }) => !unit.root.firstOf('module_declaration'));
  const modules = [...byFolder].map(([folder, { name, description }]): ModuleDoc => {
    const inside = classFiles.filter(({ file }) => file.path.startsWith(folder));
    const overview = overviews.find((file) => file !== main && folderOf(file) === folder);
    const packages = [...new Set(inside.map(({ unit }) => unit.outline.packageName))];
    return { name, description: description ?? readOverview(overview), packages };
  });
  return { modules, overview: readOverview(main) };
}

function folderOf({ path }: InputFile): string {
  return path.replace(/[^/]*$/, '');
}
