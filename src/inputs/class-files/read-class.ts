import { ACCESS, type ClassFile, hasFlag } from '../../formats/class-file/model.js';
import { type ClassKind, type Modifier, orderModifiers } from '../../java/modifiers.js';
import { OBJECT } from '../../java/names.js';
import {
  type ClassSignature,
  parseClassSignature,
  type SignatureScope,
  variablesUsedIn,
} from '../../java/signatures.js';
import { isClass } from '../../java/types.js';
import type { ClassDoc, Member } from '../../model/api.js';
import { createClass, createParameter } from '../../model/create.js';
import { isCallable, isStatic, memberKey } from '../../model/members.js';
import type { RenamedClasses } from '../../naming/renamed-classes.js';
import { enumMethods, recordMethods } from '../implied-methods.js';
import { readDeclared } from './declarations.js';
import { isWritten, readField, readMethod } from './members.js';
import { annotateTypes } from './type-annotations.js';

/**
 * Reads a class file into the model. `unreadable` collects the names of the elements whose generic signature cannot be
 * read.
 */
export function readClass(file: ClassFile, compiled: RenamedClasses, unreadable: string[] = []): ClassDoc {
  const name = compiled.classes.nameOf(file.name);
  const kind = kindOf(file);
  const access = accessOf(file, compiled);
  const { signature, scope } = genericsOf(file, compiled, new Set());
  const superclass =
    signature?.superclass ?? (file.superName === undefined ? undefined : compiled.classType(file.superName));
  const interfaces = signature?.interfaces ?? file.interfaces.map((each) => compiled.classType(each));
  // An enum whose constants have bodies is sealed too, but only in its class file.
  const permitted = kind === 'enum' ? undefined : file.permitted;
  const flags = kind === 'class' ? (['abstract', 'static', 'final'] as const) : (['static'] as const);
  const declared = readDeclared({ ...file, access }, flags, compiled);
  const owner = createClass(name, {
    ...declared,
    kind,
    modifiers: orderModifiers([
      ...declared.modifiers,
      ...(permitted ? ['sealed'] : nonSealedModifier(file, kind, compiled)),
    ]),
    typeParameters: signature?.typeParameters ?? [],
    superclass: kind === 'class' && superclass && !isClass(superclass, OBJECT) ? superclass : undefined,
    interfaces: kind === 'annotation' ? [] : interfaces,
    permits: permitted
      ?.filter((each) => !compiled.classes.placeOf(each).isHidden)
      .map((each) => compiled.classType(each)),
    location: { file: file.file },
    isFromOtherLanguage: file.isFromOtherLanguage || undefined,
  });

  if (file.signature !== undefined && !signature) unreadable.push('the class');
  annotateTypes(owner, file, owner, compiled);
  const context = { file, owner, scope, compiled, unreadable };
  const instanceFields = file.fields.filter((field) => !hasFlag(field, 'static'));
  owner.components = (kind === 'record' ? (file.components ?? instanceFields) : [])
    .map((component) => readField(component, context))
    .map(({ name, type, annotations }) => createParameter(name, type, { annotations }));
  owner.members = [
    ...file.fields.filter(isWritten).map((field) => readField(field, context)),
    ...file.methods.filter(isWritten).map((method) => readMethod(method, context)),
  ];
  if (kind === 'enum') markImplied(owner, enumMethods(owner));
  if (kind === 'record') completeRecord(owner);
  return owner;
}

function kindOf(file: ClassFile): ClassKind {
  if (hasFlag(file, 'annotation')) return 'annotation';
  if (hasFlag(file, 'interface')) return 'interface';
  if (hasFlag(file, 'enum') && file.superName === 'java/lang/Enum') return 'enum';
  // Obfuscators strip the Record attribute.
  return file.superName === 'java/lang/Record' ? 'record' : 'class';
}

/** Where only the mappings say that a class is nested, the field for its outer instance tells whether it is static. */
function accessOf(file: ClassFile, compiled: RenamedClasses): number {
  const { outer } = compiled.classes.placeOf(file.name);
  if (file.nesting || !outer) return file.nesting?.access ?? file.access;
  const isInner = file.fields.some((field) => hasFlag(field, 'synthetic') && field.descriptor === `L${outer.name};`);
  return isInner ? file.access : file.access | ACCESS.static;
}

/**
 * Java requires `non-sealed` on a subtype of a sealed type that is neither final nor sealed. Class files do not record
 * it.
 */
function nonSealedModifier(file: ClassFile, kind: ClassKind, compiled: RenamedClasses): Modifier[] {
  if (hasFlag(file, 'final') || kind === 'enum') return [];
  const parents = [file.superName ?? '', ...file.interfaces];
  return parents.some((parent) => compiled.find(parent)?.permitted) ? ['non-sealed'] : [];
}

function genericsOf(
  file: ClassFile,
  compiled: RenamedClasses,
  inside: Set<ClassFile>,
): { signature?: ClassSignature; scope: SignatureScope } {
  const { outer } = compiled.classes.placeOf(file.name);
  const seesOuter = outer && !inside.has(outer) && !hasFlag({ access: accessOf(file, compiled) }, 'static');
  const around = seesOuter
    ? genericsOf(outer, compiled, inside.add(file)).scope
    : { variables: [], className: compiled.classes.nameOf };
  const text = file.signature ?? recoveredSignature(file);
  const signature = text === undefined ? undefined : parseClassSignature(text, around);
  const own = signature?.typeParameters.map(({ variable }) => variable) ?? [];
  return { signature, scope: { ...around, variables: [...own, ...(around.variables ?? [])] } };
}

/**
 * Rebuilds the signature of a generic record, which ProGuard drops while it keeps those of the members. The type
 * variables in the fields can only be the record's own. They are declared in the order of their first use, and each
 * one's bound is the erased type of a field that has that variable as its type.
 */
function recoveredSignature({ superName, fields, interfaces }: ClassFile): string | undefined {
  const variables =
    superName === 'java/lang/Record' ? variablesUsedIn(fields.map(({ signature = '' }) => signature).join('')) : [];
  const boundOf = (name: string): string =>
    fields.find(({ signature }) => signature?.replace(/^\[+/, '') === `T${name};`)?.descriptor.replace(/^\[+/, '') ??
    'Ljava/lang/Object;';
  const supertypes = [superName, ...interfaces].map((name) => `L${name};`).join('');
  return variables.length > 0
    ? `<${variables.map((name) => `${name}:${boundOf(name)}`).join('')}>${supertypes}`
    : undefined;
}

function completeRecord(owner: ClassDoc): void {
  const { components, members } = owner;
  // javac makes the generated `equals`, `hashCode` and `toString` final, which tells them from handwritten ones.
  markImplied(owner, recordMethods(), ({ modifiers }) => modifiers.includes('final'));
  const names = new Set(components.map(({ name }) => name));
  for (const member of members) {
    const isPlain = !isStatic(member) && (!isCallable(member) || member.parameters.length === 0);
    if (isPlain && names.has(member.name)) member.implied = true;
    if (member.kind !== 'constructor' || memberKey(member) !== memberKey({ ...member, parameters: components }))
      continue;
    for (const [position, parameter] of member.parameters.entries()) {
      const component = components[position];
      if (!component) continue;
      parameter.name = component.name;
      component.varargs = parameter.varargs;
    }
  }
}

function markImplied(owner: ClassDoc, stock: readonly Member[], isGenerated = (_: Member) => true): void {
  for (const described of stock.filter(isCallable)) {
    const member = owner.members.find(
      (each) => each.name === described.name && memberKey(each) === memberKey(described),
    );
    if (!member || !isCallable(member) || !isGenerated(member)) continue;
    Object.assign(member, { implied: true, docs: described.docs, returns: described.returns });
    member.parameters = described.parameters;
  }
}
