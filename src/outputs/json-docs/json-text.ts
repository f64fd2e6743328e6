import { createScanner, type Node, parseTree } from 'jsonc-parser';
import { INDENT } from '../../formats/json-docs/print.js';
import { SourceFile } from '../../io/source-file.js';
import type { Location } from '../../model/location.js';

/** The way from the root to a value. A number is a position, in an array or among the keys of an object. */
export type JsonPath = readonly (string | number)[];

/**
 * The text of a JSON file, in which single values are set. All other characters stay. The `modify` of jsonc-parser
 * would lay out the lines around an edit again.
 */
export class JsonText {
  private root?: Node;
  private source?: SourceFile;
  private readonly lineEnd: string;
  private readonly indent: string;

  constructor(public text: string) {
    this.lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
    this.indent = /^[ \t]+(?=")/m.exec(text)?.[0] ?? INDENT;
  }

  at(path: JsonPath): Node | undefined {
    this.root ??= parseTree(this.text, [], { allowTrailingComma: true });
    return path.reduce<Node | undefined>((node, step) => {
      const found = node?.children?.[typeof step === 'number' ? step : keysOf(node).indexOf(step)];
      return found?.type === 'property' ? found.children?.[1] : found;
    }, this.root);
  }

  /** Whether a line and column of the file lie within the node. */
  covers(node: Node, { line = 0, column = 0 }: Partial<Location>): boolean {
    this.source ??= new SourceFile('', this.text.replace(/\r(?!\n)/g, '\n'));
    const compare = (at: Location): number => line - (at.line ?? 0) || column - (at.column ?? 0);
    return compare(this.source.locate(node.offset)) >= 0 && compare(this.source.locate(endOf(node))) < 0;
  }

  /** Adds the value, and the objects and arrays around it, unless the path leads to one. `index` places its new key. */
  add(path: JsonPath, value: unknown, index?: number): void {
    const step = path.at(-1);
    if (this.at(path) || step === undefined) return;
    const parent = this.at(path.slice(0, -1));
    if (!parent) this.add(path.slice(0, -1), typeof step === 'number' ? [value] : { [step]: value });
    else {
      const key = typeof step === 'number' ? '' : `${JSON.stringify(step)}: `;
      this.insert(parent, index ?? parent.children?.length ?? 0, key + jsonOf(value, this.indentIn(parent)));
    }
  }

  /** Adds an item to the end of the array, which is made if the path leads to none. */
  push(path: JsonPath, value: unknown): void {
    this.add([...path, this.at(path)?.children?.length ?? 0], value);
  }

  /** Adds a key to an object, which is made if the path leads to none. The value is JSON, and is written as it is. */
  addJson(path: JsonPath, key: string, json: string): void {
    this.add(path, {});
    const parent = this.at(path);
    if (parent) this.insert(parent, parent.children?.length ?? 0, `${JSON.stringify(key)}: ${json}`);
  }

  /** Sets a text. A new one with several lines becomes an array, and one that is there keeps its shape. */
  setText(path: JsonPath, text: string): void {
    const lines = text.split('\n');
    const node = this.at(path);
    if (!node) this.add(path, lines.length > 1 ? lines : text);
    else if (node.type !== 'array') this.replace(node, text);
    else {
      for (const [position, line] of lines.entries()) {
        const item = this.at([...path, position]);
        if (item) this.replace(item, line);
        else this.add([...path, position], line);
      }
      for (let last = (node.children?.length ?? 0) - 1; last >= lines.length; last--) this.removeLast(path);
    }
  }

  /** Turns a text that stands in place of an object into that object, with the text under `key`. */
  expand(path: JsonPath, key: string): void {
    if (this.at(path)?.type !== 'object') this.wrap(path, '{', `${JSON.stringify(key)}: `, '}');
  }

  /** Turns a value that stands in place of an array into that array. */
  expandToArray(path: JsonPath): void {
    if (this.at(path)?.type !== 'array') this.wrap(path, '[', '', ']');
  }

  private wrap(path: JsonPath, open: string, lead: string, close: string): void {
    const node = this.at(path);
    if (!node) return;
    const parent = this.at(path.slice(0, -1));
    const item = lead + this.text.slice(node.offset, endOf(node));
    const margin = this.marginAt(node.offset);
    const inside = item.replace(/\r\n?|\n/g, `$&${this.indent}`);
    const inLines = `${open}${this.lineEnd}${margin}${this.indent}${inside}${this.lineEnd}${margin}${close}`;
    this.splice(node.offset, endOf(node), parent && this.indentIn(parent) ? inLines : `${open} ${item} ${close}`);
  }

  private replace(node: Node, value: string): void {
    if (node.value !== value) this.splice(node.offset, endOf(node), JSON.stringify(value));
  }

  private insert(parent: Node, index: number, item: string): void {
    const { children = [] } = parent;
    const previous = children[index - 1];
    const start = previous ? endOf(previous) : parent.offset + 1;
    const { hasComma, end } = this.restOfLine(start);
    const sibling = previous ?? children[0];
    const outer = this.marginAt(parent.offset);
    const margin =
      sibling && this.marginAt(sibling.offset) !== outer ? this.marginAt(sibling.offset) : outer + this.indent;
    const isInLines = this.indentIn(parent) !== '';
    const lead = isInLines ? this.lineEnd + margin : ' ';
    const closing = this.spansLines(parent) || sibling ? '' : isInLines ? this.lineEnd + outer : ' ';
    const comma = hasComma || index < children.length ? ',' : '';
    this.splice(end, end, lead + item.replaceAll('\n', lead) + comma + closing);
    if (previous && !hasComma) this.splice(start, start, ',');
  }

  private removeLast(path: JsonPath): void {
    const [previous, last] = this.at(path)?.children?.slice(-2) ?? [];
    if (!previous || !last) return;
    const gap = this.text.slice(endOf(previous), last.offset);
    // A comment between the two stays, and so does the line end that closes it.
    const hasComment = !/^\s*,\s*$/.test(gap);
    this.splice(hasComment ? last.offset : endOf(previous), endOf(last), '');
  }

  /** Skips the comma after an item, and the comments beside it. */
  private restOfLine(start: number): { hasComma: boolean; end: number } {
    const scanner = createScanner(this.text);
    scanner.setPosition(start);
    const found = { hasComma: false, end: start };
    for (let isBeside = true; ; ) {
      scanner.scan();
      const token = this.text.slice(scanner.getTokenOffset(), scanner.getPosition());
      if (!/^[\s,/]/.test(token)) return found;
      found.hasComma ||= token === ',';
      isBeside &&= !/^[\r\n]/.test(token);
      if (token === ',' || (isBeside && token.startsWith('/'))) found.end = scanner.getPosition();
    }
  }

  /** One step of indentation, or nothing if the items of this array or object share a line. */
  private indentIn(node: Node): string {
    if (this.spansLines(node)) return this.indent;
    if (node.children?.length) return '';
    const parent = node.parent?.type === 'property' ? node.parent.parent : node.parent;
    return parent ? this.indentIn(parent) : this.indent;
  }

  private spansLines(node: Node): boolean {
    return /[\r\n]/.test(this.text.slice(node.offset, endOf(node)));
  }

  private marginAt(offset: number): string {
    const start = Math.max(this.text.lastIndexOf('\n', offset), this.text.lastIndexOf('\r', offset)) + 1;
    return /^[ \t]*/.exec(this.text.slice(start, offset))?.[0] ?? '';
  }

  private splice(start: number, end: number, text: string): void {
    this.text = this.text.slice(0, start) + text + this.text.slice(end);
    this.root = undefined;
    this.source = undefined;
  }
}

export function keysOf(node: Node | undefined): string[] {
  return node?.type === 'object' ? (node.children ?? []).map(({ children }) => String(children?.[0]?.value)) : [];
}

function endOf({ offset, length }: Node): number {
  return offset + length;
}

/** Without an indent, the JSON is on one line. */
function jsonOf(value: unknown, indent: string): string {
  return indent ? JSON.stringify(value, null, indent) : JSON.stringify(value, null, 1).replace(/\n */g, ' ');
}
