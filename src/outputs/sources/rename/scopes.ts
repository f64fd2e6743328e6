import type { SyntaxNode } from '../../../formats/java-source/node.js';
import type { SourceClass, SourceMethod } from '../../../formats/java-source/outline.js';
import type { Inheritance } from '../../../java/inheritance.js';

/** One link in the chain of what gives the names in expressions their meaning. */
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
  /** Missing for a field, a type or a package. */
  target?: Variable;
  /** Why it may not refer to `target` after all. */
  uncertainty?: Uncertainty;
}

export type Uncertainty = { kind: 'supertype'; name: string } | { kind: 'pattern' };

export interface MethodVariables {
  method: SourceMethod;
  /** The method around the class of this one. */
  outer?: MethodVariables;
  parameters: Variable[];
  /** Its own locals, which no parameter may share a name with; not those of classes inside it. */
  locals: Set<string>;
  /** These three include what is inside its local and anonymous classes. */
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
