import type { Finding } from '../../diagnostics/diagnostic.js';
import { Reporter } from '../../diagnostics/reporter.js';
import { didYouMean, listOf, nearest, quoted } from '../../diagnostics/wording.js';
import { BUILT_IN_ALIASES } from '../../formats/json-docs/aliases.js';
import { type NameSetting, placeKey, WrittenNames } from '../../formats/json-docs/written-names.js';
import type { ClassIndex, NameScope } from '../../java/class-index.js';
import {
  isCapitalised,
  looksLikeTypeVariable,
  nestedName,
  packageOf,
  simpleName,
  sourceName,
} from '../../java/names.js';
import { type NameSyntax, parseType, type TypeSyntax } from '../../java/type-parser.js';
import {
  arrayOf,
  classType,
  isPrimitiveName,
  type JavaType,
  PRIMITIVE_NAMES,
  unknownType,
  type VariableType,
} from '../../java/types.js';
import type { Member } from '../../model/api.js';
import type { LocatedText, Location } from '../../model/location.js';
import type { InputContext } from '../input.js';
import { fillPlaceholders } from './placeholders.js';

export interface RecordingContext extends InputContext {
  /** Takes each name that is read, for `migrate`. */
  written?: WrittenNames<Member>;
}

export interface JsonContext extends RecordingContext {
  index: ClassIndex;
  aliases: Aliases;
  /** The type variables that class files or sources give these classes and their methods. */
  variablesOfCode?: readonly string[];
}

type Locate = (syntax: NameSyntax) => Location;

/** Resolves the types that are written at one place: in a class or a package, with some type variables in scope. */
export class TypeReader {
  constructor(
    readonly context: JsonContext,
    readonly scope: NameScope,
    private readonly variables: ReadonlyMap<string, VariableType> = new Map(),
    /** The type variables of outer declarations, which static code cannot use. */
    private readonly unusableVariables: ReadonlySet<string> = new Set(),
  ) {}

  inClass(scope: NameScope): TypeReader {
    return new TypeReader(this.context, scope, this.variables, this.unusableVariables);
  }

  withVariables(added: readonly VariableType[]): TypeReader {
    if (added.length === 0) return this;
    const variables = new Map([...this.variables, ...added.map((variable) => [variable.name, variable] as const)]);
    return new TypeReader(this.context, this.scope, variables, this.unusableVariables);
  }

  inStatic(): TypeReader {
    if (this.variables.size === 0) return this;
    const unusable = new Set([...this.unusableVariables, ...this.variables.keys()]);
    return new TypeReader(this.context, this.scope, new Map(), unusable);
  }

  /** Whether a comment here may mention the name as a type variable. */
  knowsVariable(name: string): boolean {
    const { variablesOfCode, index } = this.context;
    const isOfCode = variablesOfCode?.includes(name) === true && index.describedNamed(name).length === 0;
    return this.variables.has(name) || this.unusableVariables.has(name) || isOfCode;
  }

  read(text: LocatedText | undefined): JavaType {
    const { type, varargs } = this.readParameter(text);
    if (text && varargs) this.warnVarargs(text);
    return type;
  }

  readParameter(text: LocatedText | undefined): { type: JavaType; varargs: boolean } {
    // The schema has reported a type that is missing or empty.
    if (!text || text.value === '') return { type: unknownType('?'), varargs: false };
    const { syntax, varargs, problem } = parseType(text.value);
    if (problem) {
      const outcome = syntax ? 'It is shown mended.' : 'It is shown as written.';
      const message = `This type is malformed: ${problem.message}. ${outcome}`;
      this.warn({ code: 'malformed-type', at: text.locate(problem.offset, 1), message });
    }
    if (!syntax) return { type: unknownType(text.value), varargs };
    return { type: this.resolve(syntax, ({ offset, name }) => text.locate(offset, name.length)), varargs };
  }

  /** The names inside an alias are noted at the alias's place, where the alias itself then replaces them. */
  note(text: string, at: Location, type: JavaType): void {
    this.context.written?.types.set(placeKey(at), {
      text,
      at,
      type,
      meaningOf: (other, setting) => this.movedTo(setting).resolveName(other, at),
    });
  }

  private movedTo({ index, scope, variables }: NameSetting): TypeReader {
    const settings = { ...this.context.settings, variables };
    const context = { ...this.context, index, settings, reporter: new Reporter(), written: new WrittenNames<Member>() };
    return new TypeReader(context, scope, this.variables, this.unusableVariables);
  }

  private warnVarargs(text: LocatedText): void {
    const message = 'Only the last parameter can end in "...". This is shown as an array.';
    this.warn({ code: 'malformed-type', at: text.locate(text.value.lastIndexOf('...'), 3), message });
  }

  private resolve(syntax: TypeSyntax, locate: Locate): JavaType {
    if (syntax.kind === 'array') return arrayOf(this.resolve(syntax.element, locate));
    if (syntax.kind === 'wildcard') {
      const { bound } = syntax;
      return { kind: 'wildcard', bound: bound && { ...bound, type: this.resolve(bound.type, locate) } };
    }
    const at = locate(syntax);
    const type = this.resolveName(syntax.name, at);
    this.note(syntax.name, at, type);
    if (syntax.arguments.length === 0) return type;
    const typeArguments = syntax.arguments.map((argument) => this.resolveArgument(argument, locate));
    if ('arguments' in type) return { ...type, arguments: typeArguments };
    this.warn({ code: 'malformed-type', at, message: `${quoted(syntax.name)} cannot take type arguments.` });
    return unknownType(syntax.name, typeArguments);
  }

  private resolveArgument(syntax: TypeSyntax, locate: Locate): JavaType {
    const type = this.resolve(syntax, locate);
    if (type.kind !== 'primitive' || syntax.kind !== 'name') return type;
    const message = `A type argument cannot be the primitive ${type.name}.`;
    const hint = type.name === 'void' ? 'Write Void.' : `Write w${type.name} for its wrapper class.`;
    this.warn({ code: 'malformed-type', at: locate(syntax), message, hint });
    return unknownType(type.name);
  }

  private resolveName(written: string, at: Location): JavaType {
    if (isPrimitiveName(written)) return { kind: 'primitive', name: written };
    const variable = this.variables.get(written);
    if (variable) return variable;
    const aliased = this.resolveAlias(written, at);
    if (aliased) return aliased;

    const { index } = this.context;
    const name = fillPlaceholders(written, this.scope, at, this.context);
    const [, head = '', nested = ''] = /^(.[^.$]*)(.*)$/.exec(name) ?? [];
    const isQualified = name.includes('.') && (!isCapitalised(head) || index.isPackagePrefix(head));
    if (name.includes('{') || name === '') return this.unknown(written, at);
    if (isQualified || written.startsWith('{')) return this.resolveQualified(index.binaryName(name), at);
    // A `$` may be part of a simple name, as in `$Gson$Types`.
    const whole = name.includes('$') ? this.findSimpleName(name) : index.findInScope(name, this.scope);
    if (whole !== undefined) return classType(name.includes('$') ? index.binaryName(whole) : whole);
    const outer = this.unusableVariables.has(name) ? undefined : this.findSimpleName(head);
    return outer === undefined
      ? this.unknown(name, at)
      : this.resolveQualified(outer + nested.replaceAll('.', '$'), at);
  }

  /** An alias can be a whole name or its outer class (`map$Entry`, `map.Entry`), but never a package segment. */
  private resolveAlias(written: string, at: Location): JavaType | undefined {
    const { aliases, index } = this.context;
    const [, head = '', nested = ''] = /^([^.$]+)((?:\$[^.$]+|\.\p{Lu}[^.$]*)*)$/u.exec(written) ?? [];
    const syntax = aliases.get(head);
    if (!syntax || (nested.startsWith('.') && index.isPackagePrefix(head))) return undefined;
    const type = this.resolve(syntax, () => at);
    if (nested === '') return type;
    return type.kind === 'class' ? this.resolveQualified(type.name + nested.replaceAll('.', '$'), at) : undefined;
  }

  private findSimpleName(name: string): string | undefined {
    const candidates = this.candidatesFor(name);
    return this.context.index.findInScope(name, this.scope) ?? (candidates.length === 1 ? candidates[0] : undefined);
  }

  private candidatesFor(name: string): readonly string[] {
    const described = this.context.index.describedNamed(name);
    return described.length > 0 ? described : this.context.index.jdkNamed(name);
  }

  private resolveQualified(className: string, at: Location): JavaType {
    const { index } = this.context;
    const isPackage = index.isPackagePrefix(className) || index.jdk.moduleOf(className) !== undefined;
    if (index.has(className) || isPackage) return classType(className);
    if (index.jdk.owns(className)) return this.misplacedJdkClass(className, at);
    // An unknown class is usually just undocumented. It is reported only if its package is a documented one with a
    // misspelt first segment.
    const [root = '', ...rest] = packageOf(className).split('.');
    if (rest.length > 1 && !index.isPackagePrefix(root)) {
      const tail = `.${rest.join('.')}`;
      const alike = [...index.packages()].filter((known) => known.slice(known.indexOf('.')) === tail);
      const meant = alike.find((known) => nearest(`${root}..`, [`${known.slice(0, -tail.length)}..`]));
      if (meant) {
        const message = `No documented package starts with ${quoted(root)}; this looks like a slip for ${meant}.`;
        this.warn({ code: 'unknown-type', at, message });
      }
    }
    return classType(className);
  }

  private misplacedJdkClass(className: string, at: Location): JavaType {
    const { index } = this.context;
    const written = sourceName(className);
    const elsewhere = index
      .jdkNamed(simpleName(className))
      .filter((each) => nestedName(each) === nestedName(className));
    const [meant] = elsewhere;
    if (meant !== undefined && elsewhere.length === 1) {
      const message = `The JDK has no ${written}. That class is in ${packageOf(meant)}, and is shown from there.`;
      this.warn({ code: 'wrong-jdk-package', at, message, hint: `Write ${sourceName(meant)}.` });
      return classType(meant);
    }
    const hint =
      elsewhere.length > 1
        ? `Did you mean ${listOf(elsewhere.map(sourceName), 'or')}?`
        : didYouMean(written, [...index.jdk.classNames()].map(sourceName));
    const message = `The JDK (${index.jdk.release}) has no public class ${written}.`;
    this.warn({ code: 'unknown-type', at, message, hint });
    return unknownType(written);
  }

  private unknown(name: string, at: Location): JavaType {
    // `migrate` tries many spellings and shows no warning of these, whose hints are slow to find.
    if (this.context.written) return unknownType(name);
    const candidates = this.candidatesFor(name).map(sourceName);
    if (this.unusableVariables.has(name)) {
      const message = `The type variable ${name} belongs to an instance, and is out of reach in static code.`;
      const hint = `If ${name} is this declaration's own, list it under "generics".`;
      this.warn({ code: 'undeclared-type-variable', at, message, hint });
    } else if (looksLikeTypeVariable(name)) {
      const inScope = this.variables.size > 0 ? ` In scope here: ${[...this.variables.keys()].join(', ')}.` : '';
      const hint = `Declare it under "generics".${inScope}`;
      this.warn({ code: 'undeclared-type-variable', at, message: `The type variable ${name} is not declared.`, hint });
    } else if (candidates.length > 1) {
      const message = `${quoted(name)} could be ${listOf(candidates.slice(0, 5), 'or')}.`;
      this.warn({ code: 'ambiguous-type', at, message, hint: 'Write its package too.' });
    } else {
      const message = `${quoted(name)} is no alias, type variable or known class. It is shown as written.`;
      this.warn({ code: 'unknown-type', at, message, hint: this.hintForUnknown(name) });
    }
    return unknownType(name);
  }

  private hintForUnknown(name: string): string {
    const { aliases, index } = this.context;
    const capitalised = name.charAt(0).toUpperCase() + name.slice(1);
    const inLang = index.jdk.has(`java.lang.${capitalised}`) ? [capitalised] : [];
    const known = [...aliases.keys(), ...PRIMITIVE_NAMES, ...inLang, ...this.variables.keys(), ...index.simpleNames()];
    return didYouMean(name, known) ?? 'A class that is not documented needs its package.';
  }

  private warn(finding: Finding): void {
    this.context.reporter.warn(finding);
  }
}

export type Aliases = ReadonlyMap<string, TypeSyntax>;

/**
 * The user's aliases win over the built-in ones. The config's validation has made sure that they parse and have no
 * cycles.
 */
export function createAliases(own: ReadonlyMap<string, string>): Aliases {
  const aliases = new Map<string, TypeSyntax>();
  for (const [name, text] of [...Object.entries(BUILT_IN_ALIASES), ...own]) {
    const { syntax } = parseType(text);
    if (syntax) aliases.set(name, syntax);
  }
  return aliases;
}
