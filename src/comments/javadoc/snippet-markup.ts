import type { CommentNode } from '../../model/comment.js';
import { elementNode, textNode } from '../../model/comment.js';
import type { LocatedText } from '../../model/location.js';
import type { CommentContext } from '../context.js';
import { readJavadocLink } from './references.js';
import { type Cell, type MarkupTag, SnippetEditor } from './snippet-edits.js';

const ATTRIBUTE = String.raw`([\w-]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"'@]*[^\s"'@:])))?`;
const TAG = new RegExp(String.raw`@(highlight|replace|link|start|end)\b((?:\s+${ATTRIBUTE})*)`, 'g');
const JAVA_COMMENT = /^(.*)\/\/(\s*@\s*\w+.*)$/;
const PROPERTIES_COMMENT = /^([ \t]*)[#!](\s*@\s*\w+.*)$/;
const HIGHLIGHT_TAGS = new Map([
  ['italic', 'i'],
  ['highlighted', 'mark'],
]);

export function snippetAttributes(text: string): Map<string, string> {
  const found = [...text.matchAll(new RegExp(ATTRIBUTE, 'g'))];
  return new Map(found.map(([, name = '', ...values]) => [name, values.find((each) => each !== undefined) ?? '']));
}

/** Applies a snippet's markup comments and removes them. Returns undefined if the code lacks the region. */
export function applyMarkup(
  code: LocatedText,
  { language, region }: { language: string; region?: string },
  context: CommentContext,
): CommentNode[] | undefined {
  const warn = ({ location }: MarkupTag, message: string): void =>
    context.reporter.warn({ code: 'malformed-tag', at: location, message });
  const open: MarkupTag[] = [];
  const isWanted = (tags: readonly MarkupTag[]): boolean => tags.some((tag) => tag.attributes.get('region') === region);
  const editor = new SnippetEditor(context.reporter);
  const lines: Cell[][] = [];
  for (const { text, tags } of markedLines(code, language, context)) {
    const opensRegion = ({ name, attributes }: MarkupTag): boolean => name !== 'end' && attributes.has('region');
    for (const tag of tags.filter(opensRegion)) open.push(tag);
    if (text !== undefined && (region === undefined || isWanted(open)))
      lines.push(editor.edit(text, new Set([...open, ...tags])));
    for (const end of tags.filter(({ name }) => name === 'end')) {
      const name = end.attributes.get('region');
      const index = open.findLastIndex(({ attributes }) => !name || attributes.get('region') === name);
      if (index < 0) warn(end, 'This @end closes no region.');
      else open.splice(index, 1);
    }
  }
  for (const tag of open) warn(tag, 'This region is never closed with @end. It reaches to the end of the snippet.');
  return region !== undefined && lines.length === 0 ? undefined : nodesOf(withoutIndent(lines), context);
}

/** Splits each line into its code and its markup tags. Markup that ends in a colon applies to the next line. */
function* markedLines(
  code: LocatedText,
  language: string,
  { reporter }: CommentContext,
): Generator<{ text?: string; tags: MarkupTag[] }> {
  let waiting: MarkupTag[] = [];
  let offset = 0;
  for (const line of code.value.trimEnd().split('\n')) {
    const [, before = line, comment = ''] =
      (language === 'properties' ? PROPERTIES_COMMENT : JAVA_COMMENT).exec(line) ?? [];
    const location = comment === '' ? undefined : code.locate(offset + line.length - comment.length, comment.length);
    offset += line.length + 1;
    const rest = comment.replace(TAG, '').trim();
    if (!location || (rest !== '' && rest !== ':')) {
      if (location)
        reporter.warn({
          code: 'malformed-tag',
          at: location,
          message: 'This is no markup of a snippet, and stays in the code.',
        });
      yield { text: line.trimEnd(), tags: waiting };
      waiting = [];
      continue;
    }
    const tags = [...comment.matchAll(TAG)].map(([, name = '', list = '']) => ({
      name,
      attributes: snippetAttributes(list),
      location,
    }));
    yield {
      text: before.trim() === '' ? undefined : before.trimEnd(),
      tags: rest === ':' ? waiting : [...waiting, ...tags],
    };
    waiting = rest === ':' ? tags : [];
  }
}

function withoutIndent(lines: readonly Cell[][]): Cell[] {
  const indents = lines.map((line) => line.findIndex(({ char }) => char.trim() !== '')).filter((each) => each >= 0);
  const indent = indents.reduce((least, each) => Math.min(least, each), indents[0] ?? 0);
  return lines.flatMap((line, index) => [...(index > 0 ? [{ char: '\n', marks: [] }] : []), ...line.slice(indent)]);
}

function nodesOf(cells: readonly Cell[], context: CommentContext): CommentNode[] {
  const runs: Cell[] = [];
  for (const { char, marks } of cells) {
    const last = runs.at(-1);
    if (last?.marks.length === marks.length && marks.every((mark, index) => mark === last.marks[index]))
      last.char += char;
    else runs.push({ char, marks });
  }
  const marked = (nodes: CommentNode[], { name, attributes, location }: MarkupTag): CommentNode[] =>
    name === 'link'
      ? readJavadocLink({ value: attributes.get('target') ?? '', locate: () => location }, nodes, context)
      : [elementNode(HIGHLIGHT_TAGS.get(attributes.get('type') ?? '') ?? 'b', nodes)];
  return runs.flatMap(({ char, marks }) => marks.reduce(marked, [textNode(char)]));
}
