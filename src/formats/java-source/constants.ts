import type { Constant, ConstantKind } from '../../java/constants.js';
import { binary, cast, conditional, constantKindOf, unary } from '../../java/constants.js';
import { isInterfaceKind } from '../../java/modifiers.js';
import { valueOfLiteral } from './literals.js';
import type { FieldName } from './name-resolver.js';
import type { SyntaxNode } from './node.js';
import { hasModifier, isType, nameOf, PRIMITIVE_TYPES, segmentsOf } from './node.js';
import type { SourceClass, TypeScope } from './outline.js';
import type { TypeResolver } from './type-resolver.js';

/** The most that a class file can hold (JVMS 4.4.7). Without it, a few constants that each double one fill the memory. */
export const MAX_STRING_BYTES = 65_535;

/** A computation that pauses at each field that it uses, and goes on with the field's value. */
type Folding = Generator<FieldName, Constant | undefined, Constant | undefined>;

/** Works out constant expressions, across all sources. */
export class ConstantFolder {
  private readonly values = new Map<string, Constant | undefined>();

  constructor(
    private readonly types: TypeResolver,
    private readonly findSource: (className: string) => SourceClass | undefined,
    private readonly externalValueOf: (field: FieldName) => Constant | undefined,
    private readonly onTooLong: (expression: SyntaxNode, scope: TypeScope) => void,
  ) {}

  ofField(field: FieldName): Constant | undefined {
    return this.run(this.fieldValue(field));
  }

  fold(node: SyntaxNode | undefined, scope: TypeScope): Constant | undefined {
    return this.run(this.folding(node, scope));
  }

  /** Returns the field that an expression refers to, if the expression is a simple or dotted name. */
  fieldMeantBy(node: SyntaxNode, scope: TypeScope): FieldName | undefined {
    return /^[\p{L}\p{N}_$.\s]+$/u.test(node.text) ? this.types.names.fieldNamed(segmentsOf(node), scope) : undefined;
  }

  /** Keeps the paused computations in a list, because a long chain of constants would overflow the stack. */
  private run(first: Folding): Constant | undefined {
    const paused = [first];
    let value: Constant | undefined;
    for (let current = paused.pop(); current; current = paused.pop()) {
      const step = current.next(value);
      if (step.done) value = step.value;
      else paused.push(current, this.fieldValue(step.value));
    }
    return value;
  }

  private *fieldValue(field: FieldName): Folding {
    const owner = this.findSource(field.className);
    if (!owner) return this.externalValueOf(field);
    const key = `${field.className}#${field.name}`;
    if (!this.values.has(key)) {
      // A field whose value depends on itself finds this entry, and so is not a constant.
      this.values.set(key, undefined);
      this.values.set(key, yield* this.initialValue(owner, field.name));
    }
    return this.values.get(key);
  }

  private *folding(node: SyntaxNode | undefined, scope: TypeScope): Folding {
    const part = (field: string): Folding => this.folding(node?.child(field), scope);
    switch (node?.type) {
      case undefined:
        return undefined;
      case 'parenthesized_expression':
        return yield* this.folding(
          node.children.find(({ type }) => type !== '('),
          scope,
        );
      case 'binary_expression':
        return yield* this.foldChain(node, scope);
      case 'unary_expression': {
        const operand = yield* part('operand');
        return operand && unary(node.child('operator')?.type ?? '', operand);
      }
      case 'ternary_expression': {
        const condition = yield* part('condition');
        const ifTrue = yield* part('consequence');
        const ifFalse = yield* part('alternative');
        return condition && ifTrue && ifFalse && conditional(condition, ifTrue, ifFalse);
      }
      case 'cast_expression': {
        const kind = this.kindOf(node, scope);
        const value = yield* part('value');
        return kind && value && cast(value, kind);
      }
      case 'identifier':
      case 'field_access': {
        const field = this.fieldMeantBy(node, scope);
        return field && (yield field);
      }
      default:
        return node && this.unlessTooLong(valueOfLiteral(node), node, scope);
    }
  }

  private *initialValue(owner: SourceClass, name: string): Folding {
    const node = owner.fields.find((each) => each.name === name)?.node;
    const declarator = node?.allOf('variable_declarator').find((each) => nameOf(each) === name);
    if (!node || !declarator || declarator.child('dimensions')) return undefined;
    if (!hasModifier(node, 'final') && !isInterfaceKind(owner.kind)) return undefined;
    const kind = this.kindOf(node, owner.bodyScope);
    const value = kind && (yield* this.folding(declarator.child('value'), owner.bodyScope));
    return kind && value && cast(value, kind);
  }

  /** Folds `a + b + c` in a loop, because generated code joins thousands of strings and recursion would overflow. */
  private *foldChain(node: SyntaxNode, scope: TypeScope): Folding {
    const steps: SyntaxNode[] = [];
    let left: SyntaxNode | undefined = node;
    for (; left?.type === 'binary_expression'; left = left.child('left')) steps.push(left);
    let value = yield* this.folding(left, scope);
    for (const step of steps.reverse()) {
      const right = value && (yield* this.folding(step.child('right'), scope));
      value = value && right && binary(step.child('operator')?.type ?? '', value, right);
      if (typeof value?.value === 'string' && value.value.length > MAX_STRING_BYTES) break;
    }
    return this.unlessTooLong(value, node, scope);
  }

  /** The type of a field or a cast. Its annotations are not read, since they may use constants in their turn. */
  private kindOf(node: SyntaxNode, scope: TypeScope): ConstantKind | undefined {
    const written = node.child('type');
    const type = written?.type === 'annotated_type' ? written.children.find(isType) : written;
    if (type && PRIMITIVE_TYPES.has(type.type)) return constantKindOf(this.types.resolve(type, scope));
    return type?.type.endsWith('type_identifier')
      ? constantKindOf(this.types.names.named(segmentsOf(type), scope))
      : undefined;
  }

  private unlessTooLong(constant: Constant | undefined, node: SyntaxNode, scope: TypeScope): Constant | undefined {
    if (typeof constant?.value !== 'string' || sizeInClassFile(constant.value) <= MAX_STRING_BYTES) return constant;
    this.onTooLong(node, scope);
    return undefined;
  }
}

/** A class file has two bytes for the character 0, and three for each half of a surrogate pair. */
function sizeInClassFile(text: string): number {
  return Buffer.byteLength(text.replace(/[\ud800-\udfff]/g, '...').replaceAll('\0', '..'));
}
