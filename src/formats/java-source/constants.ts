import type { Constant } from '../../java/constants.js';
import { binary, cast, conditional, constantKindOf, unary } from '../../java/constants.js';
import { isInterfaceKind } from '../../java/modifiers.js';
import { valueOfLiteral } from './literals.js';
import type { SyntaxNode } from './node.js';
import { hasModifier, nameOf, segmentsOf } from './node.js';
import type { SourceClass, TypeScope } from './outline.js';
import type { FieldName, TypeResolver } from './type-resolver.js';

/** Constants that are each defined by the next are followed only this far, so that the stack does not overflow. */
const MAX_CHAIN = 200;

/** Works out constant expressions, across all sources. */
export class ConstantFolder {
  private readonly values = new Map<string, Constant | undefined>();
  private depth = 0;

  constructor(
    private readonly types: TypeResolver,
    private readonly findSource: (className: string) => SourceClass | undefined,
    private readonly externalValueOf: (field: FieldName) => Constant | undefined,
  ) {}

  ofField(field: FieldName): Constant | undefined {
    const owner = this.findSource(field.className);
    if (!owner) return this.externalValueOf(field);
    const key = `${field.className}#${field.name}`;
    if (this.values.has(key) || this.depth > MAX_CHAIN) return this.values.get(key);
    // A field whose value depends on itself finds this entry, and so is not a constant.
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
        const condition = part('condition');
        const ifTrue = part('consequence');
        const ifFalse = part('alternative');
        return condition && ifTrue && ifFalse && conditional(condition, ifTrue, ifFalse);
      }
      case 'cast_expression': {
        const kind = constantKindOf(this.types.typeOf(node, scope));
        const value = part('value');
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

  /** Returns the field that an expression refers to, if the expression is a simple or dotted name. */
  fieldMeantBy(node: SyntaxNode, scope: TypeScope): FieldName | undefined {
    return /^[\p{L}\p{N}_$.\s]+$/u.test(node.text) ? this.types.fieldNamed(segmentsOf(node), scope) : undefined;
  }

  private initialValue(owner: SourceClass, name: string): Constant | undefined {
    const node = owner.fields.find((each) => each.name === name)?.node;
    const declarator = node?.allOf('variable_declarator').find((each) => nameOf(each) === name);
    if (!node || !declarator || declarator.child('dimensions')) return undefined;
    if (!hasModifier(node, 'final') && !isInterfaceKind(owner.kind)) return undefined;
    const kind = constantKindOf(this.types.typeOf(node, owner.bodyScope));
    const value = kind && this.fold(declarator.child('value'), owner.bodyScope);
    return kind && value && cast(value, kind);
  }

  /** Folds `a + b + c` in a loop, because generated code joins thousands of strings and recursion would overflow. */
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
