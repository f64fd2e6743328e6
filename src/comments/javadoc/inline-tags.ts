import { didYouMean, nearest, quoted } from '../../diagnostics/wording.js';
import { sourceName } from '../../java/names.js';
import { type CommentNode, codeNode, elementNode, textNode } from '../../model/comment.js';
import type { LocatedText } from '../../model/location.js';
import { sliceText } from '../../model/location.js';
import type { CommentContext } from '../context.js';
import { toText } from '../to-text.js';
import { splitFirstWord, trimmed } from './blocks.js';
import { parseJavadocReference, readJavadocLink } from './references.js';
import { readSnippet } from './snippet.js';

export interface InlineTagContext extends CommentContext {
  /** Reads javadoc that stands inside a tag. */
  nested(text: LocatedText): CommentNode[];
  /** Receives the text of a `{@return}`. */
  returned?(nodes: CommentNode[], text: LocatedText): void;
  isInPre: boolean;
  /** The tag is at the very start of the comment. */
  isFirst: boolean;
  /** Reads the reference of a link, in a dialect that does not use javadoc's syntax for it. */
  readReference?(written: LocatedText, label: CommentNode[] | undefined): CommentNode[];
}

type InlineTag = (body: LocatedText, context: InlineTagContext) => CommentNode[];

function link(isPlain: boolean): InlineTag {
  return (body, context) => {
    const [reference, rest] = splitFirstWord(trimmed(body));
    const label = rest.value === '' ? undefined : context.nested(rest);
    const shown = label && !isPlain ? [elementNode('code', label)] : label;
    return context.readReference?.(reference, shown) ?? readJavadocLink(reference, shown, context);
  };
}

const code: InlineTag = ({ value }, { isInPre }) => {
  if (isInPre) return [codeNode(value.replace(/^[ \t]*\n|^ /, '').trimEnd())];
  return value.trim() === '' && value.length < 2 ? [] : [codeNode(value.replace(/^\s/, '').replace(/\s*\n\s*/g, ' '))];
};

const value: InlineTag = (body, context) => {
  const all = trimmed(body);
  const [lead = '', inQuotes, bare] = /^(?:"([^"]*)"|(%\S*))?\s*/.exec(all.value) ?? [];
  const wanted = { wantsValue: true, format: inQuotes ?? bare };
  const written = sliceText(all, lead.length);
  const found = written.value === '' ? undefined : parseJavadocReference(written, context);
  if (found) {
    const isOwnValue = found.reference.typeName === undefined && found.reference.member === context.member;
    return [{ ...found, reference: { ...found.reference, ...wanted, isOwnValue } }];
  }
  if (written.value !== '' || context.member === undefined) return readJavadocLink(written, undefined, context);
  const { member, scope } = context;
  const reference = { text: `#${member}`, location: body.locate(), scope, member };
  return [{ type: 'link', reference: { ...reference, isJavadoc: true, ...wanted, isOwnValue: true } }];
};

const summary: InlineTag = (body, { nested, isFirst }) => {
  const nodes = nested(trimmed(body));
  return isFirst ? [{ ...elementNode('span', nodes), isSummary: true }] : nodes;
};

const inheritDoc: InlineTag = (body, { file }) => {
  const written = trimmed(body);
  const node = { ...elementNode('span', []), inherits: true };
  if (written.value === '') return [node];
  const type = file?.typeNamed(written.value);
  const name = type?.kind === 'class' ? sourceName(type.name) : written.value;
  return [{ ...node, inheritsFrom: { name, location: written.locate() } }];
};

const index: InlineTag = (body, { nested }) => {
  const [lead = '', inQuotes, word = ''] = /^\s*(?:"([^"]*)"|(\S*))/.exec(body.value) ?? [];
  const text = (inQuotes ?? word).replace(/\s+/g, ' ');
  const term = { description: toText(nested(trimmed(sliceText(body, lead.length)))) };
  return text === '' ? [] : [{ ...elementNode('span', [textNode(text)]), anchor: text.replaceAll(' ', ''), term }];
};

const systemProperty: InlineTag = (body) => {
  const name = body.value.trim();
  return name === '' ? [] : [{ ...codeNode(name), anchor: name, term: { description: 'System property' } }];
};

const returns: InlineTag = (body, context) => {
  const text = trimmed(body);
  const nodes = context.nested(text);
  const sentence = [textNode('Returns '), ...nodes, textNode(text.value.endsWith('.') ? '' : '.')];
  if (!context.isFirst) return sentence;
  context.returned?.(nodes, text);
  return /[.!?]\s/.test(text.value) ? [{ ...elementNode('span', sentence), isSummary: true }] : sentence;
};

const INLINE_TAGS: ReadonlyMap<string, InlineTag> = new Map([
  ['code', code],
  ['literal', (body) => [textNode(body.value.replace(/^\s/, ''))]],
  ['link', link(false)],
  ['linkplain', link(true)],
  ['value', value],
  ['return', returns],
  ['inheritDoc', inheritDoc],
  ['docRoot', () => []],
  ['snippet', readSnippet],
  ['summary', summary],
  ['index', index],
  ['systemProperty', systemProperty],
]);

/** Tags that people invent, with the one that they mean. */
const MISSPELLINGS: ReadonlyMap<string, string> = new Map(
  Object.entries({ see: 'link', plainlink: 'linkplain', returns: 'return', inheritdoc: 'inheritDoc' }),
);

/** Whether the name is that of one of javadoc's inline tags, or a misspelling of one. */
export function isInlineTagName(name: string): boolean {
  return INLINE_TAGS.has(name) || MISSPELLINGS.has(name) || nearest(name, INLINE_TAGS.keys()) !== undefined;
}

export function readInlineTag(name: LocatedText, body: LocatedText, context: InlineTagContext): CommentNode[] {
  const known = INLINE_TAGS.get(name.value);
  if (known) return known(body, context);
  const meant = MISSPELLINGS.get(name.value);
  // In a Java file, an unknown tag is probably a custom taglet, whose text is still worth showing.
  if (context.file && !isInlineTagName(name.value)) {
    const message = `javadoc has no inline tag "@${name.value}". Its text is shown.`;
    context.reporter.inform({ code: 'custom-tag', message });
    return context.nested(trimmed(body));
  }
  const message = `javadoc has no inline tag ${quoted(`@${name.value}`)}. It is ${meant ? `read as @${meant}` : 'shown as written'}.`;
  const hint = meant ? undefined : didYouMean(name.value, INLINE_TAGS.keys());
  context.reporter.warn({ code: 'unknown-tag', at: name.locate(), message, hint });
  return INLINE_TAGS.get(meant ?? '')?.(body, context) ?? [textNode(`{@${name.value}${body.value}}`)];
}
