// Where the variables of patterns are in scope: sections 6.3.1 and 6.3.2 of the Java Language Specification.

import { type SyntaxNode, setOf } from '../../../formats/java-source/node.js';

const JUMPS = setOf('return_statement throw_statement break_statement continue_statement yield_statement');
const PLAIN = setOf('expression_statement local_variable_declaration assert_statement enhanced_for_statement ;');
const LOOPS = setOf('while_statement do_statement for_statement');
const PATTERN_PARTS = setOf('pattern record_pattern record_pattern_body');

export function variablesOfPattern(holder: SyntaxNode): SyntaxNode[] {
  return holder.children.flatMap((child) => {
    if (child.type === 'type_pattern' || child.type === 'record_pattern_component') return child.allOf('identifier');
    return child.field === 'name' ? child : PATTERN_PARTS.has(child.type) ? variablesOfPattern(child) : [];
  });
}

/** The variables that have matched when the expression has this value. */
export function variablesWhen(value: boolean, expression: SyntaxNode | undefined): SyntaxNode[] {
  if (!expression) return [];
  if (expression.type === 'instanceof_expression') return value ? variablesOfPattern(expression) : [];
  if (expression.type === 'parenthesized_expression') return variablesWhen(value, expression.children[1]);
  const operator = expression.child('operator')?.type;
  if (operator === '!') return variablesWhen(!value, expression.child('operand'));
  if (operator !== (value ? '&&' : '||')) return [];
  return [...variablesWhen(value, expression.child('left')), ...variablesWhen(value, expression.child('right'))];
}

/**
 * The variables that a statement leaves in scope for later statements. Those that need flow analysis are marked
 * uncertain.
 */
export function variablesAfter(statement: SyntaxNode): { name: SyntaxNode; isCertain: boolean }[] {
  const condition = statement.child('condition');
  const introduced = (value: boolean, applies: () => Answer): ReturnType<typeof variablesAfter> =>
    variablesWhen(value, condition).flatMap((name) => {
      const answer = applies();
      return answer === false ? [] : { name, isCertain: answer === true };
    });
  if (statement.type === 'labeled_statement') {
    const inner = statement.children.at(-1);
    return inner ? variablesAfter(inner).map(({ name }) => ({ name, isCertain: false })) : [];
  }
  if (LOOPS.has(statement.type)) return introduced(false, () => (/\bbreak\b/.test(statement.text) ? undefined : true));
  if (statement.type !== 'if_statement') return [];
  const onlyThrough = (taken: string, other: string): Answer =>
    and(completes(statement.child(taken)), not(completes(statement.child(other))));
  return [
    ...introduced(true, () => onlyThrough('consequence', 'alternative')),
    ...introduced(false, () => onlyThrough('alternative', 'consequence')),
  ];
}

/** Yes, no, or `undefined` for not known. */
type Answer = boolean | undefined;

const not = (answer: Answer): Answer => (answer === undefined ? undefined : !answer);
const and = (a: Answer, b: Answer): Answer => (a === false || b === false ? false : a && b);

/** Whether a statement can complete normally (JLS 14.22). */
function completes(statement: SyntaxNode | undefined): Answer {
  if (!statement || PLAIN.has(statement.type) || statement.type === '{') return true;
  if (JUMPS.has(statement.type)) return false;
  if (statement.type === 'block') return completes(statement.children.at(-2));
  if (statement.type !== 'if_statement') return undefined;
  return not(and(not(completes(statement.child('consequence'))), not(completes(statement.child('alternative')))));
}
