// The grammar reads `(Box.SIZE) - 1` and `(A & B) + 1` as casts. In Java, only a cast to a primitive type can stand
// before a sign (JLS 15.16). The parser therefore reads such a text again with a number between the parentheses, which
// gives every operator its right operands, and then puts the names back.

import { SyntaxNode } from './node.js';

export function isFalseCast(cast: SyntaxNode): boolean {
  const types = typesOf(cast);
  const areNames = types.length > 0 && types.every(({ type }) => type.endsWith('type_identifier'));
  return areNames && /^[+-]/.test(cast.child('value')?.text ?? '');
}

/** Returns what stands between the parentheses of a false cast, as the expression that it really is. */
export function expressionIn(cast: SyntaxNode, text: string): SyntaxNode {
  const nameAsExpression = (node: SyntaxNode, field?: string): SyntaxNode => {
    if (node.type === '.') return node;
    const type = node.type === 'scoped_type_identifier' ? 'field_access' : 'identifier';
    const expression = new SyntaxNode(text, type, field, node.start, node.end);
    expression.children = node.children.map((child, index) => nameAsExpression(child, index > 0 ? 'field' : 'object'));
    return expression;
  };
  const names = typesOf(cast);
  const operators = cast.allOf('&');
  const joinUpTo = (index: number, field?: string): SyntaxNode => {
    const last = names[index] ?? cast;
    const operator = operators[index - 1];
    if (!operator) return nameAsExpression(last, field);
    const left = joinUpTo(index - 1, 'left');
    const expression = new SyntaxNode(text, 'binary_expression', field, left.start, last.end);
    const sign = new SyntaxNode(text, '&', 'operator', operator.start, operator.end);
    expression.children = [left, sign, nameAsExpression(last, 'right')];
    return expression;
  };
  return joinUpTo(names.length - 1);
}

/** Overwrites each expression with a number of the same length, so that no offset moves. */
export function withNumbersFor(expressions: readonly SyntaxNode[], text: string): string {
  let result = '';
  for (const { start, end } of expressions) result += text.slice(result.length, start) + '1'.repeat(end - start);
  return result + text.slice(result.length);
}

/** Undoes `withNumbersFor` in the tree that was parsed from its result. */
export function restoreExpressions(expressions: readonly SyntaxNode[], root: SyntaxNode): void {
  const byStart = new Map(expressions.map((expression) => [expression.start, expression]));
  const waiting = [root];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    for (const child of node.children) waiting.push(child);
    if (node.type === 'parenthesized_expression')
      node.children = node.children.map((child) => byStart.get(child.start) ?? child);
  }
}

function typesOf(cast: SyntaxNode): SyntaxNode[] {
  return cast.children.filter(({ field, type }) => field === 'type' && type !== '&');
}
