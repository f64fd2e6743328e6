import type { Reporter } from '../../diagnostics/reporter.js';
import { quoted } from '../../diagnostics/wording.js';
import { asList, entriesOf } from '../../io/json/nodes.js';
import { parseJson } from '../../io/json/parse.js';
import { Schema } from '../../io/json/schema.js';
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

/** The first key is a class in a package, and its value another. */
export function looksLikeInjections(text: string): boolean {
  const start = text.slice(0, 4096);
  if (/"\$schema"\s*:\s*"[^"]*interface-injection/.test(start)) return true;
  return ENTRY.test(start.replace(/^[ \t]*\/\/.*|"\$schema"\s*:\s*"[^"]*"\s*,/gm, ''));
}

export function readInjections(source: SourceFile, reporter: Reporter): AccessChanges {
  const root = parseJson(source, reporter);
  if (!root) return { rules: [], injections: [] };
  for (const violation of new Schema('interface-injection').check(root)) reporter.error(violation);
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
