import type { Reporter } from '../../diagnostics/reporter.js';
import { quoted } from '../../diagnostics/wording.js';
import { asList, type JsonEntry, type JsonNode } from '../../io/json/nodes.js';
import { joinTexts } from '../../model/location.js';

const PROSE_KEYS: ReadonlySet<string> = new Set(['comment', 'deprecated']);
const LIST_KEYS: ReadonlySet<string> = new Set(['see', 'author']);

/**
 * Merges keys that an object has twice, and warns of them. JSON parsers silently keep the last value; this keeps both
 * wherever both can be shown.
 */
export function mergeDuplicateKeys(root: JsonNode, reporter: Reporter): void {
  const visit = (node: JsonNode, path: readonly string[], isMerged: boolean): void => {
    if (node.type === 'array') for (const item of node.items) visit(item, path, false);
    if (node.type !== 'object') return;
    const holdsMethods = path.length === 1 && path[0] === 'methods';
    const firsts = new Map<string, JsonEntry>();
    const merged = new Set<string>();
    for (const entry of node.entries) {
      const key = entry.key.value;
      const first = firsts.get(key);
      if (!first) {
        firsts.set(key, entry);
        continue;
      }
      const {
        node: combined,
        outcome,
        isLossless,
      } = combine(isProse(key, path) ? 'comment' : key, first.node, entry.node, holdsMethods);
      first.node = combined;
      // A field that is written twice naturally repeats its inner keys, so those get no second warning. Keys that two
      // `methods` sections share do get one.
      if (path.length > 0 || key === 'class') merged.add(key);
      if (isMerged && isLossless) continue;
      const message = `The key ${quoted(key)} already stands on line ${first.key.locate().line}. ${outcome}`;
      const hint =
        holdsMethods && first.node.type === 'array'
          ? `Write overloads as an array: ${quoted(key)}: [{ ... }, { ... }]`
          : undefined;
      reporter.warn({ code: 'duplicate-key', at: entry.key.locate(), message, hint });
    }
    node.entries = [...firsts.values()];
    for (const { key, node: inner } of node.entries) visit(inner, [...path, key.value], merged.has(key.value));
  };
  visit(root, [], false);
}

/** Whether a text under this key is the short form's comment of a class, a member, a parameter or an exception. */
function isProse(key: string, path: readonly string[]): boolean {
  if (path.length === 0) return key === 'class';
  const isInSection = path.length === 1 && path[0] !== 'class';
  return (
    isInSection ||
    key === 'return' ||
    (/^(params|throws)$/.test(path.at(-1) ?? '') && !['type', 'name', 'value'].includes(key))
  );
}

interface Combined {
  node: JsonNode;
  outcome: string;
  isLossless: boolean;
}

function combine(key: string, first: JsonNode, second: JsonNode, areMethods: boolean): Combined {
  const both = (node: JsonNode, outcome: string): Combined => ({ node, outcome, isLossless: true });
  const list = (): JsonNode => ({ type: 'array', items: [...asList(first), ...asList(second)], locate: first.locate });
  if (areMethods && first.type !== 'string') return both(list(), 'Both are kept, as overloads.');
  if (first.type === 'object' && second.type === 'object') {
    return both({ ...first, entries: [...first.entries, ...second.entries] }, 'The two are merged.');
  }
  if ('value' in first && 'value' in second && first.value === second.value) return both(first, 'Both say the same.');
  if (first.type === 'array' || second.type === 'array' || LIST_KEYS.has(key)) return both(list(), 'Both are kept.');
  if (first.type === 'string' && second.type === 'string' && PROSE_KEYS.has(key)) {
    return both({ type: 'string', ...joinTexts([first, second], '\n\n') }, 'Both texts are kept.');
  }
  const dropped = 'value' in first ? quoted(first.value) : 'the earlier value';
  return { node: second, outcome: `Only one can hold: this one is used, not ${dropped}.`, isLossless: false };
}
