// A class is named by its binary name with dots between packages: `com.example.Box$Lid`.

const RESERVED_WORDS: ReadonlySet<string> = new Set(
  `abstract assert boolean break byte case catch char class const continue default do double else enum extends final
  finally float for goto if implements import instanceof int interface long native new package private protected public
  return short static strictfp super switch synchronized this throw throws transient try void volatile while true false
  null _`.split(/\s+/),
);

const IDENTIFIER = /^[\p{L}\p{Nl}\p{Sc}\p{Pc}][\p{L}\p{Nl}\p{Sc}\p{Pc}\p{Nd}\p{Mn}\p{Mc}]*$/u;
// A `$` at either end of a name, or beside another, is part of the name: `$Gson$Types` holds one separator.
const NESTING_SEPARATOR = /(?<=[^$.])\$(?=[^$])/g;

// When a class file proves that a `$` does not mean nesting, the model's name for the class has this small dollar sign
// instead.
const PLAIN_DOLLAR = '\ufe69';

export const CONSTRUCTOR_NAME = '<init>';
export const OBJECT = 'java.lang.Object';
export const STRING = 'java.lang.String';
export const THROWABLE = 'java.lang.Throwable';
export const UNCHECKED_EXCEPTIONS: readonly string[] = ['java.lang.RuntimeException', 'java.lang.Error'];
export const DEPRECATED = 'java.lang.Deprecated';

/** Each class around a nested one is looked up by its name, which takes cubic time. */
export const MAX_CLASS_NESTING = 255;

export function isNestedTooDeep(className: string): boolean {
  return className.length > MAX_CLASS_NESTING && className.split('$').length > MAX_CLASS_NESTING + 1;
}

export function isReservedWord(name: string): boolean {
  return RESERVED_WORDS.has(name);
}

/**
 * Whether the name consists of identifier characters. Reserved words pass, because obfuscators use them and the JVM
 * accepts them.
 */
export function isJavaName(name: string): boolean {
  return IDENTIFIER.test(name);
}

export function isIdentifier(name: string): boolean {
  return IDENTIFIER.test(name) && !isReservedWord(name);
}

export function isCapitalised(name: string): boolean {
  return /^\p{Lu}/u.test(name);
}

/** Whether the name is like `T`, `K` or `T2`, which by convention are type variables and never classes. */
export function looksLikeTypeVariable(name: string): boolean {
  return /^[A-Z]\d?$/.test(name);
}

export function qualify(packageName: string, name: string): string {
  return packageName === '' ? name : `${packageName}.${name}`;
}

export function packageOf(className: string): string {
  return className.slice(0, Math.max(lastDot(className), 0));
}

/** Replaces each `$` in a top-level or simple name by `PLAIN_DOLLAR`, so that it is not read as nesting. */
export function unnested(name: string): string {
  const start = name.lastIndexOf('.') + 1;
  return name.slice(0, start) + name.slice(start).replaceAll('$', PLAIN_DOLLAR);
}

/**
 * The name as the JVM and users' files spell it, with each `PLAIN_DOLLAR` restored. Use it wherever a binary name is
 * written out.
 */
export function binaryNameOf(className: string): string {
  return className.includes(PLAIN_DOLLAR) ? className.replaceAll(PLAIN_DOLLAR, '$') : className;
}

const DOT = '.'.charCodeAt(0);

/** This loop is faster than `lastIndexOf`, for which V8 leaves optimised code on each call. */
function lastDot(name: string): number {
  let index = name.length - 1;
  while (index >= 0 && name.charCodeAt(index) !== DOT) index--;
  return index;
}

function localName(className: string): string {
  return className.slice(lastDot(className) + 1);
}

// The functions below run millions of times in a large build, so each has a fast path for top-level classes.
function segmentsOf(className: string): string[] {
  const local = localName(className);
  if (!local.includes('$')) return [local];
  const segments = local.split('$');
  return segments.includes('') ? local.split(NESTING_SEPARATOR) : segments;
}

/** The class's own name after those of its outer classes: `['Box', 'Lid']`. */
export function nestingOf(className: string): string[] {
  const segments = segmentsOf(className);
  return className.includes(PLAIN_DOLLAR) ? segments.map(binaryNameOf) : segments;
}

/** The `Lid` of `com.example.Box$Lid`. */
export function simpleName(className: string): string {
  return className.includes('$') ? (nestingOf(className).at(-1) ?? className) : binaryNameOf(localName(className));
}

/** The name without its package, such as `Box.Lid`. */
export function nestedName(className: string): string {
  const local = localName(className);
  return local.includes('$') ? nestingOf(local).join('.') : binaryNameOf(local);
}

/** The qualified name as written in source code, such as `com.example.Box.Lid`. */
export function sourceName(className: string): string {
  return className.includes('$') ? qualify(packageOf(className), nestedName(className)) : binaryNameOf(className);
}

/** True for `Box$1` and `Box$1Tmp`, and for the classes inside them. */
export function isAnonymousOrLocal(className: string): boolean {
  return /\$\d/.test(className.slice(className.lastIndexOf('.') + 1));
}

export function outerOf(className: string): string | undefined {
  if (!className.includes('$')) return undefined;
  const nesting = segmentsOf(className);
  return nesting.length > 1 ? qualify(packageOf(className), nesting.slice(0, -1).join('$')) : undefined;
}

export function topLevelOf(className: string): string {
  return className.includes('$') ? qualify(packageOf(className), segmentsOf(className)[0] ?? className) : className;
}

/** The class itself, then each class around it. */
export function selfAndOuters(className: string): string[] {
  const names: string[] = [];
  for (let name: string | undefined = className; name !== undefined; name = outerOf(name)) names.push(name);
  return names;
}

/** Whether the package is `prefix` itself or lies below it. */
export function isWithinPackage(packageName: string, prefix: string): boolean {
  return packageName === prefix || packageName.startsWith(`${prefix}.`);
}

/** Orders by code unit, so that no locale can change an output. */
export function compareExactly(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

/** Returns a copy sorted by name, ignoring case. Each name is computed once, and not for every comparison. */
export function sortedByName<T>(items: readonly T[], nameOf: (item: T) => string): T[] {
  return items
    .map((item) => {
      const name = nameOf(item);
      return { item, name, lower: name.toLowerCase() };
    })
    .sort((a, b) => compareExactly(a.lower, b.lower) || compareExactly(a.name, b.name))
    .map(({ item }) => item);
}

/** Whether the name is that of a member that a compiler or R8 generates. */
export function isSyntheticName(memberName: string): boolean {
  return /^(lambda\$|access\$\d|<clinit>$|\$VALUES$|\$values$|this\$\d|val\$|\$SwitchMap\$|\$assertionsDisabled$|\$deserializeLambda\$$|-\$\$Nest\$|\$r8\$)/.test(
    memberName,
  );
}

export function looksObfuscated(memberName: string): boolean {
  return /^[a-zA-Z]{1,2}_?$/.test(memberName);
}
