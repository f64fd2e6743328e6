import { type ClassKind, isInterfaceKind, VISIBILITIES, type Visibility } from '../../java/modifiers.js';
import { CONSTRUCTOR_NAME, isJavaName, qualify } from '../../java/names.js';
import { inJavacOrder } from './javac-order.js';
import {
  CLASS_DECLARATIONS,
  FIELD_DECLARATIONS,
  hasModifier,
  METHOD_DECLARATIONS,
  membersOf,
  nameOf,
  parametersOf,
  type SyntaxNode,
  segmentsOf,
} from './node.js';

/** What one file declares. */
export interface Outline {
  packageName: string;
  imports: Import[];
  /** All classes, including local and anonymous ones. A class comes before the classes inside it. */
  classes: SourceClass[];
}

export interface Import {
  segments: string[];
  isStatic: boolean;
  isWildcard: boolean;
  isModule: boolean;
}

/** A scope in which type names are looked up. A name that it does not declare is looked up in its parent. */
export interface TypeScope {
  outline: Outline;
  parent?: TypeScope;
  typeParameters?: SyntaxNode[];
  localClass?: SourceClass;
  membersOf?: SourceClass;
  /** This is a static context, which has no instance of the classes around it. */
  isStatic?: boolean;
}

export interface SourceClass {
  /** The binary name. */
  name: string;
  /** Empty for an anonymous class. */
  simpleName: string;
  kind: ClassKind;
  place: 'top' | 'member' | 'local' | 'anonymous';
  outer?: SourceClass;
  /** The declaration, or the `new` expression or enum constant that has the body. */
  node: SyntaxNode;
  body: SyntaxNode;
  visibility: Visibility;
  /** The scope of the `extends` and `implements` clauses. */
  headerScope: TypeScope;
  bodyScope: TypeScope;
  fields: SourceField[];
  methods: SourceMethod[];
}

export interface SourceField {
  name: string;
  /** The declaration, which several fields may share; or an enum constant, or a record's component. */
  node: SyntaxNode;
  visibility: Visibility;
}

export interface SourceMethod {
  owner: SourceClass;
  /** A constructor is named `<init>`. */
  name: string;
  node: SyntaxNode;
  /** For a compact constructor, these are the record's components. */
  parameters: SyntaxNode[];
  visibility: Visibility;
  isStatic: boolean;
  scope: TypeScope;
}

export function outlineOf(root: SyntaxNode): Outline {
  const declaration = root.firstOf('package_declaration');
  const outline: Outline = {
    packageName: declaration ? segmentsOf(declaration).join('.') : '',
    imports: root.allOf('import_declaration').map((node) => ({
      segments: segmentsOf(node),
      isStatic: node.firstOf('static') !== undefined,
      isWildcard: node.firstOf('asterisk') !== undefined,
      isModule: /^import\s+module\s+[^.\s]/.test(node.text),
    })),
    classes: [],
  };
  const builder = new OutlineBuilder(outline);
  for (const node of root.children) if (CLASS_DECLARATIONS.has(node.type)) builder.readClass(node, 'top', { outline });
  return outline;
}

/** The top-level and member classes of a file, without any whose name a syntax error has lost. */
export function namedClassesOf({ classes }: Outline): SourceClass[] {
  return classes.filter((each) => !isInCode(each) && isJavaName(each.simpleName));
}

/** Whether the class is local or anonymous, or is nested in such a class. */
export function isInCode(declared: SourceClass | undefined): boolean {
  return (
    declared !== undefined && (declared.place === 'local' || declared.place === 'anonymous' || isInCode(declared.outer))
  );
}

export function isStaticClass({ node, kind, place, outer }: SourceClass): boolean {
  return (
    !outer || kind !== 'class' || hasModifier(node, 'static') || (place === 'member' && isInterfaceKind(outer.kind))
  );
}

export function typeParametersOf(declaration: SyntaxNode): SyntaxNode[] {
  return declaration.firstOf('type_parameters')?.allOf('type_parameter') ?? [];
}

function visibilityOf(node: SyntaxNode, owner: SourceClass | undefined): Visibility {
  const written = VISIBILITIES.find((level) => hasModifier(node, level));
  if (written) return written;
  if (owner?.kind === 'enum' && node.type === 'constructor_declaration') return 'private';
  return isInterfaceKind(owner?.kind) ? 'public' : 'package';
}

class OutlineBuilder {
  private readonly names = new Set<string>();
  private readonly bodies = new Set<SyntaxNode>();

  constructor(private readonly outline: Outline) {}

  /** Returns the scope that follows the declaration. */
  readClass(node: SyntaxNode, place: SourceClass['place'], scope: TypeScope, outer?: SourceClass): TypeScope {
    const body = node.child('body') ?? node.firstOf('class_body');
    if (!body) return scope;
    const { outline } = this;
    const simpleName = place === 'anonymous' ? '' : nameOf(node);
    const name = this.binaryName(simpleName, place, outer);
    if (this.bodies.has(body)) return scope;
    this.bodies.add(body);
    const following: TypeScope = place === 'local' ? { outline, parent: scope } : scope;
    const typeParameters = typeParametersOf(node);
    const declared: SourceClass = {
      name,
      simpleName,
      kind: CLASS_DECLARATIONS.get(node.type) ?? 'class',
      place,
      outer,
      node,
      body,
      visibility: visibilityOf(node, place === 'member' ? outer : undefined),
      headerScope: { outline, parent: following, typeParameters },
      bodyScope: { outline },
      fields: [],
      methods: [],
    };
    if (place === 'local') following.localClass = declared;
    outline.classes.push(declared);
    for (const component of parametersOf(node.child('parameters'))) {
      declared.fields.push({ name: nameOf(component), node: component, visibility: 'private' });
    }
    const around =
      place === 'member' && isStaticClass(declared) ? { outline, parent: following, isStatic: true } : following;
    declared.headerScope.parent = around;
    const inside = { outline, parent: around, typeParameters, membersOf: declared };
    declared.bodyScope = inside;
    for (const member of membersOf(body)) this.readMember(member, declared, inside);
    return following;
  }

  private binaryName(simpleName: string, place: SourceClass['place'], outer: SourceClass | undefined): string {
    let name = outer ? `${outer.name}$${simpleName}` : qualify(this.outline.packageName, simpleName);
    if (outer && place !== 'member') {
      let number = 0;
      do name = `${outer.name}$${++number}${simpleName}`;
      while (this.names.has(name));
    }
    this.names.add(name);
    return name;
  }

  private readMember(node: SyntaxNode, owner: SourceClass, classScope: TypeScope): void {
    let scope = classScope;
    if (CLASS_DECLARATIONS.has(node.type)) {
      this.readClass(node, 'member', scope, owner);
      return;
    }
    if (node.type === 'enum_constant') owner.fields.push({ name: nameOf(node), node, visibility: 'public' });
    else if (FIELD_DECLARATIONS.has(node.type)) {
      const visibility = visibilityOf(node, owner);
      for (const each of node.allOf('variable_declarator')) owner.fields.push({ name: nameOf(each), node, visibility });
    } else if (METHOD_DECLARATIONS.has(node.type)) {
      scope = {
        outline: this.outline,
        parent: scope,
        typeParameters: typeParametersOf(node),
        isStatic: hasModifier(node, 'static'),
      };
      const header = node.type === 'compact_constructor_declaration' ? owner.node : node;
      owner.methods.push({
        owner,
        name: node.type.includes('constructor') ? CONSTRUCTOR_NAME : nameOf(node),
        node,
        parameters: parametersOf(header.child('parameters')),
        visibility: visibilityOf(node, owner),
        isStatic: hasModifier(node, 'static'),
        scope,
      });
    }
    this.readCode(node, owner, scope);
  }

  private readCode(node: SyntaxNode, owner: SourceClass, outerScope: TypeScope): void {
    if (!node.containsClass) return;
    let scope = outerScope;
    for (const child of inJavacOrder(node)) {
      if (child.type === 'class_body') this.readClass(node, 'anonymous', scope, owner);
      else if (CLASS_DECLARATIONS.has(child.type)) scope = this.readClass(child, 'local', scope, owner);
      else this.readCode(child, owner, scope);
    }
  }
}
