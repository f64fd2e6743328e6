import { BUILT_IN_ALIASES } from '../../formats/json-docs/aliases.js';
import { binaryNameOf, packageOf, topLevelOf } from '../../java/names.js';
import { asVarargs, type JavaType, type NamedType, writeType } from '../../java/types.js';
import type { Parameter } from '../../model/api.js';

/**
 * Maps the binary name of a class to its alias. The user's aliases win over built-in ones with the same name or the
 * same class.
 */
export function aliasesByClass(own: ReadonlyMap<string, string>): Map<string, string> {
  const builtIn = Object.entries(BUILT_IN_ALIASES).filter(([alias]) => !own.has(alias));
  return new Map([...builtIn, ...own].map(([alias, type]) => [type, alias]));
}

/** Writes types as the file of one class has them: with aliases and placeholders, and without spaces. */
export class TypeWriter {
  constructor(
    private readonly className: string,
    private readonly aliases: ReadonlyMap<string, string>,
  ) {}

  type(type: JavaType): string {
    return writeType(type, { name: (named) => binaryNameOf(this.name(named)) }).replaceAll(', ', ',');
  }

  parameter({ type, varargs }: Parameter): string {
    return varargs ? asVarargs(this.type(type)) : this.type(type);
  }

  private name({ kind, name }: NamedType): string {
    if (kind !== 'class') return name;
    if (name === this.className || name.startsWith(`${this.className}$`))
      return `{this}${name.slice(this.className.length)}`;
    const aliased = [name, topLevelOf(name)].find((each) => this.aliases.has(each));
    if (aliased !== undefined) return this.aliases.get(aliased) + name.slice(aliased.length);
    const ownPackage = packageOf(this.className);
    return ownPackage !== '' && packageOf(name) === ownPackage ? `{pkg}${name.slice(ownPackage.length)}` : name;
  }
}
