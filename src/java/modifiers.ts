export const VISIBILITIES = ['public', 'protected', 'package', 'private'] as const;
export type Visibility = (typeof VISIBILITIES)[number];

/** The modifiers, in the order in which they are conventionally written. */
export const MODIFIERS = [
  'abstract',
  'default',
  'static',
  'sealed',
  'non-sealed',
  'final',
  'transient',
  'volatile',
  'synchronized',
  'native',
  'strictfp',
] as const;
export type Modifier = (typeof MODIFIERS)[number];

export const CLASS_KINDS = ['class', 'interface', 'enum', 'record', 'annotation'] as const;
export type ClassKind = (typeof CLASS_KINDS)[number];

export function isInterfaceKind(kind: ClassKind | undefined): boolean {
  return kind === 'interface' || kind === 'annotation';
}

export function kindKeyword(kind: ClassKind): string {
  return kind === 'annotation' ? '@interface' : kind;
}

export function orderModifiers(modifiers: readonly string[]): Modifier[] {
  return MODIFIERS.filter((modifier) => modifiers.includes(modifier));
}

/** The keywords before a declaration. There is no keyword for package access or for unknown access. */
export function modifierWords(visibility: Visibility | undefined, modifiers: readonly Modifier[]): string[] {
  return visibility === undefined || visibility === 'package' ? [...modifiers] : [visibility, ...modifiers];
}

/**
 * The access as a label, for lists in which no label means `public`. Package access therefore needs a label of its own.
 */
export function accessLabel(visibility: Visibility | undefined): string[] {
  return visibility === undefined || visibility === 'public' ? [] : [accessName(visibility)];
}

export function accessName(visibility: Visibility): string {
  return visibility === 'package' ? 'package-private' : visibility;
}

export type DeclarationKind = 'class' | 'field' | 'method';

const ALLOWED: Record<DeclarationKind, readonly Modifier[]> = {
  class: ['abstract', 'static', 'sealed', 'non-sealed', 'final', 'strictfp'],
  field: ['static', 'final', 'transient', 'volatile'],
  method: ['abstract', 'default', 'static', 'final', 'synchronized', 'native', 'strictfp'],
};

const EXCLUDED_BY: Partial<Record<Modifier, readonly Modifier[]>> = {
  abstract: ['default', 'final', 'native', 'synchronized'],
  default: ['static', 'final'],
  sealed: ['non-sealed', 'final'],
  'non-sealed': ['final'],
  volatile: ['final'],
};

/**
 * Says why Java would reject this modifier on the declaration or together with the others. Returns undefined if it is
 * allowed.
 */
export function modifierFault(modifier: Modifier, on: DeclarationKind, all: readonly Modifier[]): string | undefined {
  if (!ALLOWED[on].includes(modifier)) return `a ${on} cannot be ${modifier}`;
  const excluders =
    on === 'method' && modifier === 'abstract' ? ['static', ...(EXCLUDED_BY.abstract ?? [])] : undefined;
  const other = all.find((candidate) => (excluders ?? EXCLUDED_BY[modifier])?.includes(candidate));
  return other && `a ${on} cannot be both ${modifier} and ${other}`;
}
