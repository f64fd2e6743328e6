import type { ClassKind } from '../../java/modifiers.js';

export interface Range {
  start: number;
  end: number;
}

/** A node of tree-sitter's Java grammar. Keywords and signs are nodes too; comments are not. */
export class SyntaxNode implements Range {
  children: readonly SyntaxNode[] = NONE;
  /** Whether any node below this one is a class body. */
  containsClass = false;

  constructor(
    private readonly source: string,
    readonly type: string,
    /** The node's role in its parent, such as `name` or `body`. */
    readonly field: string | undefined,
    readonly start: number,
    readonly end: number,
  ) {}

  get text(): string {
    return this.source.slice(this.start, this.end);
  }

  child(field: string): SyntaxNode | undefined {
    for (const child of this.children) if (child.field === field) return child;
    return undefined;
  }

  firstOf(type: string): SyntaxNode | undefined {
    for (const child of this.children) if (child.type === type) return child;
    return undefined;
  }

  allOf(type: string): SyntaxNode[] {
    return this.children.filter((child) => child.type === type);
  }
}

const NONE: readonly SyntaxNode[] = [];

// The rest of this file reads Java's constructs from the grammar's nodes.

export const CLASS_DECLARATIONS: ReadonlyMap<string, ClassKind> = new Map([
  ['class_declaration', 'class'],
  ['interface_declaration', 'interface'],
  ['enum_declaration', 'enum'],
  ['record_declaration', 'record'],
  ['annotation_type_declaration', 'annotation'],
]);

export const CLASS_BODIES = setOf('class_body enum_body interface_body annotation_type_body');
export const CODE_BLOCKS = setOf('block constructor_body');
export const FIELD_DECLARATIONS = setOf('field_declaration constant_declaration');
export const METHOD_DECLARATIONS = setOf(
  'method_declaration constructor_declaration compact_constructor_declaration annotation_type_element_declaration',
);
export const PRIMITIVE_TYPES = setOf('integral_type floating_point_type boolean_type void_type');

const TYPES = new Set([
  ...PRIMITIVE_TYPES,
  ...setOf('type_identifier scoped_type_identifier generic_type array_type annotated_type catch_type'),
]);

export function setOf(words: string): ReadonlySet<string> {
  return new Set(words.trim().split(/\s+/));
}

export function isAnnotation({ type }: SyntaxNode): boolean {
  return type === 'annotation' || type === 'marker_annotation';
}

export function isType({ type }: SyntaxNode): boolean {
  return TYPES.has(type);
}

export function modifierKeywords(declaration: SyntaxNode): SyntaxNode[] {
  return declaration.firstOf('modifiers')?.children.filter((child) => !isAnnotation(child)) ?? [];
}

export function hasModifier(declaration: SyntaxNode, keyword: string): boolean {
  return declaration.firstOf('modifiers')?.children.some(({ text }) => text === keyword) ?? false;
}

export function membersOf(body: SyntaxNode): SyntaxNode[] {
  return body.children.flatMap((child) => (child.type === 'enum_body_declarations' ? child.children : child));
}

/** The receiver, as in `void open(Box this)`, is not a parameter and is left out. */
export function parametersOf(list: SyntaxNode | undefined): SyntaxNode[] {
  return (list?.children ?? []).filter(
    (child) => child.type === 'spread_parameter' || (child.type === 'formal_parameter' && nameOf(child) !== 'this'),
  );
}

export function nameNodeOf(declaration: SyntaxNode): SyntaxNode | undefined {
  const holder = declaration.type === 'spread_parameter' ? declaration.firstOf('variable_declarator') : declaration;
  return holder?.child('name');
}

export function nameOf(declaration: SyntaxNode): string {
  return nameNodeOf(declaration)?.text ?? '';
}

/** The list after `implements`, or after the `extends` of an interface. */
export function interfaceListOf(declaration: SyntaxNode): SyntaxNode | undefined {
  return (declaration.firstOf('super_interfaces') ?? declaration.firstOf('extends_interfaces'))?.firstOf('type_list');
}

/** The parts of a dotted name, without annotations and type arguments. */
export function segmentsOf(name: SyntaxNode): string[] {
  if (name.type === 'identifier' || name.type === 'type_identifier') return [name.text];
  return name.children.filter((child) => !isAnnotation(child) && child.type !== 'type_arguments').flatMap(segmentsOf);
}

export function typesIn(holder: SyntaxNode | undefined): SyntaxNode[] {
  return holder?.children.filter(isType) ?? [];
}

export function variableName(parameter: SyntaxNode): string {
  return parameter.firstOf('type_identifier')?.text ?? '';
}
