import { textOfConstant, typeOfConstant } from '../../java/constants.js';
import type { Annotation, AnnotationValue } from '../../java/types.js';
import { classType, unknownType } from '../../java/types.js';
import type { ConstantFolder } from './constants.js';
import type { SyntaxNode } from './node.js';
import { isAnnotation, segmentsOf } from './node.js';
import type { TypeScope } from './outline.js';
import type { TypeResolver } from './type-resolver.js';

/** Reads the annotations of declarations and types. */
export class AnnotationReader {
  constructor(
    private readonly types: TypeResolver,
    private readonly constants: ConstantFolder,
  ) {}

  /** Reads the nodes that are annotations, and ignores the others. */
  read(nodes: readonly SyntaxNode[], scope: TypeScope): Annotation[] {
    return nodes.filter(isAnnotation).map((node) => this.annotation(node, scope));
  }

  /** An expression that cannot be worked out, because a dependency is missing, stays as it is written. */
  value(node: SyntaxNode, scope: TypeScope): AnnotationValue {
    if (isAnnotation(node)) return { kind: 'annotation', annotation: this.annotation(node, scope) };
    if (node.type === 'element_value_array_initializer')
      return { kind: 'array', values: itemsIn(node).map((each) => this.value(each, scope)) };
    if (node.type === 'class_literal')
      return { kind: 'class', type: this.types.resolve(node.children[0] ?? node, scope) };
    const constant = this.constants.fold(node, scope);
    if (constant) return { kind: 'constant', type: typeOfConstant(constant), value: textOfConstant(constant) };
    const field = this.constants.fieldMeantBy(node, scope);
    if (field) return { kind: 'field', owner: classType(field.className), name: field.name };
    return { kind: 'constant', type: unknownType('?'), value: node.text.replace(/\s+/g, ' ') };
  }

  private annotation(node: SyntaxNode, scope: TypeScope): Annotation {
    const elements = itemsIn(node.child('arguments')).map((each) => {
      const isPair = each.type === 'element_value_pair';
      return {
        name: isPair ? (each.child('key')?.text ?? '') : 'value',
        value: this.value((isPair && each.child('value')) || each, scope),
      };
    });
    return { type: this.types.names.named(segmentsOf(node.child('name') ?? node), scope), elements };
  }
}

function itemsIn(list: SyntaxNode | undefined): SyntaxNode[] {
  return list?.children.filter(({ type }) => !/^[(){},]$/.test(type)) ?? [];
}
