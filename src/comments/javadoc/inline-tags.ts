import { didYouMean, nearest, quoted } from '../../diagnostics/wording.js';
import { type CommentNode, codeNode, elementNode, textNode } from '../../model/comment.js';
import type { LocatedText } from '../../model/location.js';
import type { CommentContext } from '../context.js';
import { splitFirstWord, trimmed } from './blocks.js';
import { parseJavadocReference, readJavadocLink } from './references.js';

export interface InlineTagContext extends CommentContext {
  /** Reads javadoc that stands inside a tag. */
  nested(text: LocatedText): CommentNode[];
  /** Takes the text of a `{@return}`. */
  returned(nodes: CommentNode[], text: LocatedText): void;
  isInPre: boolean;
  /** For a dialect that has its own way to name things. */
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

const snippet: InlineTag = (body, { reporter }) => {
  const start = /^(?:"[^"]*"|'[^']*'|[^:"'])*:[ \t]*\n?/.exec(body.value)?.[0];
  if (start === undefined) {
    const message = 'A snippet from another file cannot be shown. Its name is shown instead.';
    reporter.warn({ code: 'malformed-tag', at: body.locate(), message });
    return [codeNode(body.value.trim())];
  }
  const markup = /[ \t]*\/\/\s*@(?:highlight|replace|link|start|end)\b.*/g;
  const lines = body.value.slice(start.length).replace(markup, '').trimEnd().split('\n');
  const indent = lines.reduce((least, line) => (line.trim() === '' ? least : Math.min(least, line.search(/\S/))), 999);
  const language = /\blang\s*=\s*["']?(\w+)/.exec(start)?.[1] ?? 'java';
  const text = lines.map((line) => line.slice(indent)).join('\n');
  return [elementNode('pre', [elementNode('code', [textNode(text)], { class: `language-${language}` })])];
};

const value: InlineTag = (body, context) => {
  const written = trimmed(body);
  const found = written.value === '' ? undefined : parseJavadocReference(written, context);
  if (found) return [{ ...found, reference: { ...found.reference, wantsValue: true } }];
  if (written.value !== '' || context.member === undefined) return readJavadocLink(written, undefined, context);
  const { member, scope } = context;
  const reference = { text: `#${member}`, location: body.locate(), scope, member };
  return [{ type: 'link', reference: { ...reference, isJavadoc: true, wantsValue: true } }];
};

const returns: InlineTag = (body, context) => {
  const text = trimmed(body);
  const nodes = context.nested(text);
  context.returned(nodes, text);
  return [textNode('Returns '), ...nodes, textNode(text.value.endsWith('.') ? '' : '.')];
};

const INLINE_TAGS: ReadonlyMap<string, InlineTag> = new Map([
  ['code', code],
  ['literal', (body) => [textNode(body.value.replace(/^\s/, ''))]],
  ['link', link(false)],
  ['linkplain', link(true)],
  ['value', value],
  ['return', returns],
  ['inheritDoc', () => [{ ...elementNode('span', []), inherits: true }]],
  ['docRoot', () => []],
  ['snippet', snippet],
  ['summary', (body, context) => context.nested(trimmed(body))],
  ['index', (body) => [textNode(/^\s*(?:"([^"]*)"|(\S*))/.exec(body.value)?.slice(1).join('') ?? '')]],
  ['systemProperty', code],
]);

/** Tags that people invent, with the one that they mean. */
const SLIPS: ReadonlyMap<string, string> = new Map(
  Object.entries({ see: 'link', plainlink: 'linkplain', returns: 'return', inheritdoc: 'inheritDoc' }),
);

/** One of javadoc's, or a slip for one. */
export function isInlineTagName(name: string): boolean {
  return INLINE_TAGS.has(name) || SLIPS.has(name) || nearest(name, INLINE_TAGS.keys()) !== undefined;
}

export function readInlineTag(name: LocatedText, body: LocatedText, context: InlineTagContext): CommentNode[] {
  const known = INLINE_TAGS.get(name.value);
  if (known) return known(body, context);
  const meant = SLIPS.get(name.value);
  const message = `javadoc has no inline tag ${quoted(`@${name.value}`)}. It is ${meant ? `read as @${meant}` : 'shown as written'}.`;
  const hint = meant ? undefined : didYouMean(name.value, INLINE_TAGS.keys());
  context.reporter.warn({ code: 'unknown-tag', at: name.locate(), message, hint });
  return INLINE_TAGS.get(meant ?? '')?.(body, context) ?? [textNode(`{@${name.value}${body.value}}`)];
}
