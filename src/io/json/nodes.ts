import { joinTexts, type LocatedText, type Location } from '../../model/location.js';

export type JsonNode = JsonObject | JsonArray | JsonScalar;

export interface JsonObject {
  type: 'object';
  entries: JsonEntry[];
  locate(): Location;
}

export interface JsonEntry {
  key: LocatedText;
  node: JsonNode;
}

export interface JsonArray {
  type: 'array';
  items: JsonNode[];
  locate(): Location;
}

/** `value` is a string's content. For other types it is the token as written, so that a number keeps all its digits. */
export interface JsonScalar extends LocatedText {
  type: 'string' | 'number' | 'boolean' | 'null';
}

// These functions return undefined or an empty list for a value of the wrong shape. The schema has reported it already,
// and reading goes on.

export function entriesOf(node: JsonNode | undefined): JsonEntry[] {
  return node?.type === 'object' ? node.entries : [];
}

export function entryOf(node: JsonNode | undefined, key: string): JsonEntry | undefined {
  return entriesOf(node).find((entry) => entry.key.value === key);
}

export function child(node: JsonNode | undefined, key: string): JsonNode | undefined {
  return entryOf(node, key)?.node;
}

export function asText(node: JsonNode | undefined): JsonScalar | undefined {
  return node && 'value' in node && node.type !== 'null' ? node : undefined;
}

export function textOf(node: JsonNode | undefined, key: string): JsonScalar | undefined {
  return asText(child(node, key));
}

/** The items of an array. A lone value counts as a list of one. */
export function asList(node: JsonNode | undefined): JsonNode[] {
  if (node === undefined || node.type === 'null') return [];
  return node.type === 'array' ? node.items : [node];
}

export function itemsOf(node: JsonNode | undefined, key: string): JsonNode[] {
  return asList(child(node, key));
}

/** The items of an array, where an object in its place means something else. */
export function arrayAt(node: JsonNode | undefined, key: string): JsonNode[] {
  const list = child(node, key);
  return list?.type === 'array' ? list.items : [];
}

export function textsOf(node: JsonNode | undefined, key: string): JsonScalar[] {
  return itemsOf(node, key).flatMap((item) => asText(item) ?? []);
}

export function toValue(node: JsonNode): unknown {
  if (node.type === 'array') return node.items.map(toValue);
  if (node.type !== 'object') return node.type === 'string' ? node.value : JSON.parse(node.value);
  // Without a prototype, `__proto__` and `constructor` are keys like any other.
  const object: Record<string, unknown> = Object.create(null);
  for (const entry of node.entries) object[entry.key.value] = toValue(entry.node);
  return object;
}

/**
 * Builds a tree from a JavaScript value, such as a config. `locate` finds the location of each part from the keys that
 * lead to it.
 */
export function fromValue(value: unknown, locate: (path: string[]) => Location, path: string[] = []): JsonNode {
  const here = (): Location => locate(path);
  if (path.length > 20) return { type: 'null', value: 'null', locate: here };
  if (Array.isArray(value)) return { type: 'array', items: value.map((v) => fromValue(v, locate, path)), locate: here };
  if (typeof value === 'string') return { type: 'string', value, locate: here };
  if (typeof value === 'boolean') return { type: 'boolean', value: String(value), locate: here };
  if (Number.isFinite(value)) return { type: 'number', value: String(value), locate: here };
  if (typeof value !== 'object' || value === null) return { type: 'null', value: 'null', locate: here };
  const entries = Object.entries(value)
    .filter(([, item]) => item !== undefined)
    .map(([key, item]) => ({
      key: { value: key, locate: () => locate([...path, key]) },
      node: fromValue(item, locate, [...path, key]),
    }));
  return { type: 'object', entries, locate: here };
}

/** Reads a text that may also be written as an array of its lines. */
export function linesAsText(node: JsonNode | undefined, key: string): LocatedText | undefined {
  return asLines(child(node, key));
}

export function asLines(node: JsonNode | undefined): LocatedText | undefined {
  const [first, ...rest] = asList(node).flatMap((item) => asText(item) ?? []);
  return first && rest.length > 0 ? joinTexts([first, ...rest], '\n') : first;
}
