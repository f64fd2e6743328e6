import { type SyntaxNode, setOf } from './node.js';

const CALLS = setOf('method_invocation explicit_constructor_invocation');
const CREATIONS = setOf('object_creation_expression enum_constant');
const ALWAYS_DEFERRED = setOf('lambda_expression parenthesized_expression ternary_expression switch_expression');

/**
 * The parts of a node in the order in which javac checks them, and so numbers the classes in them. It takes a call's
 * plain arguments before its receiver, and leaves those whose type may depend on the parameter's until last.
 */
export function inJavacOrder(node: SyntaxNode): readonly SyntaxNode[] {
  const isCall = CALLS.has(node.type);
  const list = isCall || CREATIONS.has(node.type) ? node.child('arguments') : undefined;
  if (!list) return node.children;
  const plain = list.children.filter((argument) => !isDeferred(argument));
  const deferred = list.children.filter(isDeferred);
  const rest = node.children.filter((child) => child !== list && child.type !== 'class_body');
  if (isCall) return [...plain, ...rest, ...deferred];
  const body = node.allOf('class_body');
  // For `new Box<>(…) {}`, javac checks the deferred arguments twice. The second check only uses up class numbers.
  return [...rest, ...plain, ...(isDiamond(node) && body.length > 0 ? deferred : []), ...body, ...deferred];
}

function isDeferred(argument: SyntaxNode): boolean {
  if (argument.type === 'method_invocation') return argument.child('type_arguments') === undefined;
  if (argument.type === 'object_creation_expression') return isDiamond(argument);
  return ALWAYS_DEFERRED.has(argument.type) || argument.type === 'method_reference';
}

function isDiamond(creation: SyntaxNode): boolean {
  return creation.child('type')?.firstOf('type_arguments')?.children.length === 2;
}
