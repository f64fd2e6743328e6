import { valueOfLiteral } from '../../../formats/java-source/literals.js';
import {
  CLASS_BODIES,
  CLASS_DECLARATIONS,
  FIELD_DECLARATIONS,
  hasModifier,
  membersOf,
  nameOf,
  type SyntaxNode,
  segmentsOf,
} from '../../../formats/java-source/node.js';
import type { SourceClass, SourceMethod, TypeScope } from '../../../formats/java-source/outline.js';
import { constantKindOf } from '../../../java/constants.js';
import { isInterfaceKind } from '../../../java/modifiers.js';
import { CONSTRUCTOR_NAME } from '../../../java/names.js';
import { classType, type JavaType } from '../../../java/types.js';
import type { EditedFile } from '../edited-file.js';
import type { Accepted, CallTargets } from './calls.js';
import type { Call } from './reach.js';
import type { ConstantTargets } from './targets.js';

/** A literal in a place that takes named constants. */
export interface LiteralPlace extends Accepted {
  /** The literal, including its sign and its cast. */
  node: SyntaxNode;
  owner: SourceClass;
  scope: TypeScope;
  /** The literal initialises a field that may be a constant itself. */
  isInConstant?: boolean;
}

/** Finds the literal arguments, returned values and initial values of one class that could be named. */
export class LiteralPlaces {
  private readonly found: LiteralPlace[] = [];

  constructor(
    private readonly owner: SourceClass,
    private readonly file: EditedFile,
    private readonly targets: ConstantTargets,
    private readonly calls: CallTargets,
  ) {}

  all(): LiteralPlace[] {
    const { owner, file } = this;
    for (const member of membersOf(owner.body)) {
      if (CLASS_DECLARATIONS.has(member.type) || file.isDamaged(member)) continue;
      const method = owner.methods.find(({ node }) => node === member);
      if (FIELD_DECLARATIONS.has(member.type)) this.addField(member);
      this.addCode(member, method);
    }
    return this.found;
  }

  private addField(declaration: SyntaxNode): void {
    const { owner, file } = this;
    const kind = constantKindOf(file.types.typeOf(declaration, owner.bodyScope));
    const isInConstant = hasModifier(declaration, 'final') || isInterfaceKind(owner.kind);
    for (const declarator of declaration.allOf('variable_declarator')) {
      const constants = this.targets.ofField(owner.name, nameOf(declarator));
      this.add(declarator.child('value'), owner.bodyScope, () => constants && { constants, kind, isInConstant });
    }
  }

  private addCode(member: SyntaxNode, method: SourceMethod | undefined): void {
    const scope = method?.scope ?? this.owner.bodyScope;
    // A `return` inside a lambda does not return from the method.
    const waiting = [{ node: member, returnsFrom: method }];
    for (let next = waiting.pop(); next; next = waiting.pop()) {
      const { node, returnsFrom } = next;
      if (node.type === 'return_statement' && returnsFrom)
        this.add(node.children[1], scope, () => this.returnedBy(returnsFrom));
      const values = node.child('arguments')?.children.filter(({ type }) => !'(,)'.includes(type)) ?? [];
      for (const [position, value] of values.entries()) {
        this.add(value, scope, () => {
          const callee = this.calleeOf(node, scope);
          const literals = values.map((each) => valueOfLiteral(each)?.kind);
          return callee && this.calls.ofArgument({ ...callee, literals }, position, this.file);
        });
      }
      for (const child of node.children.toReversed()) {
        if (!CLASS_BODIES.has(child.type))
          waiting.push({ node: child, returnsFrom: node.type === 'lambda_expression' ? undefined : returnsFrom });
      }
    }
  }

  private returnedBy(method: SourceMethod): Accepted | undefined {
    const { types } = this.file;
    const declared = { ...method, className: method.owner.name, parameters: types.parametersOf(method) };
    const constants = this.targets.ofMethod(declared, 'value', types.inheritance);
    return constants && { constants, kind: constantKindOf(types.typeOf(method.node, method.scope)) };
  }

  private calleeOf(node: SyntaxNode, scope: TypeScope): Omit<Call, 'literals'> | undefined {
    if (node.type === 'method_invocation') {
      const isUnqualified =
        ['this', 'super', undefined].includes(node.child('object')?.type) && node.allOf('.').length < 2;
      return { name: nameOf(node), unqualifiedIn: isUnqualified ? this.owner : undefined };
    }
    const type = this.createdBy(node, scope);
    return type?.kind === 'class' ? { name: CONSTRUCTOR_NAME, className: type.name } : undefined;
  }

  private createdBy(node: SyntaxNode, scope: TypeScope): JavaType | undefined {
    const { owner, file } = this;
    const called = node.child('constructor')?.type;
    if (node.type === 'enum_constant' || called === 'this') return classType(owner.name);
    if (called === 'super') return file.types.inheritance.classes.find(owner.name)?.supertypes().superclass;
    const written = node.children[0]?.type === 'new' ? node.child('type') : undefined;
    const [head] = written ? segmentsOf(written) : [];
    // The method's scope does not include its local classes, so their names cannot be resolved here.
    const isLocal = file.outline.classes.some(({ place, simpleName }) => place === 'local' && simpleName === head);
    return written && !isLocal ? file.types.resolve(written, scope) : undefined;
  }

  /** The type of `a ? 1 : 2` comes from its branches, so a constant there must have the same type as the literal. */
  private add(value: SyntaxNode | undefined, scope: TypeScope, wanted: () => Accepted | undefined): void {
    if (value?.type === 'parenthesized_expression') this.add(value.children[1], scope, wanted);
    else if (value?.type === 'ternary_expression') {
      const inBranch = (): Accepted | undefined => {
        const whole = wanted();
        return whole && { ...whole, kind: undefined };
      };
      for (const branch of ['consequence', 'alternative']) this.add(value.child(branch), scope, inBranch);
    } else if (value && isLiteral(value)) {
      const taken = wanted();
      if (taken) this.found.push({ ...taken, node: value, owner: this.owner, scope });
    }
  }
}

function isLiteral(node: SyntaxNode | undefined): boolean {
  if (node?.type === 'cast_expression') return isLiteral(node.child('value'));
  if (node?.type === 'unary_expression')
    return node.child('operator')?.type === '-' && isLiteral(node.child('operand'));
  return node !== undefined && valueOfLiteral(node) !== undefined;
}
