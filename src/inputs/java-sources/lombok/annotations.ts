import { isAnnotation, type SyntaxNode, segmentsOf } from '../../../formats/java-source/node.js';
import type { Outline } from '../../../formats/java-source/outline.js';
import type { Visibility } from '../../../java/modifiers.js';

const namesIn = (packageName: string, names: string): string[] =>
  names.split(' ').map((name) => `${packageName}.${name}`);

/** The classes of Lombok that docgen follows, or that add nothing to a class's declarations. */
const FOLLOWED = new Set([
  ...namesIn('lombok', 'Getter Setter Data Value With Builder Singular ToString EqualsAndHashCode'),
  ...namesIn('lombok', 'NoArgsConstructor RequiredArgsConstructor AllArgsConstructor AccessLevel'),
  ...namesIn('lombok', 'NonNull SneakyThrows Cleanup Synchronized Locked Generated val var'),
  ...namesIn('lombok.experimental', 'Accessors UtilityClass Wither FieldDefaults NonFinal PackagePrivate Tolerate'),
  ...namesIn('lombok.experimental', 'ExtensionMethod Helper'),
  'lombok.extern.jackson.Jacksonized',
]);
const NOT_FOLLOWED = [
  ...namesIn('lombok', 'CustomLog Delegate'),
  ...namesIn('lombok.extern', 'slf4j.Slf4j slf4j.XSlf4j log4j.Log4j log4j.Log4j2 java.Log flogger.Flogger'),
  ...namesIn('lombok.extern', 'apachecommons.CommonsLog jbosslog.JBossLog'),
  ...namesIn('lombok.experimental', 'SuperBuilder Delegate FieldNameConstants StandardException WithBy'),
];

/** Lombok is seldom on the classpath of docs, so these names resolve `import lombok.*`. */
export const LOMBOK_CLASSES: ReadonlySet<string> = new Set([...FOLLOWED, ...NOT_FOLLOWED]);

export function isLombokName(name: string): boolean {
  return /^lombok(\.|$)/.test(name);
}

const ACCESS_LEVELS = new Map<string | undefined, Visibility | 'none'>([
  ['PUBLIC', 'public'],
  ['PROTECTED', 'protected'],
  ['PACKAGE', 'package'],
  ['MODULE', 'package'],
  ['PRIVATE', 'private'],
  ['NONE', 'none'],
]);

/** One use of an annotation. Lombok runs before names are resolved, so it takes only literals as values. */
export class LombokAnnotation {
  constructor(
    readonly node: SyntaxNode,
    readonly isFollowed: boolean,
  ) {}

  flag(key: string): boolean | undefined {
    const value = this.valueOf(key)?.text;
    return value === undefined ? undefined : value === 'true';
  }

  texts(key: string): string[] | undefined {
    const value = this.valueOf(key)?.text;
    return value === undefined ? undefined : [...value.matchAll(/"([^"]*)"/g)].map(([, text = '']) => text);
  }

  text(key: string): string | undefined {
    return this.texts(key)?.[0];
  }

  access(key: string): Visibility | 'none' | undefined {
    return ACCESS_LEVELS.get(this.valueOf(key)?.text.replace(/.*\.\s*/s, ''));
  }

  private valueOf(key: string): SyntaxNode | undefined {
    const items = this.node.child('arguments')?.children.filter(({ type }) => !/^[(),]$/.test(type)) ?? [];
    const pair = items.find((each) => each.child('key')?.text === key);
    return pair?.child('value') ?? items.find(({ type }) => key === 'value' && type !== 'element_value_pair');
  }
}

/** The annotations of one declaration, by their names without the package: `Getter`, `Builder.Default`. */
export type LombokAnnotations = ReadonlyMap<string, LombokAnnotation>;

export function lombokAnnotationsOn(declaration: SyntaxNode, { imports }: Outline): LombokAnnotations {
  const found = new Map<string, LombokAnnotation>();
  for (const node of declaration.firstOf('modifiers')?.children.filter(isAnnotation) ?? []) {
    const [head = '', ...rest] = segmentsOf(node.child('name') ?? node);
    const single = imports.find(({ segments, isWildcard }) => !isWildcard && segments.at(-1) === head);
    const imported =
      single?.segments.join('.') ??
      imports
        .filter(({ isWildcard }) => isWildcard)
        .map(({ segments }) => [...segments, head].join('.'))
        .find((name) => LOMBOK_CLASSES.has(name));
    const fullName = [imported ?? head, ...rest].join('.');
    const [, className = '', name = ''] = /^(lombok\.(?:[a-z\d]+\.)*([A-Z]\w*))/.exec(fullName) ?? [];
    if (name !== '')
      found.set(name + fullName.slice(className.length), new LombokAnnotation(node, FOLLOWED.has(className)));
  }
  return found;
}
