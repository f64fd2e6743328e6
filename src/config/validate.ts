import { Reporter } from '../diagnostics/reporter.js';
import { quoted } from '../diagnostics/wording.js';
import { encodingNamed } from '../io/decode.js';
import { shownAddress } from '../io/downloads/addresses.js';
import { child, entriesOf, fromValue, itemsOf, type JsonNode, textsOf } from '../io/json/nodes.js';
import { violationsOf } from '../io/json/schema.js';
import { portableName } from '../io/portable-paths.js';
import type { SourceFile } from '../io/source-file.js';
import { parseType, type TypeSyntax, typeOfSyntax } from '../java/type-parser.js';
import type { Location } from '../model/location.js';
import { classesIn } from '../model/traverse.js';
import type { Config } from './config.js';
import { ConfigError } from './config-error.js';

/**
 * Throws a `ConfigError` unless the value is a valid config. `source` is the config file, or a few words that say where
 * else the value came from.
 */
export function assertConfig(value: unknown, source: SourceFile | string): asserts value is Config {
  const reporter = new Reporter();
  if (typeof source !== 'string') reporter.remember(source);
  const root = fromValue(value, (path) => (typeof source === 'string' ? { file: source } : findKeys(source, path)));
  for (const violation of violationsOf(root, 'config')) reporter.error(violation);
  checkAliases(root, reporter);
  checkHistory(root, reporter);
  checkEncoding(root, reporter);
  checkPaths(root, typeof source === 'string' ? '' : source.text, reporter);
  if (reporter.hasErrors()) throw new ConfigError(reporter.diagnostics());
}

/**
 * Locates a nested key. A config is code and has no positions, so each key of the path is searched for in the text,
 * starting at its parent.
 */
function findKeys(source: SourceFile, path: readonly string[]): Location {
  let found: Location = { file: source.name };
  let from = 0;
  for (const key of path) {
    const pattern = new RegExp(`(?<![\\w$])${key.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')}(?=['"]?\\s*:)`, 'g');
    pattern.lastIndex = from;
    const match = pattern.exec(source.text);
    if (!match) break;
    from = match.index;
    found = source.locate(from, key.length);
  }
  return found;
}

function checkEncoding(root: JsonNode, reporter: Reporter): void {
  for (const { value, locate } of textsOf(root, 'encoding').filter((each) => !encodingNamed(each.value))) {
    const message = `Node knows no encoding ${quoted(value)}.`;
    const hint = 'It knows those of browsers, such as Shift_JIS, GBK, Big5, EUC-KR, windows-1251 and ISO-8859-2.';
    reporter.error({ code: 'invalid-value', at: locate(), message, hint });
  }
}

function checkAliases(root: JsonNode, reporter: Reporter): void {
  const uses = new Map<string, { names: string[]; at: Location }>();
  for (const { key, node } of entriesOf(child(root, 'aliases'))) {
    if (node.type !== 'string' || node.value === '') continue;
    const { syntax, problem } = parseType(node.value);
    if (syntax && !problem) uses.set(key.value, { names: namesIn(syntax), at: key.locate() });
    else {
      const message = `The alias ${quoted(key.value)} is not a type: ${problem?.message}.`;
      reporter.error({ code: 'invalid-alias', at: key.locate(), message });
    }
  }
  const finished = new Set<string>();
  const follow = (alias: string, chain: readonly string[]): void => {
    const entry = uses.get(alias);
    if (!entry || finished.has(alias)) return;
    if (chain.includes(alias)) {
      const cycle = [...chain.slice(chain.indexOf(alias)), alias].join(' > ');
      reporter.error({ code: 'cyclic-alias', at: entry.at, message: `This alias is defined by itself: ${cycle}.` });
      return;
    }
    for (const name of entry.names) follow(name, [...chain, alias]);
    finished.add(alias);
  };
  for (const alias of uses.keys()) follow(alias, []);
}

/** The names in a type that could be aliases. */
function namesIn(syntax: TypeSyntax): string[] {
  return classesIn([typeOfSyntax(syntax)]).map(({ name }) => name.replace(/(\$|\.\p{Lu}).*/u, ''));
}

/**
 * Reports Windows paths with single backslashes. JavaScript reads each as an escape, so it becomes a control character
 * or vanishes.
 */
function checkPaths(root: JsonNode, configText: string, reporter: Reporter): void {
  const literals = configText.match(/(?<=['"`])[^'"`\n]*[^\\\n]\\\p{L}[^'"`\n]*(?=['"`])/gu) ?? [];
  const garbled = new Set(literals.map((literal) => literal.replace(/\\(.)/g, '$1')));
  const paths = [
    ...['inputs', 'output', 'classpath', 'markdown', 'snippetPath'].flatMap((key) => textsOf(root, key)),
    ...itemsOf(root, 'history').flatMap((each) => [...textsOf(each, 'inputs'), ...textsOf(each, 'classpath')]),
    ...['partials', 'css', 'logo'].flatMap((key) => textsOf(child(root, 'theme'), key)),
  ];
  for (const { value, locate } of paths) {
    const fault = /\p{Cc}/u.test(value) ? 'holds a control character' : garbled.has(value) && 'has lost a backslash';
    if (!fault) continue;
    const message = `The path ${quoted(shownAddress(value))} ${fault}.`;
    const hint = 'A lone backslash starts an escape. Write / between folders, on Windows too.';
    reporter.error({ code: 'invalid-value', at: locate(), message, hint });
  }
}

/**
 * Reports a version that is listed twice. Versions become folder names, which Windows and macOS compare without regard
 * to case.
 */
function checkHistory(root: JsonNode, reporter: Reporter): void {
  const versions = [
    ...textsOf(root, 'version'),
    ...itemsOf(root, 'history').flatMap((each) => textsOf(each, 'version')),
  ];
  const folders = new Set<string>();
  for (const { value, locate } of versions) {
    const folder = portableName(value).toLowerCase();
    if (folders.has(folder)) {
      const message = `The version ${quoted(value)} stands twice.`;
      const hint = 'The history lists the earlier versions alone.';
      reporter.error({ code: 'invalid-value', at: locate(), message, hint });
    }
    folders.add(folder);
  }
}
