import type { TypeWriter } from '../../formats/json-docs/type-writer.js';
import { isInterfaceKind, type Modifier } from '../../java/modifiers.js';
import { binaryNameOf, DEPRECATED, isIdentifier, OBJECT, outerOf } from '../../java/names.js';
import { type Annotation, type AnnotationValue, classType, isClass, isVoid } from '../../java/types.js';
import type { ClassDoc, Declaration, FieldDoc, Member, MethodDoc } from '../../model/api.js';
import {
  constructorsOf,
  ENUM_METHODS,
  isField,
  isStatic,
  memberKey,
  methodsOf,
  OBJECT_METHODS,
} from '../../model/members.js';
import { unlessEmpty } from '../../util/lists.js';
import { addToGroup } from '../../util/maps.js';

// Objects are built with their keys in the conventional order. A key that is undefined is not written.

/** The empty comment that the author fills in. While it is empty, the text of another input is shown. */
const TO_WRITE = { comment: '' };

interface MemberSections {
  enumerations: object[];
  fields: [name: string, entry: object][];
  constructors: object[];
  methods: [name: string, overloads: object[]][];
}

/** The members to list in a file. Those that every enum or record has, and an enum's constructors, are left out. */
export function membersToWrite(owner: ClassDoc): Member[] {
  const implied: string[] = [];
  if (owner.kind === 'enum') implied.push(...ENUM_METHODS);
  if (owner.kind === 'record') implied.push(...OBJECT_METHODS);
  if (owner.kind === 'record') for (const { name } of owner.components) implied.push(name, `${name}()`);
  return owner.members.filter((member) => {
    if (member.isGone) return false;
    if (member.kind === 'constructor') return owner.kind !== 'enum';
    return isIdentifier(member.name) && !implied.includes(memberKey(member));
  });
}

export function oneOrList(overloads: object[]): object {
  return overloads.length === 1 && overloads[0] ? overloads[0] : overloads;
}

/** Makes the JSON of one class and of its members. */
export class DocumentWriter {
  constructor(
    private readonly owner: ClassDoc,
    private readonly types: TypeWriter,
  ) {}

  document(): object {
    const { enumerations, fields, constructors, methods } = this.sections(membersToWrite(this.owner));
    return {
      class: this.header(),
      enumerations: unlessEmpty(enumerations),
      fields: unlessEmpty(fields) && Object.fromEntries(fields),
      constructors: unlessEmpty(constructors),
      methods: unlessEmpty(methods) && Object.fromEntries(methods.map(([name, all]) => [name, oneOrList(all)])),
    };
  }

  sections(members: readonly Member[]): MemberSections {
    const methods = new Map<string, object[]>();
    for (const method of methodsOf({ members })) addToGroup(methods, method.name, this.callable(method));
    const fields = members.filter(isField);
    return {
      enumerations: fields
        .filter(({ kind }) => kind === 'enumConstant')
        .map((each) => ({ name: each.name, ...deprecation(each), ...this.ending(each) })),
      fields: fields.filter(({ kind }) => kind === 'field').map((field) => [field.name, this.field(field)]),
      constructors: constructorsOf({ members }).map((each) => this.callable(each)),
      methods: [...methods],
    };
  }

  private header(): object {
    const { owner, types } = this;
    const { kind = 'class', superclass } = owner;
    const outer = outerOf(owner.name);
    const declared = owner.interfaces.filter(
      (type) => !owner.injected?.some(({ className }) => isClass(type, className)),
    );
    const implied: Modifier[] = kind === 'class' ? [] : kind === 'interface' ? ['abstract', 'static'] : owner.modifiers;
    return {
      ...deprecation(owner),
      type: kind,
      extends: kind === 'class' && superclass && !isClass(superclass, OBJECT) ? types.type(superclass) : undefined,
      implements: unlessEmpty(kind === 'annotation' ? [] : declared.map((type) => types.type(type))),
      generics: this.generics(owner),
      // A `$` that is part of a name, as in `$Gson$Types`, looks like nesting in the file's name, and `enclosing` would
      // contradict that.
      enclosing: outer && outer === binaryNameOf(outer) ? types.type(classType(outer)) : undefined,
      ...access(owner, implied),
      ...this.ending(owner),
    };
  }

  private field(field: FieldDoc): object {
    return {
      type: this.types.type(field.type),
      ...deprecation(field),
      ...access(field, isInterfaceKind(this.owner.kind) ? ['static', 'final'] : []),
      annotations: this.annotations(field),
      value: field.value,
      ...TO_WRITE,
    };
  }

  private callable(method: MethodDoc): object {
    const { owner, types } = this;
    const isCanonical = method.kind === 'constructor' && owner.kind === 'record' && this.takesComponents(method);
    const hasOtherConstructors = owner.members.some((other) => other !== method && other.kind === 'constructor');
    const params = method.parameters.map((parameter, position) => ({
      type: types.parameter(parameter),
      name: isCanonical ? owner.components[position]?.name : parameter.name,
      annotations: this.annotations(parameter),
      ...TO_WRITE,
    }));
    const thrown = method.throws.filter(({ isUndeclared }) => !isUndeclared);
    const impliedByOwner: Modifier[] = isInterfaceKind(owner.kind) && !isStatic(method) ? ['abstract'] : [];
    return {
      ...deprecation(method),
      primary: (isCanonical && hasOtherConstructors) || undefined,
      ...access(method, method.kind === 'constructor' ? method.modifiers : impliedByOwner),
      params: unlessEmpty(params),
      generics: this.generics(method),
      return: isVoid(method.returnType) ? undefined : { type: types.type(method.returnType), ...TO_WRITE },
      throws: unlessEmpty(thrown.map(({ type }) => ({ type: types.type(type), ...TO_WRITE }))),
      ...this.ending(method),
    };
  }

  private takesComponents({ parameters }: MethodDoc): boolean {
    const typesOf = (list: MethodDoc['parameters']): string => list.map(({ type }) => this.types.type(type)).join();
    return typesOf(parameters) === typesOf(this.owner.components);
  }

  private generics({ typeParameters }: ClassDoc | MethodDoc): object | undefined {
    const entries = typeParameters.map(({ variable, bounds }) => [
      variable.name,
      { extends: unlessEmpty(bounds.map((bound) => this.types.type(bound))), ...TO_WRITE },
    ]);
    return unlessEmpty(entries) && Object.fromEntries(entries);
  }

  private ending(declaration: Declaration): object {
    return { annotations: this.annotations(declaration), ...TO_WRITE };
  }

  /** JSON docs cannot hold an annotation that contains another, so it is left out. The class file still supplies it. */
  private annotations({ annotations }: { annotations: Annotation[] }): object[] | undefined {
    const written = annotations.flatMap(({ type, elements }) => {
      const params = elements.map(({ name, value }) => ({ name, value: this.value(value) }));
      const isImplied = isClass(type, DEPRECATED) && params.length === 0;
      const isWritable = params.flatMap(({ value }) => value).every((value) => value !== undefined);
      return isImplied || !isWritable ? [] : { type: this.types.type(type), params: unlessEmpty(params) };
    });
    return unlessEmpty(written);
  }

  private value(value: AnnotationValue): unknown {
    if (value.kind === 'array') return value.values.map((each) => this.value(each));
    if (value.kind === 'field') return `${this.types.type(value.owner)}.${value.name}`;
    if (value.kind === 'class') return `${this.types.type(value.type)}.class`;
    return value.kind === 'constant' ? value.value : undefined;
  }
}

function deprecation({ docs }: Declaration): object {
  return { deprecated: docs.deprecated && true };
}

function access(declaration: Declaration, implied: readonly Modifier[]): object {
  // Docs describe the code as it was compiled, before access rules. A build applies those rules again.
  const { visibility, modifiers } = declaration.widened?.before ?? declaration;
  return {
    visibility: visibility === 'public' ? undefined : visibility,
    mods: unlessEmpty(modifiers.filter((modifier) => !implied.includes(modifier))),
  };
}
