import { type JavaType, rawName } from '../java/types.js';
import type { ConstantSet, Docs, MethodDoc, Parameter, TypeParameter } from '../model/api.js';
import { type Comment, type CommentNode, textNode } from '../model/comment.js';
import { inOrderOfComment } from '../model/members.js';
import { withConstants } from './phrases.js';
import { isBlock } from './tidy.js';
import {
  FIXED_SPACE,
  type JavadocLine,
  type JavadocOptions,
  type PrintText,
  toJavadoc,
  toSeeReference,
} from './to-javadoc.js';
import { toText } from './to-text.js';

// Stubs, sources and mappings all print their doc comments through this file. They differ only in how they lay out the lines.

/** A block tag. It is not printed if it has neither a text nor constants. */
export interface DocTag {
  /** The name, without the `@`. */
  name: string;
  /** What a `@param` or `@throws` is about. */
  subject?: string;
  text: Comment | undefined;
  constants?: ConstantSet;
}

export interface PrintedTag extends Pick<DocTag, 'name' | 'subject'> {
  lines: JavadocLine[];
}

export function parameterTags(variables: readonly TypeParameter[], parameters: readonly Parameter[] = []): DocTag[] {
  const tags: DocTag[] = [];
  for (const { variable, description: text } of variables)
    tags.push({ name: 'param', subject: `<${variable.name}>`, text });
  for (const { name, description: text, constants } of parameters)
    tags.push({ name: 'param', subject: name, text, constants });
  return tags;
}

export function resultTags(
  method: Pick<MethodDoc, 'returns' | 'returnConstants' | 'throws'>,
  nameOf: (type: JavaType) => string = rawName,
): DocTag[] {
  return [
    { name: 'return', text: method.returns, constants: method.returnConstants },
    ...inOrderOfComment(method.throws).map(({ type, description }) => ({
      name: 'throws',
      subject: nameOf(type),
      text: description,
    })),
  ];
}

/** All block tags of an element, in javadoc's order. `own` holds the tags of its parameters and results. */
export function tagsOf(docs: Docs, own: readonly DocTag[] = []): DocTag[] {
  return [
    ...docs.notes.map(({ tag, text }) => ({ name: tag, text })),
    ...docs.authors.map((text) => ({ name: 'author', text })),
    { name: 'version', text: docs.version },
    ...own,
    ...docs.see.map((text) => ({ name: 'see', text })),
    { name: 'since', text: docs.since },
    ...(docs.otherTags ?? []).map(({ tag, text }) => ({ name: tag, text })),
    { name: 'deprecated', text: docs.deprecated },
    { name: 'hidden', text: docs.isHidden ? { nodes: [] } : undefined },
  ];
}

export function printTags(
  tags: readonly DocTag[],
  options: JavadocOptions,
  print: PrintText = toJavadoc,
): PrintedTag[] {
  const printed: PrintedTag[] = [];
  for (const { name, subject, text, constants } of tags) {
    const nodes = withConstants(text, constants)?.nodes;
    if (!nodes) continue;
    const lines =
      name === 'see' ? seeLines(nodes, options) : print(name === 'spec' ? specNodes(nodes) : nodes, options);
    printed.push({ name, subject, lines });
  }
  return printed;
}

/** The start of a tag, such as `@param size`. */
export function tagStart({ name, subject }: Pick<DocTag, 'name' | 'subject'>): string {
  return subject === undefined ? `@${name}` : `@${name} ${subject}`;
}

/** `@spec` takes a bare URL and its title. */
function specNodes(nodes: readonly CommentNode[]): readonly CommentNode[] {
  const [link] = nodes;
  return link?.type === 'element' && link.attributes.href
    ? [textNode(`${link.attributes.href} `), ...link.children]
    : nodes;
}

/** `@see` takes a reference, an HTML link or a quoted text, and nothing else. */
function seeLines(nodes: readonly CommentNode[], options: JavadocOptions): JavadocLine[] {
  const reference = toSeeReference(nodes, options);
  if (reference !== undefined) return [{ text: reference }];
  const [first] = nodes;
  if (first?.type === 'element' && first.tag === 'a' && !first.local && !nodes.some(isBlock))
    return toJavadoc(nodes, options);
  const plain = toJavadoc([textNode(toText(nodes))], options)[0]?.text ?? '';
  return [{ text: `"${plain.replaceAll('"', '&quot;').replaceAll('\\', '&#92;')}"`.replaceAll(' ', FIXED_SPACE) }];
}

/** Breaks at spaces, but never before an `@`, which would start a tag. `indent` starts each line after the first. */
export function wrap({ text, verbatim }: JavadocLine, width: number, indent = ''): string[] {
  if (verbatim || text.length <= width) return [text];
  const lines: string[] = [];
  let line = '';
  for (const word of text.split(' ')) {
    if (line === '') line = word;
    else if (line.length + 1 + word.length <= width || word.startsWith('@')) line += ` ${word}`;
    else {
      lines.push(line);
      line = indent + word;
    }
  }
  return [...lines, line];
}

export function withPlainSpaces(text: string): string {
  return text.replaceAll(FIXED_SPACE, ' ');
}

/** Puts the delimiters and asterisks of a doc comment around the lines. */
export function delimited(lines: readonly string[]): string[] {
  return ['/**', ...lines.map((line) => ` * ${withPlainSpaces(line)}`.trimEnd()), ' */'];
}
