import type { Javadoc } from '../../comments/javadoc/index.js';
import type { SyntaxNode } from '../../formats/java-source/node.js';
import { modifierKeywords, nameNodeOf, nameOf, parametersOf, typesIn } from '../../formats/java-source/node.js';
import type { SourceClass, SourceField, SourceMethod, TypeScope } from '../../formats/java-source/outline.js';
import { isStaticClass, namedClassesOf, typeParametersOf } from '../../formats/java-source/outline.js';
import type { SourceIndex } from '../../formats/java-source/source-index.js';
import type { SourceUnit } from '../../formats/java-source/unit.js';
import { textOfConstant } from '../../java/constants.js';
import { parentsOf } from '../../java/inheritance.js';
import type { Modifier } from '../../java/modifiers.js';
import { isInterfaceKind, orderModifiers } from '../../java/modifiers.js';
import { CONSTRUCTOR_NAME, isJavaName, OBJECT } from '../../java/names.js';
import type { Annotation, JavaType } from '../../java/types.js';
import { classType, erase, isClass } from '../../java/types.js';
import type { ClassDoc, FieldDoc, Member, MethodDoc, Parameter, TypeParameter } from '../../model/api.js';
import { createClass, createField, createMethod, createParameter } from '../../model/create.js';
import type { LocatedText, Location } from '../../model/location.js';
import { componentField } from '../implied-methods.js';

const CLASS_MODIFIERS: readonly Modifier[] = ['abstract', 'final', 'sealed', 'non-sealed'];

/** Takes from a comment the part that belongs to one declaration. */
export type CommentChoice = (comment: LocatedText, read: (text: LocatedText) => Javadoc) => Javadoc;

/** A declaration of the model, with the node that has its comment, and its scope in the source. */
export interface WrittenDeclaration {
  declaration: ClassDoc | Member;
  node: SyntaxNode;
  scope: TypeScope;
  /** Set if several declarations share the comment, as a field does with the accessors that Lombok generates. */
  choose?: CommentChoice;
}

export interface ClassInSource {
  unit: SourceUnit;
  /** Missing for a class that Lombok generates. */
  declared?: SourceClass;
  doc: ClassDoc;
  /** The declarations that can have a comment. */
  written: WrittenDeclaration[];
  hasUnknownConstructors?: boolean;
}

/** Reads what the source of one class declares, with the modifiers that Java implies. */
export function readClass(declared: SourceClass, unit: SourceUnit, sources: SourceIndex): ClassInSource {
  const { doc, written } = new ClassReader(declared, unit, sources);
  return { unit, declared, doc, written };
}

class ClassReader {
  readonly doc: ClassDoc;
  readonly written: WrittenDeclaration[] = [];

  constructor(
    private readonly declared: SourceClass,
    private readonly unit: SourceUnit,
    private readonly sources: SourceIndex,
  ) {
    this.doc = this.header();
    this.written.push({ declaration: this.doc, node: declared.node, scope: declared.bodyScope });
    const fields = declared.fields.filter(({ name }) => isJavaName(name)).map((field) => this.field(field));
    const methods = declared.methods.filter((method) => this.isRealMethod(method)).map((method) => this.method(method));
    this.doc.members = [...fields, ...methods];
  }

  private header(): ClassDoc {
    const { declared, sources } = this;
    const { name, kind, node, visibility, headerScope, bodyScope, outer } = declared;
    const { superclass, interfaces = [] } = sources.types.inheritance.classes.find(name)?.supertypes() ?? {};
    const modifiers = modifiersOf(node).filter(
      (each) => CLASS_MODIFIERS.includes(each) && (kind === 'class' || each.endsWith('sealed')),
    );
    const doc = createClass(name, {
      kind,
      visibility,
      modifiers: orderModifiers([...modifiers, ...(outer && isStaticClass(declared) ? ['static'] : [])]),
      annotations: this.annotationsOf(node, headerScope),
      typeParameters: this.typeParameters(node, headerScope),
      superclass: kind === 'class' && superclass && !isClass(superclass, OBJECT) ? superclass : undefined,
      interfaces: [...interfaces],
      components: parametersOf(node.child('parameters')).map((each) => this.parameter(each, bodyScope)),
      location: this.locate(node),
    });
    if (modifiers.includes('sealed')) doc.permits = this.permitted();
    return doc;
  }

  /** Without a clause, a sealed type permits its subtypes in the same file. */
  private permitted(): JavaType[] {
    const { types } = this.sources;
    const { node, name, headerScope } = this.declared;
    const clause = node.firstOf('permits')?.firstOf('type_list');
    if (clause) return typesIn(clause).map((each) => erase(types.resolve(each, headerScope)));
    const isSubtype = (each: SourceClass): boolean =>
      parentsOf(types.inheritance.classes.find(each.name)).some((type) => isClass(type, name));
    return namedClassesOf(this.unit.outline)
      .filter(isSubtype)
      .map((each) => classType(each.name));
  }

  private field({ name, node, visibility }: SourceField): FieldDoc {
    const { declared, sources, doc } = this;
    const component = node.type.endsWith('_parameter') ? doc.components.find((each) => each.name === name) : undefined;
    if (component) return componentField(component, this.locate(node));
    const declarator = node.allOf('variable_declarator').find((each) => nameOf(each) === name);
    const isConstant = !declarator || isInterfaceKind(declared.kind);
    const modifiers = orderModifiers([...modifiersOf(node), ...(isConstant ? ['static', 'final'] : [])]);
    const scope = modifiers.includes('static')
      ? { outline: this.unit.outline, parent: declared.bodyScope, isStatic: true }
      : declared.bodyScope;
    const type = declarator
      ? sources.types.withDimensions(sources.types.typeOf(node, scope), declarator, scope)
      : classType(declared.name);
    const value = declarator && sources.constants.ofField({ className: declared.name, name });
    const field = createField(name, type, {
      kind: declarator ? 'field' : 'enumConstant',
      visibility,
      modifiers,
      annotations: this.annotationsOf(node, scope),
      value: value && textOfConstant(value),
      location: this.locate(declarator ?? node),
    });
    this.written.push({ declaration: field, node, scope });
    return field;
  }

  /** After a syntax error, the parser may take a call or half a method for a constructor. */
  private isRealMethod({ name, node }: SourceMethod): boolean {
    return name === CONSTRUCTOR_NAME ? nameOf(node) === this.declared.simpleName : isJavaName(name);
  }

  private method({ name, node, parameters, visibility, scope }: SourceMethod): MethodDoc {
    const { types, annotations } = this.sources;
    // Since Java 17 `strictfp` means nothing, and class files do not record it.
    const modifiers = modifiersOf(node).filter((each) => each !== 'strictfp');
    const isAbstract = isInterfaceKind(this.declared.kind) && !node.child('body');
    const defaultValue = node.child('value');
    const method = createMethod(name, {
      visibility,
      modifiers: isAbstract ? orderModifiers([...modifiers, 'abstract']) : modifiers,
      annotations: [
        ...this.annotationsOf(node, scope),
        ...annotations.read(
          node.children.filter((child) => child !== defaultValue),
          scope,
        ),
      ],
      typeParameters: this.typeParameters(node, scope),
      parameters: parameters.map((each) => this.parameter(each, scope)),
      returnType: types.typeOf(node, scope),
      throws: typesIn(node.firstOf('throws')).map((each) => ({ type: types.resolve(each, scope) })),
      defaultValue: defaultValue && annotations.value(defaultValue, scope),
      location: this.locate(node),
    });
    this.written.push({ declaration: method, node, scope });
    return method;
  }

  private parameter(node: SyntaxNode, scope: TypeScope): Parameter {
    const known = { varargs: node.type === 'spread_parameter', annotations: this.annotationsOf(node, scope) };
    return createParameter(nameOf(node), this.sources.types.typeOf(node, scope), known);
  }

  private typeParameters(declaration: SyntaxNode, scope: TypeScope): TypeParameter[] {
    const { types, annotations } = this.sources;
    return typeParametersOf(declaration).map((node) => {
      const bounds = typesIn(node.firstOf('type_bound')).map((bound) => types.resolve(bound, scope));
      const isUnbounded = bounds.every((bound) => isClass(bound, OBJECT) && !bound.annotations);
      const own = annotations.read(node.children, scope);
      return {
        variable: types.names.variable(node, scope),
        bounds: isUnbounded ? [] : bounds,
        annotations: own.length > 0 ? own : undefined,
      };
    });
  }

  private annotationsOf(declaration: SyntaxNode, scope: TypeScope): Annotation[] {
    return this.sources.annotations.read(declaration.firstOf('modifiers')?.children ?? [], scope);
  }

  private locate(declaration: SyntaxNode): Location {
    return this.unit.locate(nameNodeOf(declaration) ?? declaration);
  }
}

function modifiersOf(declaration: SyntaxNode): Modifier[] {
  return orderModifiers(modifierKeywords(declaration).map(({ text }) => text));
}
