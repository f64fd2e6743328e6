import type { Reporter } from '../../diagnostics/reporter.js';
import { quoted } from '../../diagnostics/wording.js';
import { asList, asText, entriesOf } from '../../io/json/nodes.js';
import { parseJson, peekJson } from '../../io/json/parse.js';
import { violationsOf } from '../../io/json/schema.js';
import type { SourceFile } from '../../io/source-file.js';
import { fromInternalName } from '../../java/descriptors.js';
import { parseType, typeOfSyntax } from '../../java/type-parser.js';
import { type ClassType, classType } from '../../java/types.js';
import type { AccessChanges } from '../../model/access-rules.js';
import type { LocatedText } from '../../model/location.js';
import { readClassName } from './lines.js';

const SCHEMA_KEY = '$schema';
const CLASS_NAME = String.raw`(?:[\w$]+/)+[A-Z][\w$]*`;
const ENTRY = new RegExp(String.raw`^\s*\{\s*"${CLASS_NAME}"\s*:\s*(?:\[\s*)?"(?:[\w$]+[/.])*[A-Z][\w$]*["<]`);

/** Parsing a large file takes long, so its first value must at least be a name or an empty list. */
const FIRST_KEY = /^\s*\{\s*"[^"\s]+"\s*:\s*(?:\[\s*)?(?:"\D|\])/;
const TYPE_NAME = /^[\p{L}_$][\p{L}\p{N}_$]*([/.][\p{L}_$][\p{L}\p{N}_$]*)*(<.*>)?$/u;

/**
 * An interface injection file is a JSON object from class names to interface names. If its first entry is typical, the
 * file is recognised even when it has an error further on.
 */
export function looksLikeInjections(text: string, isNamed: boolean): boolean {
  const head = text.slice(0, 4096);
  if (/"\$schema"\s*:\s*"[^"]*interface-injection/.test(head)) return true;
  const start = head.replace(/^[ \t]*\/\/.*|\/\*[\s\S]*?\*\/|"\$schema"\s*:\s*"[^"]*"\s*,/gm, '');
  return ENTRY.test(start) || (FIRST_KEY.test(start) && holdsOnlyClasses(text, isNamed));
}

function holdsOnlyClasses(text: string, isNamed: boolean): boolean {
  const entries = entriesOf(peekJson(text)).filter(({ key }) => key.value !== SCHEMA_KEY);
  const classes = entries.map(({ key }) => key.value);
  const interfaces = entries.flatMap(({ node }) => asList(node)).map((item) => asText(item)?.value ?? '');
  // Other JSON files map words to words too, so at least one name must be a class in a package. In a file that the user
  // named, that class may be obfuscated.
  const hasPackage = (name: string): boolean => /[/.](\p{Lu}|class_\d)/u.test(name) || (isNamed && name.includes('/'));
  const hasQualifiedClass =
    classes.some(hasPackage) ||
    (classes.some((name) => name.includes('/')) && interfaces.some(hasPackage)) ||
    (isNamed && !classes.includes('comment') && interfaces.some(hasPackage));
  return hasQualifiedClass && [...classes, ...interfaces].every((name) => TYPE_NAME.test(name));
}

export function readInjections(source: SourceFile, reporter: Reporter): AccessChanges {
  const root = parseJson(source, reporter);
  if (!root) return { rules: [], injections: [] };
  for (const violation of violationsOf(root, 'interface-injection')) reporter.error(violation);
  const injections = entriesOf(root)
    .filter(({ key }) => key.value !== SCHEMA_KEY)
    .flatMap(({ key, node }) => {
      const className = readClassName(key, reporter);
      return asList(node).flatMap((item) => {
        const type = item.type === 'string' ? readInterface(item, reporter) : undefined;
        return className && type ? { className, type, location: item.locate() } : [];
      });
    });
  return { rules: [], injections };
}

function readInterface(text: LocatedText, reporter: Reporter): ClassType | undefined {
  const { syntax, problem } = parseType(fromInternalName(text.value));
  if (!problem && syntax?.kind === 'name')
    return classType(
      syntax.name,
      syntax.arguments.map((each) => typeOfSyntax(each)),
    );
  const message = `${quoted(text.value)} is not an interface: ${problem?.message ?? 'it is an array'}.`;
  const hint = 'For example: com/example/Holder<T, com.example.Key>';
  reporter.error({ code: 'invalid-type', at: text.locate(), message, hint });
  return undefined;
}
