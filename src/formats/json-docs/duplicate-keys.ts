import type { Reporter } from '../../diagnostics/reporter.js';
import { quoted } from '../../diagnostics/wording.js';
import { asList, type JsonEntry, type JsonNode } from '../../io/json/nodes.js';
import { joinTexts } from '../../model/location.js';

const PROSE_KEYS: ReadonlySet<string> = new Set(['comment', 'deprecated']);
const LIST_KEYS: ReadonlySet<string> = new Set(['see', 'author']);

/** JSON parsers keep the last of two equal keys without a word. This keeps both wherever both can be shown. */
export function foldDuplicateKeys(root: JsonNode, reporter: Reporter): void {
  const fold = (node: JsonNode, path: readonly string[], isMerged: boolean): void => {
    if (node.type === 'array') for (const item of node.items) fold(item, path, false);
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
      const { node: combined, outcome, isLossless } = combine(key, first.node, entry.node, holdsMethods);
      first.node = combined;
      // The insides of a field written twice repeat as a matter of course; two `methods` sections need not.
      if (path.length > 0 || key === 'class') merged.add(key);
      if (isMerged && isLossless) continue;
      const message = `The key ${quoted(key)} already stands on line ${first.key.locate().line}. ${outcome}`;
      const hint = holdsMethods ? `Write overloads as an array: ${quoted(key)}: [{ ... }, { ... }]` : undefined;
      reporter.warn({ code: 'duplicate-key', at: entry.key.locate(), message, hint });
    }
    node.entries = [...firsts.values()];
    for (const { key, node: inner } of node.entries) fold(inner, [...path, key.value], merged.has(key.value));
  };
  fold(root, [], false);
}

interface Combined {
  node: JsonNode;
  outcome: string;
  isLossless: boolean;
}

function combine(key: string, first: JsonNode, second: JsonNode, areMethods: boolean): Combined {
  const both = (node: JsonNode, outcome: string): Combined => ({ node, outcome, isLossless: true });
  const list = (): JsonNode => ({ type: 'array', items: [...asList(first), ...asList(second)], locate: first.locate });
  if (areMethods) return both(list(), 'Both are kept, as overloads.');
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
