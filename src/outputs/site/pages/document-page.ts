import { toText } from '../../../comments/to-text.js';
import type { DocumentDoc } from '../../../model/api.js';
import type { Html } from '../html.js';
import { type Page, type PageModel, packageLabel, summaryText } from './page.js';

interface DocumentPageModel extends PageModel {
  text?: Html;
}

/** The page for a file of a `doc-files` folder. */
export function documentPage({ path, packageName, title, text }: DocumentDoc): Page {
  // A document that opens with a heading of the first level has it as its title.
  const [first, ...rest] = text.nodes;
  const heading = first?.type === 'element' && first.tag === 'h1' ? first : undefined;
  return {
    path,
    model: (markup): DocumentPageModel => ({
      template: 'document',
      title: heading ? toText(heading.children) : title,
      preview: summaryText(text),
      breadcrumbs: [{ label: packageLabel(packageName), href: markup.href({ kind: 'package', packageName }) }],
      writtenAt: text.origin,
      text: markup.comment(heading ? { nodes: [{ ...heading, tag: 'span', children: [] }, ...rest] } : text, 2),
    }),
  };
}
