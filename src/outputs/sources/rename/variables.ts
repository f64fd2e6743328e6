import {
  CLASS_BODIES,
  METHOD_DECLARATIONS,
  nameNodeOf,
  parametersOf,
  type SyntaxNode,
  setOf,
} from '../../../formats/java-source/node.js';
import type { Outline, SourceClass, SourceMethod } from '../../../formats/java-source/outline.js';
import type { Inheritance } from '../../../java/inheritance.js';
import { variablesAfter, variablesOfPattern, variablesWhen } from './patterns.js';
import { type MethodVariables, type NameUse, resolveUse, type Scope, type Variable } from './scopes.js';

const WITHOUT_EXPRESSIONS = setOf(
  'break_statement continue_statement class_literal scoped_identifier marker_annotation',
);
const DECLARES_FOR_SIBLINGS = setOf('variable_declarator resource catch_formal_parameter');
const DECLARATION_LISTS = setOf('local_variable_declaration resource_specification');

/** Finds the variables of each method, outer methods first, and what each name in its body refers to. */
export function variablesOf(root: SyntaxNode, outline: Outline, inheritance: Inheritance): MethodVariables[] {
  const walker = new VariableWalker(outline, inheritance);
  walker.visit(root, undefined);
  return walker.methods;
}

class VariableWalker {
  readonly methods: MethodVariables[] = [];
  private readonly classByBody: Map<SyntaxNode, SourceClass>;
  private readonly methodByNode: Map<SyntaxNode, SourceMethod>;
  /** The methods around the current node, outermost first. */
  private readonly open: MethodVariables[] = [];
  private locals: Set<string> | undefined;

  constructor(
    { classes }: Outline,
    private readonly inheritance: Inheritance,
  ) {
    this.classByBody = new Map(classes.map((each) => [each.body, each]));
    this.methodByNode = new Map(classes.flatMap(({ methods }) => methods.map((each) => [each.node, each])));
  }

  /** Returns the scope for what follows the node. */
  visit(node: SyntaxNode | undefined, scope: Scope | undefined): Scope | undefined {
    if (!node) return scope;
    const { type, field } = node;
    if (type === 'identifier') {
      if (field !== 'name' && field !== 'field' && field !== 'key') this.use(node, scope);
    } else if (node.children.length === 0 || WITHOUT_EXPRESSIONS.has(type)) return scope;
    else if (CLASS_BODIES.has(type)) this.visitClass(node, scope);
    else if (METHOD_DECLARATIONS.has(type)) this.visitMethod(node, scope);
    else if (DECLARES_FOR_SIBLINGS.has(type)) {
      const declared = this.declare([node.child('name')], scope);
      this.visitAll(node.children, declared);
      return declared;
    } else if (DECLARATION_LISTS.has(type)) return this.visitAll(node.children, scope);
    else {
      this.visitCode(node, scope);
      if (type.endsWith('_statement')) {
        return variablesAfter(node).reduce<Scope | undefined>(
          (parent, { name, isCertain }) => ({ ...variable(name, parent), isUncertain: !isCertain }),
          scope,
        );
      }
    }
    return scope;
  }

  private visitAll(nodes: readonly SyntaxNode[], outer: Scope | undefined): Scope | undefined {
    let scope = outer;
    for (const node of nodes) scope = this.visit(node, scope);
    return scope;
  }

  private visitCode(node: SyntaxNode, scope: Scope | undefined): void {
    const { children } = node;
    const [first] = children;
    const when = (value: boolean, base = scope): Scope | undefined =>
      this.declare(variablesWhen(value, node.child('condition')), base);
    switch (node.type) {
      case 'field_declaration':
      case 'constant_declaration':
        this.visit(node.firstOf('modifiers'), scope);
        for (const declarator of node.allOf('variable_declarator')) this.visit(declarator.child('value'), scope);
        return;
      case 'binary_expression':
        this.visitOperands(node, scope);
        return;
      case 'if_statement':
      case 'ternary_expression':
      case 'while_statement':
        this.visit(node.child('condition'), scope);
        this.visit(node.child('consequence') ?? node.child('body'), when(true));
        this.visit(node.child('alternative'), when(false));
        return;
      case 'for_statement': {
        const start = children.filter(({ field }) => field === 'init' || field === 'condition');
        const inside = this.visitAll(start, scope);
        const repeated = children.filter(({ field }) => field === 'update' || field === 'body');
        this.visitAll(repeated, when(true, inside));
        return;
      }
      case 'enhanced_for_statement':
        this.visitAll(children.slice(0, -1), scope);
        this.visit(node.child('body'), this.declare([node.child('name')], scope));
        return;
      case 'do_statement':
        for (const child of children) this.visit(child, scope);
        return;
      case 'try_with_resources_statement':
        this.visit(node.child('body'), this.visit(node.child('resources'), scope));
        for (const child of children) if (child.type.endsWith('_clause')) this.visit(child, scope);
        return;
      case 'lambda_expression':
        this.visit(node.child('body'), this.declare(lambdaParameters(node), scope));
        return;
      case 'instanceof_expression':
        this.visit(node.child('left'), scope);
        this.declare(variablesOfPattern(node), scope);
        return;
      case 'switch_block':
        this.visitCases(node, scope);
        return;
      case 'labeled_statement':
        this.visit(children.at(-1), scope);
        return;
      case 'method_reference':
        if (children.at(-1)?.type !== 'new') this.visitAmbiguous(first, scope);
        return;
      case 'method_invocation':
      case 'field_access':
        if (first?.field === 'name') this.noteName(first.text);
        // What stands before `.this` or `.super` is a type.
        this.visitAll(children.slice(/^(this|super)$/.test(children[2]?.type ?? '') ? 1 : 0), scope);
        return;
      default:
        this.visitAll(children, scope);
    }
  }

  /** Visits `a + b + c` in a loop, because generated code joins thousands of strings and recursion would overflow. */
  private visitOperands(node: SyntaxNode, scope: Scope | undefined): void {
    let left: SyntaxNode | undefined = node;
    for (; left?.type === 'binary_expression'; left = left.child('left')) {
      const operator = left.child('operator')?.type;
      const matched =
        operator === '&&' || operator === '||' ? variablesWhen(operator === '&&', left.child('left')) : [];
      this.visit(left.child('right'), this.declare(matched, scope));
    }
    this.visit(left, scope);
  }

  /** Visits the part before `::`, which the grammar may have taken for a type although it is a variable. */
  private visitAmbiguous(node: SyntaxNode | undefined, scope: Scope | undefined): void {
    if (node?.type === 'type_identifier') this.use(node, scope);
    else if (node?.type === 'scoped_type_identifier') this.visitAmbiguous(node.children[0], scope);
    else this.visit(node, scope);
  }

  private visitCases(block: SyntaxNode, outer: Scope | undefined): void {
    // A local stays in scope for the later cases; a pattern's variable does not.
    let shared = outer;
    for (const { children } of block.children) {
      let scope = shared;
      for (const child of children) {
        scope = child.type === 'switch_label' ? this.visitLabel(child, scope) : this.visit(child, scope);
        if (child.type !== 'local_variable_declaration') continue;
        shared = this.declare(child.allOf('variable_declarator').map(nameNodeOf), shared);
      }
    }
  }

  private visitLabel(label: SyntaxNode, outer: Scope | undefined): Scope | undefined {
    const scope = this.declare(variablesOfPattern(label), outer);
    for (const child of label.children) {
      if (child.type === 'pattern') continue;
      // A bare name is a constant, perhaps an enum's, and so never a parameter.
      if (child.type === 'identifier') this.recordUse({ node: child, scope });
      else this.visit(child, scope);
    }
    return this.declare(variablesWhen(true, label.firstOf('guard')?.children[1]), scope);
  }

  private visitClass(body: SyntaxNode, parent: Scope | undefined): void {
    const declared = this.classByBody.get(body);
    if (!declared) return;
    for (const { classes } of this.open) classes.push(declared);
    const { locals } = this;
    this.locals = undefined;
    this.visitAll(body.children, { kind: 'class', parent, declared });
    this.locals = locals;
  }

  private visitMethod(node: SyntaxNode, outer: Scope | undefined): void {
    const method = this.methodByNode.get(node);
    if (!method) return;
    const body = node.child('body');
    for (const child of node.children) if (child.type === 'modifiers') this.visit(child, outer);
    const variables: MethodVariables = {
      method,
      outer: this.open.at(-1),
      parameters: [],
      locals: new Set(),
      uses: [],
      classes: [],
      otherNames: new Set(),
    };
    let scope = outer;
    for (const parameter of method.parameters) {
      this.visit(parameter.firstOf('modifiers'), outer);
      const declared = { ...variable(nameNodeOf(parameter) ?? parameter, scope), of: variables };
      variables.parameters.push(declared);
      this.noteName(declared.name);
      scope = declared;
    }
    this.methods.push(variables);
    this.open.push(variables);
    this.locals = variables.locals;
    this.visit(body, scope);
    this.locals = undefined;
    this.open.pop();
  }

  private declare(names: readonly (SyntaxNode | undefined)[], outer: Scope | undefined): Scope | undefined {
    let scope = outer;
    for (const name of names) {
      if (!name) continue;
      scope = variable(name, scope);
      this.locals?.add(scope.name);
      this.noteName(scope.name);
    }
    return scope;
  }

  private noteName(name: string): void {
    for (const { otherNames } of this.open) otherNames.add(name);
  }

  private recordUse(use: NameUse): void {
    for (const { uses } of this.open) uses.push(use);
  }

  private use(node: SyntaxNode, scope: Scope | undefined): void {
    if (this.open.length === 0) return;
    this.recordUse(resolveUse(node, scope, this.inheritance));
  }
}

function variable(node: SyntaxNode, parent: Scope | undefined): Variable {
  return { kind: 'variable', parent, node, name: node.text };
}

function lambdaParameters(lambda: SyntaxNode): (SyntaxNode | undefined)[] {
  const list = lambda.child('parameters');
  if (list?.type === 'formal_parameters') return parametersOf(list).map(nameNodeOf);
  return list?.type === 'inferred_parameters' ? list.allOf('identifier') : [list];
}
