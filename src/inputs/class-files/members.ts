import { type ClassFile, type FieldInfo, hasFlag, type MethodInfo } from '../../formats/class-file/model.js';
import { parseMethodDescriptor } from '../../java/descriptors.js';
import { countHidden, hiddenParametersOf } from '../../java/hidden-parameters.js';
import { constantText } from '../../java/literals.js';
import { CONSTRUCTOR_NAME, isIdentifier } from '../../java/names.js';
import { parseFieldSignature, parseMethodSignature, type SignatureScope } from '../../java/signatures.js';
import { VOID } from '../../java/types.js';
import type { ClassDoc, FieldDoc, MethodDoc } from '../../model/api.js';
import { createField, createMethod, createParameter } from '../../model/create.js';
import type { RenamedClasses } from '../../naming/renamed-classes.js';
import { readAnnotations, readDeclared, readValue } from './declarations.js';
import { annotateTypes } from './type-annotations.js';

/** The class that a member is read for. */
export interface MemberContext {
  file: ClassFile;
  owner: ClassDoc;

  scope: SignatureScope;
  compiled: RenamedClasses;
  /** Collects the names of what has a generic signature that cannot be read. */
  unreadable: string[];
}

/** What compilers and obfuscators make up. A name from the type says more. */
const MADE_UP_NAME = /^(\$\$|arg|var)\d+$/;

export function isWritten(member: FieldInfo | MethodInfo): boolean {
  const isBridge = 'exceptions' in member && hasFlag(member, 'bridge');
  return !hasFlag(member, 'synthetic') && !isBridge && member.name !== '<clinit>';
}

export function readField(field: FieldInfo, context: MemberContext): FieldDoc {
  const { file, owner, scope, compiled } = context;
  const generic = field.signature === undefined ? undefined : parseFieldSignature(field.signature, scope);
  if (field.signature !== undefined && !generic) context.unreadable.push(field.name);
  const type = generic ?? compiled.typeOf(field.descriptor);
  const declared = readDeclared(field, ['static', 'final', 'transient', 'volatile'], compiled);
  const doc = createField(compiled.members.ofField(file, field).name, type, {
    ...declared,
    kind: owner.kind === 'enum' && hasFlag(field, 'enum') ? 'enumConstant' : 'field',
    value: field.constant === undefined ? undefined : constantText(field.constant, type),
    location: owner.location,
  });
  annotateTypes(doc, field, owner, compiled);
  return doc;
}

export function readMethod(method: MethodInfo, context: MemberContext): MethodDoc {
  const { file, owner, scope, compiled } = context;
  const descriptor = parseMethodDescriptor(method.descriptor) ?? { parameters: [], returnType: VOID };
  const all = descriptor.parameters.map((type) => compiled.renamed(type));
  const hidden = method.name === CONSTRUCTOR_NAME ? countHidden(hiddenParametersOf(owner), all) : 0;
  const erased = all.slice(hidden);
  const parsed = method.signature === undefined ? undefined : parseMethodSignature(method.signature, scope);
  if (method.signature !== undefined && !parsed) context.unreadable.push(method.name);
  const generic = parsed && parsed.parameters.length >= erased.length ? parsed : undefined;
  const names = method.parameterNames?.slice(hidden) ?? [];
  const isName = (name = ''): boolean =>
    isIdentifier(name) && !MADE_UP_NAME.test(name) && names.indexOf(name) === names.lastIndexOf(name);
  const parameters = erased.map((type, position) => {
    // Signatures and annotations may or may not count the hidden parameters, so they are matched from the end.
    const fromEnd = position - erased.length;
    const name = names[position] ?? '';
    return createParameter(isName(name) ? name : '', generic?.parameters.at(fromEnd) ?? type, {
      varargs: fromEnd === -1 && type.kind === 'array' && hasFlag(method, 'varargs'),
      annotations: readAnnotations(method.parameterAnnotations?.at(fromEnd) ?? [], compiled),
    });
  });
  const flags = ['abstract', 'static', 'final', 'synchronized', 'native', 'strictfp'] as const;
  const declared = readDeclared(method, flags, compiled);
  if (owner.kind === 'interface' && !(['abstract', 'static', 'private'] as const).some((flag) => hasFlag(method, flag)))
    declared.modifiers.unshift('default');
  const thrown = generic?.throws.length ? generic.throws : method.exceptions.map((name) => compiled.classType(name));
  const doc = createMethod(compiled.members.ofMethod(file, method).name, {
    ...declared,
    typeParameters: generic?.typeParameters ?? [],
    parameters,
    returnType: generic?.returnType ?? compiled.renamed(descriptor.returnType),
    throws: thrown.map((type) => ({ type })),
    descriptor: compiled.renaming.descriptor(method.descriptor),
    defaultValue: method.defaultValue && readValue(method.defaultValue, compiled),
    location: owner.location,
  });
  annotateTypes(doc, method, owner, compiled);
  return doc;
}
