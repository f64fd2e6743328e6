import { BUILT_IN_ALIASES } from '../../formats/json-docs/aliases.js';
import { parseType, type TypeSyntax } from '../../java/type-parser.js';

export type Aliases = ReadonlyMap<string, TypeSyntax>;

/** The user's aliases win over the built-in ones. The config's check has made sure that they parse and end. */
export function createAliases(own: ReadonlyMap<string, string>): Aliases {
  const aliases = new Map<string, TypeSyntax>();
  for (const [name, text] of [...Object.entries(BUILT_IN_ALIASES), ...own]) {
    const { syntax } = parseType(text);
    if (syntax) aliases.set(name, syntax);
  }
  return aliases;
}
