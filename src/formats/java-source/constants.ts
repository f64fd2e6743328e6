import type { Constant } from '../../java/constants.js';
import { binary, cast, conditional, constantKindOf, unary } from '../../java/constants.js';
import { isInterfaceKind } from '../../java/modifiers.js';
import { valueOfLiteral } from './literals.js';
import type { SyntaxNode } from './node.js';
import { hasModifier, nameOf, segmentsOf } from './node.js';
import type { SourceClass, TypeScope } from './outline.js';
import type { TypeResolver } from './type-resolver.js';

/** A chain of constants that each need the next is followed this far, which keeps it off the end of the stack. */
const MAX_CHAIN = 200;

/** A field, as a name in an expression means it. */
export interface FieldName {
  className: string;
  name: string;
}

/** Works out constant expressions, across all sources. */
export class ConstantFolder {
  private readonly values = new Map<string, Constant | undefined>();
  private depth = 0;

  constructor(
    private readonly types: TypeResolver,
    private readonly sources: { get(className: string): SourceClass | undefined },
    private readonly elsewhere: (field: FieldName) => Constant | undefined,
  ) {}

  ofField(field: FieldName): Constant | undefined {
    const owner = this.sources.get(field.className);
    if (!owner) return this.elsewhere(field);
    const key = `${field.className}#${field.name}`;
    if (this.values.has(key) || this.depth > MAX_CHAIN) return this.values.get(key);
    // A field that is defined by itself is no constant.
    this.values.set(key, undefined);
    this.depth++;
    this.values.set(key, this.initialValue(owner, field.name));
    this.depth--;
    return this.values.get(key);
  }

  fold(node: SyntaxNode | undefined, scope: TypeScope): Constant | undefined {
    const part = (field: string): Constant | undefined => this.fold(node?.child(field), scope);
    switch (node?.type) {
      case undefined:
        return undefined;
      case 'parenthesized_expression':
        return this.fold(
          node.children.find(({ type }) => type !== '('),
          scope,
        );
      case 'binary_expression':
        return this.foldChain(node, scope);
      case 'unary_expression': {
        const operand = part('operand');
        return operand && unary(node.child('operator')?.type ?? '', operand);
      }
      case 'ternary_expression': {
        const [condition, a, b] = ['condition', 'consequence', 'alternative'].map(part);
        return condition && a && b && conditional(condition, a, b);
      }
      case 'cast_expression': {
        const [kind, value] = [constantKindOf(this.types.typeOf(node, scope)), part('value')];
        return kind && value && cast(value, kind);
      }
      case 'identifier':
      case 'field_access': {
        const field = this.fieldMeantBy(node, scope);
        return field && this.ofField(field);
      }
      default:
        return node && valueOfLiteral(node);
    }
  }

  /** A qualified name, or one that a class in scope has or a static import brings. Of a missing class, it is taken on trust. */
  fieldMeantBy(node: SyntaxNode, innermost: TypeScope): FieldName | undefined {
    return /^[\p{L}\p{N}_$.\s]+$/u.test(node.text) ? this.fieldNamed(segmentsOf(node), innermost) : undefined;
  }

  fieldNamed(parts: readonly string[], innermost: TypeScope): FieldName | undefined {
    const [segments, name] = [parts.slice(0, -1), parts.at(-1) ?? ''];
    const declaredBy = (className: string | undefined): FieldName | undefined => {
      const from = className === undefined ? undefined : this.types.inheritance.hasField(className, name).from;
      return from === undefined ? undefined : { className: from, name };
    };
    if (segments.length > 0) {
      const type = this.types.named(segments, innermost);
      return type.kind === 'class' ? (declaredBy(type.name) ?? { className: type.name, name }) : undefined;
    }
    for (let scope: TypeScope | undefined = innermost; scope; scope = scope.parent) {
      const field = declaredBy(scope.membersOf?.name);
      if (field) return field;
    }
    const imports = innermost.outline.imports.filter(({ isStatic }) => isStatic);
    const single = imports.find((each) => !each.isWildcard && each.segments.at(-1) === name);
    const className = single && this.types.qualified(single.segments.slice(0, -1));
    if (className) return declaredBy(className) ?? { className, name };
    return imports
      .map((each) => (each.isWildcard ? declaredBy(this.types.qualified(each.segments)) : undefined))
      .find(Boolean);
  }

  private initialValue(owner: SourceClass, name: string): Constant | undefined {
    const node = owner.fields.find((each) => each.name === name)?.node;
    const declarator = node?.allOf('variable_declarator').find((each) => nameOf(each) === name);
    if (
      !node ||
      !declarator ||
      declarator.child('dimensions') ||
      !(hasModifier(node, 'final') || isInterfaceKind(owner.kind))
    )
      return undefined;
    const kind = constantKindOf(this.types.typeOf(node, owner.bodyScope));
    const value = kind && this.fold(declarator.child('value'), owner.bodyScope);
    return kind && value && cast(value, kind);
  }

  /** Without recursion to the left, since generated code joins thousands of strings. */
  private foldChain(node: SyntaxNode, scope: TypeScope): Constant | undefined {
    const steps: SyntaxNode[] = [];
    let left: SyntaxNode | undefined = node;
    for (; left?.type === 'binary_expression'; left = left.child('left')) steps.push(left);
    let value = this.fold(left, scope);
    for (const step of steps.reverse()) {
      const right = value && this.fold(step.child('right'), scope);
      value = value && right && binary(step.child('operator')?.type ?? '', value, right);
    }
    return value;
  }
}
