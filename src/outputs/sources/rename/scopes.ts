import type { SyntaxNode } from '../../../formats/java-source/node.js';
import type { SourceClass, SourceMethod } from '../../../formats/java-source/outline.js';
import type { Inheritance } from '../../../java/inheritance.js';

/**
 * A scope in which the names in expressions are looked up. A name that it does not declare is looked up in its parent.
 */
export type Scope = Variable | ClassScope;

export interface Variable {
  kind: 'variable';
  parent: Scope | undefined;
  node: SyntaxNode;
  /** Its name after the renames that are planned so far. */
  name: string;
  /** The method whose parameter it is. */
  of?: MethodVariables;
  /** A pattern's variable that may or may not be in scope here. */
  isUncertain?: boolean;
}

interface ClassScope {
  kind: 'class';
  parent: Scope | undefined;
  declared: SourceClass;
}

/** A simple name in an expression. */
export interface NameUse {
  node: SyntaxNode;
  scope: Scope | undefined;
  /** The variable that the name refers to. It is missing if the name means a field, a type or a package. */
  target?: Variable;
  /** The reason why the name may not refer to `target` after all. */
  uncertainty?: Uncertainty;
}

export type Uncertainty = { kind: 'supertype'; name: string } | { kind: 'pattern' };

export interface MethodVariables {
  method: SourceMethod;
  /** The enclosing method, if this method's class is local or anonymous. */
  outer?: MethodVariables;
  parameters: Variable[];
  /** The method's own local variables, whose names no parameter may have. Those of classes inside it do not count. */
  locals: Set<string>;
  /** `uses`, `classes` and `otherNames` also cover the method's local and anonymous classes. */
  uses: NameUse[];
  classes: SourceClass[];
  otherNames: Set<string>;
}

export function resolveUse(node: SyntaxNode, scope: Scope | undefined, inheritance: Inheritance): NameUse {
  const name = node.text;
  const between: SourceClass[] = [];
  let uncertainty: Uncertainty | undefined;
  let link = scope;
  for (; link; link = link.parent) {
    if (link.kind === 'class') between.push(link.declared);
    else if (link.name === name) {
      if (!link.isUncertain) break;
      uncertainty = { kind: 'pattern' };
    }
  }
  if (link?.kind !== 'variable') return { node, scope, uncertainty };
  let target: Variable | undefined = link;
  for (const declared of between) {
    const { has, unless } = inheritance.hasField(declared.name, name);
    if (has) target = undefined;
    if (unless !== undefined) uncertainty ??= { kind: 'supertype', name: unless };
  }
  return { node, scope, target, uncertainty };
}
