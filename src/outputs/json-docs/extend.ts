import { createScanner, type Node, parseTree } from 'jsonc-parser';
import { formatJsonDocs, INDENT } from '../../formats/json-docs/print.js';
import { type MemberSections, oneOrList } from './document.js';
import type { Section } from './short-document.js';

// This code only inserts text, so that nothing the author wrote can be lost.

/**
 * Adds members to the text of a class's file, which has `\n` line ends. The result is reformatted only if the original
 * had the conventional layout.
 */
export function withMembers(
  original: string,
  { enumerations, fields, constructors, methods }: MemberSections,
  short: readonly { section: Section; key: string; json: string }[],
): string {
  let text = original;
  const add = (section: Section, empty: object, key: string | undefined, value: object | string): void => {
    if (!find(text, section)) text = append(text, find(text), 1, section, empty);
    text = append(text, find(text, section), 2, key, value);
  };
  for (const { section, key, json } of short) add(section, {}, key, json);
  for (const entry of enumerations) add('enumerations', [], undefined, entry);
  for (const [name, entry] of fields) add('fields', {}, name, entry);
  for (const entry of constructors) add('constructors', [], undefined, entry);
  for (const [name, overloads] of methods) {
    const present = find(text, 'methods', name);
    if (!present) add('methods', {}, name, oneOrList(overloads));
    else {
      if (present.type !== 'array') text = wrapInArray(text, present);
      for (const overload of overloads) text = append(text, find(text, 'methods', name), 3, undefined, overload);
    }
  }
  return formatJsonDocs(original) === original ? formatJsonDocs(text) : text;
}

/** Whether a section of the file is an array or an object, or undefined if it has no such section. */
export function shapeOf(text: string, section: Section): string | undefined {
  return find(text, section)?.type;
}

function find(text: string, ...path: string[]): Node | undefined {
  return path.reduce<Node | undefined>(
    (node, key) => node?.children?.find(({ children }) => children?.[0]?.value === key)?.children?.[1],
    parseTree(text, [], { allowTrailingComma: true }),
  );
}

function wrapInArray(text: string, { offset, length }: Node): string {
  const entry = text.slice(offset, offset + length).replaceAll('\n', `\n${INDENT}`);
  return `${text.slice(0, offset)}[\n${INDENT.repeat(3)}${entry}\n${INDENT.repeat(2)}]${text.slice(offset + length)}`;
}

/**
 * Adds an item just before the closing bracket, so that a comment stays with the item that it follows. A string as the
 * value is JSON already.
 */
function append(
  text: string,
  parent: Node | undefined,
  depth: number,
  key: string | undefined,
  value: object | string,
): string {
  if (!parent) return text;
  const close = parent.offset + parent.length - 1;
  const last = parent.children?.at(-1);
  const end = last ? last.offset + last.length : parent.offset + 1;
  const gap = text.slice(end, close);
  const scanner = createScanner(gap, true);
  scanner.scan();
  const comma = last && gap[scanner.getTokenOffset()] !== ',' ? ',' : '';
  const json = typeof value === 'string' ? value : JSON.stringify(value, null, INDENT);
  const item = `\n${key === undefined ? '' : `${JSON.stringify(key)}: `}${json}`;
  const indented = item.replaceAll('\n', `\n${INDENT.repeat(depth)}`);
  return `${text.slice(0, end)}${comma}${gap.trimEnd()}${indented}\n${INDENT.repeat(depth - 1)}${text.slice(close)}`;
}
