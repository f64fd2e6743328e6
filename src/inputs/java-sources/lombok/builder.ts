import { parametersOf } from '../../../formats/java-source/node.js';
import { namedClassesOf, type Outline } from '../../../formats/java-source/outline.js';
import { CONSTRUCTOR_NAME, simpleName } from '../../../java/names.js';
import { type Annotation, classType, type JavaType, rawName } from '../../../java/types.js';
import type { FieldDoc, MethodDoc, Parameter } from '../../../model/api.js';
import { createClass, createField } from '../../../model/create.js';
import { isStatic } from '../../../model/members.js';
import type { ClassInSource, CommentChoice, WrittenDeclaration } from '../read-class.js';
import { type LombokAnnotation, type LombokAnnotations, lombokAnnotationsOn } from './annotations.js';
import { commentForAccessor, commentForParameter, RETURNS_THIS } from './comments.js';
import type { LombokConfig } from './config.js';
import { settableFields } from './constructors.js';
import { capitalised, deprecationOf, LombokClass, type LombokField, parameterFor } from './lombok-class.js';
import { singularOf, singularParts } from './singular.js';

const BOOLEAN: JavaType = { kind: 'primitive', name: 'boolean' };

/** A field or parameter that a builder can set. */
interface Property {
  name: string;
  source: FieldDoc | Parameter;
  annotations: LombokAnnotations;
  deprecation: Annotation[];
  from?: WrittenDeclaration;
  choose: CommentChoice;
}

function builderName(annotation: LombokAnnotation, built: string, config: LombokConfig): string {
  const [pattern = '*Builder'] = config.get('builder.classname') ?? [];
  return annotation.text('builderClassName') || pattern.replace('*', capitalised(built));
}

/** The binary names of the builders in a file. Signatures and links may use them, so they are needed before those. */
export function buildersIn(outline: Outline, config: LombokConfig): string[] {
  return namedClassesOf(outline).flatMap(({ name, simpleName: own, node, methods }) =>
    [node, ...methods.map((method) => method.node)].flatMap((each) => {
      const annotations = lombokAnnotationsOn(each, outline);
      const annotation = annotations.get('Builder') ?? annotations.get('SuperBuilder');
      const built = each.child('type')?.text.replace(/<.*|^[^<]*\./gs, '') ?? own;
      return annotation ? `${name}$${builderName(annotation, built, config)}` : [];
    }),
  );
}

/** Adds the builders that a class and its methods ask for. `classes` are those of the file, and get the new ones. */
export function addBuilders(
  owner: LombokClass,
  classes: ClassInSource[],
  nameOf: (field: LombokField) => string,
): void {
  const ofClass = owner.annotations.get('Builder');
  if (ofClass) {
    const fields = settableFields(owner);
    const properties = fields.map((field): Property => {
      field.roles.add('setter');
      const { doc: source, annotations, written: from } = field;
      return {
        name: nameOf(field),
        source,
        annotations,
        deprecation: deprecationOf(field),
        from,
        choose: commentForAccessor('setter'),
      };
    });
    addBuilder(owner, ofClass, properties, classes);
  }
  for (const from of [...owner.read.written]) {
    const { declaration: method, node, choose } = from;
    const annotation = owner.annotationsOf(from).get('Builder');
    if (!annotation || choose || !('throws' in method)) continue;
    const nodes = parametersOf(node.child('parameters'));
    const properties = method.parameters.map((source, position): Property => {
      const annotations = lombokAnnotationsOn(nodes[position] ?? node, owner.read.unit.outline);
      return {
        name: source.name,
        source,
        annotations,
        deprecation: [],
        from,
        choose: commentForParameter(source.name),
      };
    });
    addBuilder(owner, annotation, properties, classes, method);
  }
}

function addBuilder(
  owner: LombokClass,
  annotation: LombokAnnotation,
  properties: readonly Property[],
  classes: ClassInSource[],
  method?: MethodDoc,
): void {
  const factory = method?.kind === 'method' ? method : undefined;
  const built = factory?.returnType ?? owner.type;
  const isOfInstance = factory !== undefined && !isStatic(factory);
  const modifiers = (): MethodDoc['modifiers'] => (isOfInstance ? [] : ['static']);
  const typeParameters = (): MethodDoc['typeParameters'] =>
    (factory ?? owner.doc).typeParameters.map((each) => ({ ...each }));
  const access = annotation.access('access');
  const visibility = access === undefined || access === 'none' ? 'public' : access;

  // The source may declare the builder itself, to which Lombok then adds what is missing.
  const name = `${owner.doc.name}$${builderName(annotation, simpleName(rawName(built)), owner.config)}`;
  let read = classes.find(({ doc }) => doc.name === name);
  if (!read) {
    const header = { kind: 'class', visibility, location: owner.doc.location } as const;
    const doc = createClass(name, { ...header, modifiers: modifiers(), typeParameters: typeParameters() });
    read = { unit: owner.read.unit, doc, written: [] };
    classes.push(read);
  }
  const builder = new LombokClass(read, owner.config);
  const addOnce = (target: LombokClass, methodName: string, known: Partial<MethodDoc>): void => {
    if (methodName !== '' && !target.hasMethod([methodName], 0)) target.add(methodName, known);
  };
  // Inside a protected builder, Lombok makes the methods public.
  const inner = visibility === 'protected' ? 'public' : visibility;

  if (!builder.hasMethod([CONSTRUCTOR_NAME])) builder.add(CONSTRUCTOR_NAME, { visibility: 'package' });
  for (const property of properties) {
    addProperty(builder, property, annotation.text('setterPrefix') ?? '', inner);
    if (!property.annotations.has('Builder.Default')) continue;
    const known = {
      visibility: 'private',
      typeParameters: typeParameters(),
      returnType: property.source.type,
    } as const;
    addOnce(owner, `$default$${property.name}`, { ...known, modifiers: ['static'] });
  }
  const thrown = method?.throws.map(({ type }) => ({ type })) ?? [];
  addOnce(builder, annotation.text('buildMethodName') ?? 'build', {
    visibility: inner,
    returnType: built,
    throws: thrown,
  });
  addOnce(builder, 'toString', { returnType: classType('java.lang.String') });
  const returnType = classType(
    name,
    typeParameters().map(({ variable }) => variable),
  );
  addOnce(owner, annotation.text('builderMethodName') ?? 'builder', {
    visibility,
    modifiers: modifiers(),
    typeParameters: typeParameters(),
    returnType,
  });
  if (annotation.flag('toBuilder'))
    addOnce(owner, 'toBuilder', {
      visibility,
      returnType: factory ? classType(name, owner.type.arguments) : returnType,
    });
}

function addProperty(
  builder: LombokClass,
  property: Property,
  prefix: string,
  visibility: MethodDoc['visibility'],
): void {
  const { name, source, annotations, deprecation, from, choose } = property;
  const addFields = (fields: readonly FieldDoc[]): void => {
    const missing = fields.filter((field) => !builder.fields.some(({ doc }) => doc.name === field.name));
    for (const field of missing)
      builder.doc.members.push(Object.assign(field, { visibility: 'private', location: builder.doc.location }));
  };
  const named = (stem: string): string => (prefix === '' ? stem : prefix + capitalised(stem));
  const common = { visibility, annotations: deprecation, returnType: builder.type };

  const singular = annotations.get('Singular');
  if (!singular) {
    const hasDefault = annotations.has('Builder.Default');
    addFields(
      hasDefault
        ? [createField(`${name}$set`, BOOLEAN), createField(`${name}$value`, source.type)]
        : [createField(name, source.type)],
    );
    if (builder.hasMethod([named(name)], 1)) return;
    builder.add(
      named(name),
      { ...common, parameters: [parameterFor(source, name)], returns: RETURNS_THIS },
      from,
      choose,
    );
    return;
  }
  const itemName = singular.text('value') || singularOf(name);
  const parts = itemName === undefined ? undefined : singularParts(source.type, name, itemName);
  if (itemName === undefined || !parts) {
    builder.doc.hasUnknownMembers = true;
    return;
  }
  addFields(parts.fields);
  builder.add(named(itemName), { ...common, parameters: parts.one });
  builder.add(named(name), { ...common, parameters: [parts.many] });
  builder.add(`clear${capitalised(name)}`, common);
}
