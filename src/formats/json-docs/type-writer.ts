import { binaryNameOf, packageOf, topLevelOf } from '../../java/names.js';
import { arrayOf, asVarargs, classType, type JavaType, type NamedType, writeType } from '../../java/types.js';

interface Parameter {
  type: JavaType;
  varargs: boolean;
}

/** A field has no parameters. */
interface Member {
  kind: string;
  name: string;
  parameters?: readonly Parameter[];
}

import { BUILT_IN_ALIASES } from './aliases.js';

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

  /** The key of a member in the short form. A method that has no overload among `members` goes by its bare name. */
  key(member: Member, members: readonly Member[]): string {
    if (!member.parameters) return member.name;
    const hasOverload = members.some(
      (each) => each !== member && each.kind === member.kind && each.name === member.name,
    );
    if (member.kind === 'method' && !hasOverload) return member.name;
    const types = member.parameters.map((each) => this.parameter({ ...each, type: withoutArguments(each.type) }));
    return `${member.kind === 'method' ? member.name : ''}(${types.join(', ')})`;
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

function withoutArguments(type: JavaType): JavaType {
  if (type.kind === 'array') return arrayOf(withoutArguments(type.element));
  if (type.kind === 'unknown') return { ...type, arguments: [] };
  return type.kind === 'class' ? classType(type.name) : type;
}
