import { wrap } from '../../../comments/doc-comment.js';
import { withoutUnicodeEscapes } from '../../../java/literals.js';
import { type BlockTag, type DocText, splitTags, wordsOf } from './doc-text.js';

export interface Parameters {
  /** What a `@param` can name, in the order of declaration: `<T>`, `size`. */
  order: readonly string[];
  /** The new name of each renamed parameter, by its old name. */
  renames: ReadonlyMap<string, string>;
}

const TAG_ORDER = 'apiNote implSpec implNote param author version return throws exception see since'.split(' ');
const SINGLE_TAGS = ['return', 'deprecated', 'since', 'version'];
const NAMING_TAGS = ['param', 'throws', 'exception'];
const LINE_WIDTH = 80;
const MIN_TEXT_WIDTH = 40;

/** Merges new text and parameter names into a comment. Returns the same array if the comment already has them all. */
export function mergeComment(
  lines: readonly string[],
  added: DocText,
  parameters: Parameters,
  isMarkdown = false,
): readonly string[] {
  const old = splitTags(lines, isMarkdown);
  const mapped = splitTags(added.lines);
  const renamed = old.tags.map((tag) => renameTag(tag, parameters.renames));
  const replaced = new Set(added.tags.map(identityOf));
  const newTags = [...mapped.tags.filter((tag) => !replaced.has(identityOf(tag))), ...added.tags];
  const present = new Set(renamed.map(textOf));
  const hasDescription = containsLines(old.description, mapped.description);
  const isRenamed = renamed.some((tag, index) => tag !== old.tags[index]);
  if (hasDescription && !isRenamed && newTags.every((tag) => present.has(textOf(tag)))) return lines;

  const isVerbatim = newTags.length === mapped.tags.length + added.tags.length;
  const text = [
    ...old.description,
    ...(!hasDescription && old.description.length > 0 ? [isMarkdown ? '' : '<p>'] : []),
    ...added.lines.slice(hasDescription ? mapped.start : 0, isVerbatim ? undefined : mapped.description.length),
  ];
  const identities = new Set(newTags.map(identityOf));
  const kept = renamed.filter((tag) => !identities.has(identityOf(tag)));
  const tags = layOut([...kept, ...(isVerbatim ? added.tags : newTags)], parameters.order, isMarkdown ? kept : []);
  return [...text, ...(text.length > 0 && tags.length > 0 ? [''] : []), ...tags];
}

function containsLines(whole: readonly string[], part: readonly string[]): boolean {
  const framed = (lines: readonly string[]): string =>
    `\n${lines
      .map((line) => normalised([line]))
      .filter(Boolean)
      .join('\n')}\n`;
  return normalised(part) === '' || normalised(whole) === normalised(part) || framed(whole).includes(framed(part));
}

/** Undoes what wrapping and escaping do to a text, so that two texts can be compared. */
function normalised(lines: readonly string[]): string {
  return withoutUnicodeEscapes(lines.join(' '))
    .replace(/[\s\0]+/g, ' ')
    .trim();
}

function textOf({ name, lines }: BlockTag): string {
  return normalised([name, ...lines]);
}

/** Two tags with the same identity are about the same thing, so the new one replaces the old. */
function identityOf(tag: BlockTag): string {
  if (SINGLE_TAGS.includes(tag.name)) return tag.name;
  if (!NAMING_TAGS.includes(tag.name)) return textOf(tag);
  const [subject = ''] = wordsOf(tag.lines);
  return tag.name === 'param' ? `param ${subject}` : `throws ${subject.slice(subject.lastIndexOf('.') + 1)}`;
}

function parameterOf({ name, lines }: BlockTag): string | undefined {
  return name === 'param' ? wordsOf(lines)[0] : undefined;
}

function renameTag(tag: BlockTag, renames: Parameters['renames']): BlockTag {
  const subject = parameterOf(tag) ?? '';
  const name = renames.get(subject);
  if (name === undefined) return tag;
  const text = tag.lines.join('\n').replace(subject, () => name);
  return { ...tag, lines: text.split('\n') };
}

/** Sorts and wraps the tags. The tags in `fixed` keep their line breaks. */
function layOut(tags: readonly BlockTag[], order: readonly string[], fixed: readonly BlockTag[]): string[] {
  const rankIn = (list: readonly string[], item = ''): number =>
    list.includes(item) ? list.indexOf(item) : list.length;
  const nameWidth = Math.max(0, ...tags.map((tag) => parameterOf(tag)?.length ?? 0));
  return tags
    .toSorted(
      (a, b) =>
        rankIn(TAG_ORDER, a.name) - rankIn(TAG_ORDER, b.name) ||
        rankIn(order, parameterOf(a)) - rankIn(order, parameterOf(b)),
    )
    .flatMap((tag) => {
      // White space matters in a code sample.
      if (fixed.includes(tag) || tag.lines.some((line) => /<pre\b|\{@snippet/i.test(line)))
        return `@${tag.name} ${tag.lines.join('\n')}`.split('\n');
      const subject = parameterOf(tag);
      const lead = subject === undefined ? `@${tag.name} ` : `@param ${subject.padEnd(nameWidth)} `;
      const words = wordsOf(tag.lines).slice(subject === undefined ? 0 : 1);
      const width = Math.max(MIN_TEXT_WIDTH, LINE_WIDTH - ` ${lead}`.length);
      const [first = '', ...rest] = wrap({ text: words.join(' ') }, width);
      return [lead + first, ...rest.map((line) => ' '.repeat(lead.length) + line)];
    });
}
